import { ordinals } from '../../lib/notes/card-sides.ts';
import { t } from '../../protocol/phrase.ts';
import { type Document, isBlank, type Line, paragraphsOf } from '../document/document.ts';
import type { Pattern, PatternMatch } from '../document/pattern-match.ts';
import type { FileNote } from '../format.ts';
import { fractionOf, isCloze } from '../parse-result.ts';
import { recurringSymbols } from '../text/separators.ts';
import { clozeNote, isQuestionMark, multilineNote, singleLineNote } from './obsidian-cards.ts';
import { readSchedule } from './schedule.ts';

const DECK_TAG = /(?<!\S)#flashcards((?:\/[^\s#/]+){0,20})(?!\S)/i;
const ONLY_TAGS = /^\s*(?:#[^\s#]+\s+)*#[^\s#]+\s*$/;
const HIGHLIGHT = /==(?=\S)(.{1,1000}?)==(?:\^\[([^\]]{0,200})\])?(?:\[\^(\d{1,3})\])?/g;
const CURLY = /\{\{(?=\S)(.{1,1000}?)\}\}(?:\^\[([^\]]{0,200})\])?(?:\[\^(\d{1,3})\])?/g;
const BOLD = /\*\*(?=\S)(.{1,1000}?)\*\*(?:\^\[([^\]]{0,200})\])?(?:\[\^(\d{1,3})\])?/g;
/** For text whose clozes are written out already. */
const NOTHING = /(?!)/g;
const BLOCK_ID = / \^[\w-]{4,12}$/;

export function isObsidianDeck({ lines, preamble = '' }: Document): boolean {
  return /\bflashcards\b/.test(tagsIn(preamble)) || lines.some((line) => line.schedule ?? DECK_TAG.test(line.masked));
}

const tagsIn = (preamble: string): string => /^tags?:.*(?:\n\s*- .*)*/m.exec(preamble)?.[0] ?? '';

const deckOf = (path: string | undefined): string | undefined => path?.slice(1).replaceAll('/', '::') || undefined;

/** Without a deck tag, `::` in fewer lines than this fraction may be code that a sentence mentions. */
const RARE_MARKER_FRACTION = 1 / 3;
/** When cards use this fraction of the lines, the file is a list, and the other lines are probably mistakes. */
const CARD_LIST_FRACTION = 0.7;

/** How a vault marks its cards. The plugin lets each choose. */
interface Syntax {
  marker: string;
  clozes?: RegExp;
  /** Whether a marker in this line separates two sides, rather than being part of its text. */
  splits(line: Line): boolean;
}

