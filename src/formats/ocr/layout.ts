import type { Block } from '../outline/outline.ts';
import { findForeignLanguage, isOtherAlphabet } from './foreign.ts';
import { readProse } from './prose.ts';
import { isPoor, isSure, type Recognition } from './recognise.ts';
import { type Span, spansOf, type SpanWord, withWords } from './spans.ts';
import { readWordList } from './word-list.ts';

export interface Layout {
  /** None when the page cannot be read. */
  blocks: Block[];
  /** Lines that were too unclear to keep. */
  unclearLines: number;
  /** Phonetic spellings were left out. */
  hadPronunciations?: boolean;
  /** The text seems to be in a language that was not loaded: Tesseract's code for it, or `unknown`. */
  foreign?: string;
}

/** Any picture gives a few sure letters by chance, but not this many in real words. */
const MIN_LETTERS = 12;
const WORD = /\p{L}{3,}|\p{Lo}+/gu;
const MAX_UNCLEAR_FRACTION = 0.5;

/** Leaves out what is unclear, and everything if much is: the rest of such a page is seldom right. */
export function layOut(recognition: Recognition, languages: string[]): Layout {
  const { spans: printed, rules } = spansOf(recognition);
  const spans = withoutPronunciations(printed);
  const words = spans.flatMap((span) => span.words);
  const letters = words
    .filter(isSure)
    .flatMap(({ text }) => text.match(WORD) ?? [])
    .join('');
  const foreign = findForeignLanguage(words, languages);
  const unreadable = { blocks: [], unclearLines: 0, foreign };
  if (letters.length < MIN_LETTERS || isPoor(words) || isOtherAlphabet(words)) return unreadable;

  const list = readWordList(spans, rules);
  if (!list) {
    const prose = readProse(printed, rules);
    return prose.unclearLines > printed.length * MAX_UNCLEAR_FRACTION ? unreadable : { ...prose, foreign };
  }
  if (list.unclearRows > (list.rows + list.unclearRows) * MAX_UNCLEAR_FRACTION) return unreadable;
  // Around a list, what has no sure word is the edge of the page or the grain of the desk.
  const readAround = (part: Span[]): ReturnType<typeof readProse> =>
    readProse(
      part.filter((span) => span.words.some((word) => word.text.length > 1 && isSure(word))),
      [],
    );
  const [above, below] = [readAround(list.above), readAround(list.below)];
  return {
    blocks: [...above.blocks.map(asTitle), ...list.blocks, ...below.blocks],
    unclearLines: above.unclearLines + list.unclearRows + below.unclearLines,
    hadPronunciations: words.length < printed.flatMap((span) => span.words).length,
    foreign,
  };
}

const MAX_TITLE_LENGTH = 60;

/** Read apart from its list, a title has no smaller text to stand out from. */
function asTitle(block: Block): Block {
  const isTitle =
    block.type === 'paragraph' && block.text.length <= MAX_TITLE_LENGTH && !/[.:\n]/.test(block.text.slice(-1));
  return isTitle ? { type: 'heading', level: 1, text: block.text, marks: [] } : block;
}

/** Textbooks print a word's sounds in square brackets, in an alphabet that no model of Tesseract knows. */
function withoutPronunciations(spans: Span[]): Span[] {
  const isBracketed = ({ text }: SpanWord): boolean => /^\[|\]$/.test(text);
  const bracketed = spans.flatMap(({ words }) => words.filter(isBracketed));
  if (bracketed.filter(isSure).length * 2 >= bracketed.length) return spans;
  return spans.flatMap((span) => {
    const { words } = span;
    const opening = words.findIndex(({ text }) => /^[[{]/.test(text));
    const closing = words.findLastIndex(({ text }) => /[\]}]\W?$/.test(text));
    if (opening < 0 && closing < 0) return [span];
    // One bracket may be on another line, or misread.
    const start = opening >= 0 ? opening : closing;
    const end = closing >= start ? closing + 1 : words.findLastIndex((word, at) => at === start || !isSure(word)) + 1;
    const kept = words.toSpliced(start, end - start);
    return kept.length > 0 ? [withWords(span, kept)] : [];
  });
}
