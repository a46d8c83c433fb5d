import { ordinals } from '../../notes/faces.ts';
import type { Claim } from '../document/claim.ts';
import { type Document, headingText, isBlank, type Line, paragraphsOf, textOfLines } from '../document/document.ts';
import type { FileNote } from '../format.ts';
import { isCloze, noteAt, share } from '../found.ts';
import { withoutMarker } from '../text/lines.ts';
import { customSeparator, recurringSymbols, splitPair } from '../text/separators.ts';
import { readSchedule } from './schedule.ts';

const DECK_TAG = /(?<!\S)#flashcards((?:\/[^\s#/]+){0,20})(?!\S)/i;
const ONLY_TAGS = /^\s*(?:#[^\s#]+\s+)*#[^\s#]+\s*$/;
const HIGHLIGHT = /==(?=\S)(.{1,1000}?)==(?:\^\[([^\]]{0,200})\])?(?:\[\^(\d{1,3})\])?/g;
const CURLY = /\{\{(?=\S)(.{1,1000}?)\}\}(?:\^\[([^\]]{0,200})\])?(?:\[\^(\d{1,3})\])?/g;

export function isObsidianDeck({ lines, preamble = '' }: Document): boolean {
  return /\bflashcards\b/.test(tagsIn(preamble)) || lines.some((line) => line.schedule ?? DECK_TAG.test(line.bare));
}

const tagsIn = (preamble: string): string => /^tags?:.*(?:\n\s*- .*)*/m.exec(preamble)?.[0] ?? '';

const deckOf = (path: string | undefined): string | undefined => path?.slice(1).replaceAll('/', '::') || undefined;

/** The cards of the Spaced Repetition plugin: `::` and `:::` on a line, `?` and `??` between lines, and `==clozes==`. */
export function claimObsidian(document: Document, chosenMarker?: string): Claim {
  const declared = isObsidianDeck(document);
  const texts = document.lines.filter((line) => !isBlank(line) && !line.code && !line.heading);
  const marked = texts.filter((line) => line.bare.includes('::'));
  // With no tag to say that there are cards, `std::vector` in a sentence is none.
  const isCode = (line: Line): boolean =>
    /\bstd::|\w::\w+[(<]/.test(line.bare) || (marked.length < texts.length / 3 && /\s\w+::\w+[\s.,]/.test(line.bare));
  const claim = claimCards(
    document,
    chosenMarker ?? '::',
    declared ? HIGHLIGHT : undefined,
    (line) => declared || !isCode(line),
  );
  claim.proseExpected = declared || share(texts, (line) => claim.taken.has(line)) < 0.7;
  if (!declared || claim.notes.length > 0) return claim;

  // The plugin lets each vault choose its markers.
  const own = recurringSymbols(texts.map((line) => line.text).join('\n')).find(
    (run) => run.length > 1 && !/^[-#*]/.test(run.replace('->', '')),
  );
  return { ...claimCards(document, own ?? '::', CURLY, () => true), proseExpected: true };
}

/** Highlights are also just highlights, so without a tag they count only where nothing else does. */
export function claimHighlights(document: Document): Claim | undefined {
  const claim = claimCards(document, '::', document.markup ? HIGHLIGHT : undefined, () => false);
  return claim.notes.length > 0 ? claim : undefined;
}

function claimCards(
  { lines, preamble = '' }: Document,
  marker: string,
  clozes: RegExp | undefined,
  splits: (line: Line) => boolean,
): Claim {
  const claim: Claim = { notes: [], taken: new Set(), proseExpected: true };
  let deck = deckOf(/flashcards((?:\/[^\s,"'\]/]+)*)/.exec(tagsIn(preamble))?.[1]);
  let block: Line[] = [];

  function add(note: FileNote | undefined, used: Line[]): boolean {
    const last = used.at(-1);
    if (!note || !last) return false;
    const tag = DECK_TAG.exec(note.front) ?? DECK_TAG.exec(note.back);
    for (const side of ['front', 'back'] as const)
      note[side] = note[side]
        .replace(DECK_TAG, '')
        .replace(/ \^[\w-]{4,12}$/, '')
        .trim();
    const next = lines[last.number];
    const schedule = last.schedule ?? (isBlank(next) ? next?.schedule : undefined);
    claim.notes.push({
      ...note,
      deck: tag ? deckOf(tag[1]) : deck,
      progress: schedule ? readSchedule(schedule, ordinals(note)) : undefined,
    });
    for (const line of used) claim.taken.add(line);
    return true;
  }

  function closeBlock(): void {
    add(multilineNote(block) ?? clozeNote(block, clozes), block);
    block = [];
  }

  for (const paragraph of paragraphsOf(lines)) {
    let divided = false;
    for (const line of paragraph) {
      const single = divided || !splits(line) ? undefined : singleLineNote(line, marker);
      const onlyTags = line.bare.length < 500 && ONLY_TAGS.test(line.bare);
      divided ||= isQuestionMark(line);
      if (!single && !onlyTags && (divided || !line.heading || isQuestionMark(lines[line.number]))) {
        block.push(line);
        continue;
      }
      closeBlock();
      if (add(single, [line])) continue;
      const tag = DECK_TAG.exec(line.bare);
      if (tag) deck = deckOf(tag[1]);
      if (onlyTags) claim.taken.add(line);
    }
    closeBlock();
  }
  return claim;
}

const isQuestionMark = (line?: Line): boolean => /^\s*\?\??\s*$/.test(line?.bare ?? '');

function singleLineNote(line: Line, marker: string): FileNote | undefined {
  if (line.code || !line.bare.includes(marker)) return undefined;
  const text = withoutMarker(headingText(line));
  const both = marker + marker.slice(-1);
  const reversed = splitPair(text, customSeparator(both));
  const [front, back] =
    reversed ?? (line.bare.includes(both) ? undefined : splitPair(text, customSeparator(marker))) ?? [];
  if (front === undefined || back === undefined) return undefined;
  // Some decorate the marker, as in `a →:::← b`.
  const note =
    front.endsWith('→') && back.startsWith('←')
      ? noteAt(line.number, front.slice(0, -1), back.slice(1))
      : noteAt(line.number, front, back);
  return reversed && note.kind === 'plain' ? { ...note, kind: 'reversed' } : note;
}

function multilineNote(block: Line[]): FileNote | undefined {
  const at = block.findIndex(isQuestionMark);
  if (at < 0) return undefined;
  const note = noteAt(block[0]?.number ?? 0, textOfLines(block.slice(0, at)), textOfLines(block.slice(at + 1)));
  return block[at]?.bare.includes('??') && note.kind === 'plain' ? { ...note, kind: 'reversed' } : note;
}

function clozeNote(block: Line[], clozes: RegExp | undefined): FileNote | undefined {
  if (!clozes) return undefined;
  let count = 0;
  const marked = block.map((line) => {
    const text = line.text.replace(clozes, (whole: string, inside: string, hint?: string, number?: string, at = 0) => {
      if (line.bare[at as number] !== whole[0] || /^=/.test(inside)) return whole;
      const parts = inside.split(';;');
      const own = parts.length > 1 && /^\d{1,3}$/.test(parts[0] ?? '') ? parts.shift() : number;
      const clue = parts[1] ?? hint;
      count++;
      return `{{c${own ?? count}::${parts[0] ?? ''}${clue ? `::${clue}` : ''}}}`;
    });
    return { ...line, text };
  });
  const front = marked.length === 1 ? withoutMarker(textOfLines(marked)) : textOfLines(marked);
  return isCloze(front) ? noteAt(block[0]?.number ?? 0, front, '') : undefined;
}
