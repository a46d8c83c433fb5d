import type { PlanSummary } from '../../../collection/import/index.ts';
import { itemsOn, pageButtons, pageLabel, pageWithin } from '../../../engine/paging.ts';
import type { Screen } from '../../../engine/screen.ts';
import type { Guess, ParsedFile } from '../../../formats/format.ts';
import { type Action, button } from '../../../protocol/actions.ts';
import { join, lines, type Localizable, paragraphs, quoted, sentences, t } from '../../../protocol/phrase.ts';
import { bold, code } from '../../../protocol/text.ts';
import { shortenText } from '../shorten-text.ts';
import { changesNothing, describeOutcome, describePlan, destinationLabel, includesLine, sampleLine } from './plan.ts';
import { type Remark, remarksOf, similarText } from './remarks.ts';

const PROBLEMS_KEPT = 100;
const PROBLEMS_PER_PAGE = 5;
const PROBLEMS_IN_RESULT = 4;
const MAX_MESSAGE_LENGTH = 240;
const MAX_SOURCE_LENGTH = 500;
const BUTTONS_PER_ROW = 3;

/** All that the import view shows of a file of notes. It is stored in the view's state, so it is kept small. */
export interface NotesPreview {
  plan: PlanSummary;
  /** The first few, those that matter most first. */
  problems: Remark[];
  /** Many problems of one kind count as one. */
  problemCount: number;
  guesses: Guess[];
}

export function previewOf({ problems, guesses }: ParsedFile, plan: PlanSummary): NotesPreview {
  const remarks = remarksOf(problems);
  const kept = remarks.slice(0, PROBLEMS_KEPT).map(({ message, source, ...problem }) => ({
    ...problem,
    message: shortenText(message, MAX_MESSAGE_LENGTH),
    // The line prefills the form of `fix`, where a shortened one would lose the rest of its text.
    source: source !== undefined && source.length > MAX_SOURCE_LENGTH ? '' : source,
  }));
  return { plan, problems: kept, problemCount: remarks.length, guesses };
}

/** A guess is left out when the file could not have been read another way. */
function isWorthShowing({ about, doubtful, alternatives }: Guess): boolean {
  return doubtful || about === 'encoding' || (about !== 'reading' && alternatives.length > 0);
}

const problemLine = ({ line, message, similar }: Remark): Localizable =>
  sentences(
    line !== undefined && bold(t('import-line-label', { line: String(line) })),
    message,
    similar && similarText(similar),
  );

const guessLine = ({ message, doubtful }: Guess): Localizable =>
  sentences(doubtful && bold(t('import-please-check')), message);

/** The first cards of the next best reading. */
function runnerUp(reading: Guess | undefined): Localizable {
  const { label, cards = [] } = reading?.alternatives[0] ?? {};
  return cards.length > 0 && lines(bold(t('reading-runner-up', { reading: label })), ...cards.map(sampleLine));
}

export function previewScreen(preview: NotesPreview, wantedPage: number): Screen {
  const { plan, problems, problemCount, guesses } = preview;
  const page = pageWithin(wantedPage, problems.length, PROBLEMS_PER_PAGE);
  const shown = itemsOn(problems, page.page, PROBLEMS_PER_PAGE);
  const fixable = shown.filter(({ line, source }) => line !== undefined && source !== undefined);
  const fixableLines = [...new Set(fixable.map(({ line }) => String(line)))];
  // A clean file that only updates a deck raises no question of how to read it.
  const reading = guesses.find(({ about, doubtful }) => about === 'reading' && (doubtful || !plan.updates));
  const unlisted = page.hasNext ? 0 : problemCount - problems.length;
  const text = paragraphs(
    lines(heading(plan), includesLine(plan)),
    lines(...guesses.filter(({ doubtful }) => doubtful).map(guessLine)),
    plan.updates ? describePlan(plan) : lines(...plan.added.first.map(sampleLine)),
    runnerUp(reading),
    lines(...guesses.filter((guess) => !guess.doubtful && isWorthShowing(guess)).map(guessLine)),
    lines(
      problemCount > 1 && join(' · ', [bold(t('import-problem-count', { count: problemCount })), pageLabel(page)]),
      ...shown.map(problemLine),
      unlisted > 0 && t('import-more-problems', { count: unlisted }),
    ),
    fixableLines.length > 0 &&
      sentences(
        plan.deckCount > 0 && t('import-skips-bad-lines'),
        t('import-how-to-fix', { example: code(`/fix ${fixableLines[0]} TEXT`) }),
      ),
  );
  return {
    text,
    buttons: [
      [button(t('button-import'), 'confirm', 'good'), button(t('button-cancel'), 'cancel')],
      [
        plan.gone.cards > 0 &&
          button(t('import-button-delete-gone', { count: plan.gone.cards }), 'confirm delete', 'bad'),
        plan.held.cards > 0 && button(t('import-button-use-file'), 'confirm replace'),
      ],
      alternativeButtons(reading ? [reading] : []),
      doubtfulGuessButtons(guesses.filter((guess) => guess !== reading)).slice(0, BUTTONS_PER_ROW),
      fixableLines
        .slice(0, BUTTONS_PER_ROW)
        .map((line) => button(t('import-button-fix-line', { line }), `fix ${line}`)),
      [
        ...pageButtons(page, (to) => `problems ${to}`),
        button(t('import-button-swap'), 'swap'),
        button(t('import-button-adjust'), 'adjust'),
      ],
    ],
  };
}

