import { ordinals } from '../../lib/notes/faces.ts';
import { t } from '../../protocol/phrase.ts';
import type { Claim } from '../document/claim.ts';
import { type Document, isBlank, type Line, paragraphsOf } from '../document/document.ts';
import type { FileNote } from '../format.ts';
import { isCloze, share } from '../parse-result.ts';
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
  return /\bflashcards\b/.test(tagsIn(preamble)) || lines.some((line) => line.schedule ?? DECK_TAG.test(line.bare));
}

const tagsIn = (preamble: string): string => /^tags?:.*(?:\n\s*- .*)*/m.exec(preamble)?.[0] ?? '';

const deckOf = (path: string | undefined): string | undefined => path?.slice(1).replaceAll('/', '::') || undefined;

/** How a vault marks its cards. The plugin lets each choose. */
interface Syntax {
  marker: string;
  clozes?: RegExp;
  /** Whether the marker in this line is one. */
  splits(line: Line): boolean;
}

/** The Spaced Repetition plugin: `::` and `:::` on a line, `?` and `??` between lines, and `==clozes==`. */
export function claimObsidian(document: Document, chosenMarker?: string): Claim {
  const texts = document.lines.filter((line) => !isBlank(line) && !line.code && !line.heading);
  if (isObsidianDeck(document)) {
    const syntax = {
      marker: chosenMarker ?? ownMarker(document, texts) ?? '::',
      clozes: HIGHLIGHT,
      splits: () => true,
    };
    const claim = claimCards(document, syntax);
    return claim.notes.length > 0 ? claim : claimCards(document, { ...syntax, clozes: CURLY });
  }
  // With no tag to say that there are cards, `std::vector` in a sentence is none.
  const rare = share(texts, (line) => line.bare.includes('::')) < 1 / 3;
  const isCode = ({ bare }: Line): boolean =>
    /\bstd::|\w::\w{1,40}[(<]/.test(bare) || (rare && /\s\w{1,40}::\w{1,40}[\s.,]/.test(bare));
  const claim = claimCards(document, { marker: '::', splits: (line) => !isCode(line) });
  return { ...claim, proseExpected: share(texts, (line) => claim.taken.has(line)) < 0.7 };
}

/** With no `::` anywhere, a run of symbols that most studied lines hold, or else many lines, is the marker. */
function ownMarker({ lines }: Document, texts: Line[]): string | undefined {
  if (texts.some((line) => line.bare.includes('::'))) return undefined;
  const studied = texts.filter((line) => scheduleAfter(line, lines) !== undefined);
  const candidates = studied.length > 0 ? studied : texts;
  return recurringSymbols(candidates.map((line) => line.text).join('\n')).find((run) => {
    const holding = share(candidates, (line) => line.bare.includes(run));
    const isMarkdown = run.length < 2 || /^(?:[-#>]+|.*(?:\*|==|\|-).*)$/.test(run);
    return !isMarkdown && holding >= 0.5;
  });
}

/** Highlights are also just highlights, so without a tag they and other clozes count only where nothing else does. */
export function claimClozes(document: Document): Claim | undefined {
  const claim = claimCards(document, {
    marker: '::',
    clozes: document.markup ? HIGHLIGHT : NOTHING,
    splits: () => false,
  });
  if (claim.notes.some(({ front }) => front.includes('\n'))) claim.doubt = t('read-layout-multiline-cloze');
  return claim.notes.length > 0 ? claim : undefined;
}

function scheduleAfter(line: Line, lines: Line[]): string | undefined {
  const next = lines[line.number];
  return line.schedule ?? (isBlank(next) ? next?.schedule : undefined);
}

function claimCards({ lines, preamble = '' }: Document, syntax: Syntax): Claim {
  const claim: Claim = { notes: [], taken: new Set(), proseExpected: true };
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
    claim.notes.push({ ...note, deck: tag ? deckOf(tag[1]) : deck, progress });
    for (const line of used) claim.taken.add(line);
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
