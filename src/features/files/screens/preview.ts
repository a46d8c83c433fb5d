import type { PlanSummary } from '../../../collection/import/index.ts';
import { itemsOn, pageButtons, pageLabel, pageWithin } from '../../../engine/paging.ts';
import type { Screen } from '../../../engine/screen.ts';
import type { Guess, ParsedFile, Problem } from '../../../formats/format.ts';
import { excerpt } from '../../../lib/strings.ts';
import { type Action, button } from '../../../protocol/actions.ts';
import { lines, type Localizable, paragraphs } from '../../../protocol/phrase.ts';
import { bold, code } from '../../../protocol/text.ts';
import { counted, formatNumber, quoted } from '../../../protocol/words.ts';
import { bringsLine, changesNothing, describeOutcome, describePlan, placeOf, sampleLine } from './plan.ts';

const PROBLEMS_KEPT = 100;
const PROBLEMS_PER_PAGE = 5;
const REMARKS_SHOWN = 4;
const MESSAGE_LENGTH = 240;
const SOURCE_LENGTH = 500;

/** All that the import view shows of a file of notes: small enough to keep with the view. */
export interface NotesPreview {
  plan: PlanSummary;
  /** The first few, the serious ones first. */
  problems: Problem[];
  problemCount: number;
  guesses: Guess[];
}

export function previewOf({ problems, guesses }: ParsedFile, plan: PlanSummary): NotesPreview {
  const ranked = problems.filter(({ minor }) => !minor).concat(problems.filter(({ minor }) => minor));
  const kept = ranked.slice(0, PROBLEMS_KEPT).map(({ message, source, ...problem }) => ({
    ...problem,
    message:
      typeof message === 'string' && message.length > MESSAGE_LENGTH ? excerpt(message, MESSAGE_LENGTH) : message,
    // Part of a line would be a bad start for mending it.
    source: source !== undefined && source.length > SOURCE_LENGTH ? '' : source,
  }));
  return { plan, problems: kept, problemCount: problems.length, guesses };
}

/** Nobody needs to hear how a file was read when there was no other way. */
function isWorthTelling({ about, doubtful, alternatives }: Guess): boolean {
  return doubtful || about === 'encoding' || alternatives.length > 0;
}

const problemLine = ({ line, message }: Problem): Localizable =>
  line === undefined ? message : [bold(`Line ${line}:`), ' ', message];

const repeatsLine = ({ repeats }: PlanSummary, verb: string): Localizable =>
  repeats > 0 && `${counted(repeats, 'exact repeat')} ${verb}.`;

export function previewScreen(preview: NotesPreview, wantedPage: number): Screen {
  const { plan, problems, problemCount, guesses } = preview;
  const page = pageWithin(wantedPage, problems.length, PROBLEMS_PER_PAGE);
  const shown = itemsOn(problems, page.page, PROBLEMS_PER_PAGE);
  const fixable = shown.filter(({ line, source }) => line !== undefined && source !== undefined);
  const unlisted = page.hasNext ? 0 : problemCount - problems.length;
  const text = paragraphs(
    lines(heading(plan), bringsLine(plan)),
    plan.updates ? describePlan(plan) : lines(...plan.added.first.map(sampleLine)),
    lines(
      ...guesses
        .filter(isWorthTelling)
        .map(({ message, doubtful }) => [doubtful && [bold('Please check:'), ' '], message]),
    ),
    lines(
      problemCount > 1 && [
        bold(`${counted(problemCount, 'thing')} to know`),
        pageLabel(page) && ` · ${pageLabel(page)}`,
      ],
      ...shown.map(problemLine),
      unlisted > 0 && `…and ${formatNumber(unlisted)} more.`,
    ),
    fixable.length > 0 && [
      plan.deckCount > 0 && 'Import takes what is good. ',
      'To mend a line, tap Fix or send ',
      code(`/fix ${fixable[0]?.line} TEXT`),
      '.',
    ],
  );
  const fixes = [...new Set(fixable.map(({ line }) => line))].slice(0, 3);
  return {
    text,
    buttons: [
      [button('Import', 'confirm', 'good'), button('Cancel', 'cancel')],
      [
        plan.gone.cards > 0 && button(`Also delete ${formatNumber(plan.gone.cards)} gone`, 'confirm delete', 'bad'),
        plan.held.cards > 0 && button('Use the file’s version', 'confirm replace'),
      ],
      doubts(guesses).slice(0, 3),
      fixes.map((line) => button(`Fix line ${line}`, `fix ${line}`)),
      [...pageButtons(page, (to) => `problems ${to}`), button('Swap sides', 'swap'), button('Adjust', 'adjust')],
    ],
  };
}

function heading(plan: PlanSummary): Localizable {
  if (plan.updates) return [bold(`Update ${placeOf(plan)}?`), ' Nothing is saved yet.'];
  if (plan.deckCount === 0)
    return [bold('Read like this, the file has no cards.'), ' Fix a line, adjust how I read it, or cancel.'];
  return [bold(`${counted(plan.added.cards, 'card')} for ${placeOf(plan)}.`), ' Nothing is saved yet.'];
}

export function alternativesOf(guesses: readonly Guess[]): Action[] {
  return guesses.flatMap(({ about, alternatives }) =>
    alternatives.map(({ label, value }) => button(label, `${about} ${value}`)),
  );
}

/** The best other reading of each doubt comes before the second best of any. */
function doubts(guesses: readonly Guess[]): Action[] {
  const lists = guesses.filter(({ doubtful }) => doubtful).map((guess) => alternativesOf([guess]));
  return [...lists.flatMap((list) => list.slice(0, 1)), ...lists.flatMap((list) => list.slice(1))];
}

export interface Done {
  removeGone?: boolean;
  overwrite?: boolean;
  /** It went in without a preview, so nothing about the file has been said yet. */
  atOnce?: boolean;
}

export function importedText({ plan, problems, problemCount, guesses }: NotesPreview, done: Done): Localizable {
  const outcome = describeOutcome(plan, done);
  const kept = !done.removeGone && plan.gone.cards > 0;
  let title: Localizable = bold(`Imported ${counted(plan.added.cards, 'card')} into ${placeOf(plan)}.`);
  if (plan.updates)
    title = outcome ? [bold(`Updated ${placeOf(plan)}:`), ` ${outcome}.`] : `Nothing has changed in ${placeOf(plan)}.`;
  const more = problemCount - REMARKS_SHOWN;
  return paragraphs(
    lines(
      title,
      bringsLine(plan),
      repeatsLine(plan, 'skipped'),
      kept && `Kept ${counted(plan.gone.cards, 'card')} that the file does not have.`,
    ),
    !changesNothing(plan) && lines(...plan.added.first.map(sampleLine)),
    done.atOnce &&
      lines(
        ...guesses.filter(isWorthTelling).map(({ message }) => message),
        ...problems.slice(0, REMARKS_SHOWN).map(problemLine),
        more > 0 && `…and ${counted(more, 'more remark')}.`,
      ),
  );
}

export const importLabel = (plan: PlanSummary): string =>
  `${plan.updates ? 'updating' : 'importing'} ${plan.deck === undefined ? counted(plan.deckCount, 'deck') : quoted(plan.deck)}`;