function heading(plan: PlanSummary): Localizable {
  const decks = destinationLabel(plan);
  if (plan.updates) return sentences(bold(t('import-preview-update', { decks })), t('import-not-saved-yet'));
  if (plan.deckCount === 0) return sentences(bold(t('import-preview-no-cards')), t('import-preview-no-cards-advice'));
  return sentences(bold(t('import-preview-new', { count: plan.added.cards, decks })), t('import-not-saved-yet'));
}

export function alternativeButtons(guesses: readonly Guess[]): Action[] {
  return guesses.flatMap(({ about, alternatives }) =>
    alternatives.map(({ label, value }) => button(label, `${about} ${value}`)),
  );
}

/** The best alternative to each doubtful guess comes before the second best to any. */
function doubtfulGuessButtons(guesses: readonly Guess[]): Action[] {
  const lists = guesses.filter(({ doubtful }) => doubtful).map((guess) => alternativeButtons([guess]));
  return [...lists.flatMap((list) => list.slice(0, 1)), ...lists.flatMap((list) => list.slice(1))];
}

export interface SaveOptions {
  removeGone?: boolean;
  overwrite?: boolean;
  /** No preview was shown, so the result also lists the guesses and problems. */
  skippedPreview?: boolean;
}

export function importedText(preview: NotesPreview, options: SaveOptions): Localizable {
  const { plan, problems, problemCount, guesses } = preview;
  const unlisted = problemCount - PROBLEMS_IN_RESULT;
  return paragraphs(
    lines(
      resultHeading(plan, options),
      includesLine(plan),
      plan.repeats > 0 && t('import-repeats-skipped', { count: plan.repeats }),
      !options.removeGone && plan.gone.cards > 0 && t('import-kept-gone', { count: plan.gone.cards }),
    ),
    !changesNothing(plan) && lines(...plan.added.first.map(sampleLine)),
    options.skippedPreview &&
      lines(
        ...guesses.filter(isWorthShowing).map(({ message }) => message),
        ...problems.slice(0, PROBLEMS_IN_RESULT).map(problemLine),
        unlisted > 0 && t('import-more-remarks', { count: unlisted }),
      ),
  );
}

function resultHeading(plan: PlanSummary, options: SaveOptions): Localizable {
  const decks = destinationLabel(plan);
  if (!plan.updates) return bold(t('import-done', { count: plan.added.cards, decks }));
  const changes = describeOutcome(plan, options);
  if (changes === undefined) return t('import-done-unchanged', { decks });
  return t('import-updated', { heading: bold(t('import-updated-heading', { decks })), changes });
}

export function undoLabel({ updates, deck, deckCount }: PlanSummary): Localizable {
  return deck === undefined
    ? t(updates ? 'import-undo-update-decks' : 'import-undo-decks', { count: deckCount })
    : t(updates ? 'import-undo-update-deck' : 'import-undo-deck', { deck: quoted(deck) });
}