/** The Spaced Repetition plugin: `::` and `:::` on a line, `?` and `??` between lines, and `==clozes==`. */
export function matchObsidian(document: Document, chosenMarker?: string): PatternMatch {
  const texts = document.lines.filter((line) => !isBlank(line) && !line.code && !line.heading);
  if (isObsidianDeck(document)) {
    const syntax = {
      marker: chosenMarker ?? ownMarker(document, texts) ?? '::',
      clozes: HIGHLIGHT,
      splits: () => true,
    };
    const match = matchCards(document, syntax);
    return match.notes.length > 0 ? match : matchCards(document, { ...syntax, clozes: CURLY });
  }
  // With no tag to say that there are cards, `std::vector` in a sentence is not a card.
  const rare = fractionOf(texts, (line) => line.masked.includes('::')) < RARE_MARKER_FRACTION;
  const isCode = ({ masked }: Line): boolean =>
    /\bstd::|\w::\w{1,40}[(<]/.test(masked) || (rare && /\s\w{1,40}::\w{1,40}[\s.,]/.test(masked));
  const match = matchCards(document, { marker: '::', splits: (line) => !isCode(line) });
  return { ...match, proseExpected: fractionOf(texts, (line) => match.usedLines.has(line)) < CARD_LIST_FRACTION };
}

/** With no `::` anywhere, a run of symbols that most studied lines hold, or else many lines, is the marker. */
function ownMarker({ lines }: Document, texts: Line[]): string | undefined {
  if (texts.some((line) => line.masked.includes('::'))) return undefined;
  const studied = texts.filter((line) => scheduleAfter(line, lines) !== undefined);
  const candidates = studied.length > 0 ? studied : texts;
  return recurringSymbols(candidates.map((line) => line.text).join('\n')).find((run) => {
    const holding = fractionOf(candidates, (line) => line.masked.includes(run));
    const isMarkdown = run.length < 2 || /^(?:[-#>]+|.*(?:\*|==|\|-).*)$/.test(run);
    return !isMarkdown && holding >= 0.5;
  });
}

/** Without a deck tag, a highlight need not be a cloze. */
export const clozes: Pattern = {
  name: 'clozes',
  label: t('reading-label-clozes'),
  basis: 'shaped',
  match: matchClozes,
};

function matchClozes(document: Document): PatternMatch {
  const match = matchCards(document, {
    marker: '::',
    clozes: document.markup ? HIGHLIGHT : NOTHING,
    splits: () => false,
  });
  if (match.notes.some(({ front }) => front.includes('\n'))) match.doubt = t('read-layout-multiline-cloze');
  return match;
}

function scheduleAfter(line: Line, lines: Line[]): string | undefined {
  const next = lines[line.number];
  return line.schedule ?? (isBlank(next) ? next?.schedule : undefined);
}

function matchCards({ lines, preamble = '' }: Document, syntax: Syntax): PatternMatch {
  const match: PatternMatch = { notes: [], usedLines: new Set(), proseExpected: true };
  let deck = deckOf(/flashcards((?:\/[^\s,"'\]/]+)*)/.exec(tagsIn(preamble))?.[1]);
  let block: Line[] = [];

  function add(note: FileNote | undefined, used: Line[]): boolean {
    const last = used.at(-1);
    if (!note || !last) return false;
    const tag = DECK_TAG.exec(note.front) ?? DECK_TAG.exec(note.back);
    for (const side of ['front', 'back'] as const)
      note[side] = note[side].replace(DECK_TAG, '').replace(BLOCK_ID, '').trim();
    const schedule = scheduleAfter(last, lines);
    const progress = schedule ? readSchedule(schedule, ordinals(note)) : undefined;
    match.notes.push({ ...note, deck: tag ? deckOf(tag[1]) : deck, progress });
    for (const line of used) match.usedLines.add(line);
    return true;
  }

  function closeBlock(): void {
    const last = block.at(-1);
    // A schedule shows that a paragraph is a card, in a vault that has turned the other kinds of cloze on.
    const others = last && scheduleAfter(last, lines) ? [CURLY, BOLD] : [];
    const patterns = syntax.clozes ? [syntax.clozes, ...others] : [];
    if (block.length > 1 && syntax.clozes && block.every((line) => isCloze(line.text))) {
      for (const line of block) add(clozeNote([line], NOTHING), [line]);
    } else add(multilineNote(block) ?? patterns.map((pattern) => clozeNote(block, pattern)).find(Boolean), block);
    block = [];
  }

  for (const paragraph of paragraphsOf(lines)) {
    let divided = false;
    for (const line of paragraph) {
      const single = divided || !syntax.splits(line) ? undefined : singleLineNote(line, syntax.marker);
      const onlyTags = line.masked.length < 500 && ONLY_TAGS.test(line.masked);
      divided ||= isQuestionMark(line);
      if (!single && !onlyTags && (divided || !line.heading || isQuestionMark(lines[line.number]))) {
        block.push(line);
        continue;
      }
      closeBlock();
      if (add(single, [line])) continue;
      const tag = DECK_TAG.exec(line.masked);
      if (tag) deck = deckOf(tag[1]);
      if (onlyTags) match.usedLines.add(line);
    }
    closeBlock();
  }
  return match;
}
