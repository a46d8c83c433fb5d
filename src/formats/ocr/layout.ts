import type { Block } from '../outline/outline.ts';
import { findForeignLanguage } from './foreign.ts';
import { readProse } from './prose.ts';
import { isPoor, isSure, type Recognition } from './recognise.ts';
import { type Span, spansOf, withWords } from './spans.ts';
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
const UNREADABLE: Layout = { blocks: [], unclearLines: 0 };

/** Leaves out what is unclear, and everything if much is: the rest of such a page is seldom right. */
export function layOut(recognition: Recognition, languages: string[]): Layout {
  const { spans: printed, rules } = spansOf(recognition);
  const spans = withoutPronunciations(printed);
  const words = spans.flatMap((span) => span.words);
  const letters = words.filter(isSure).flatMap(({ text }) => text.match(WORD) ?? []).join('');
  if (letters.length < MIN_LETTERS) return UNREADABLE;
  const foreign = findForeignLanguage(words, languages);
  if (isPoor(words)) return UNREADABLE;

  const list = readWordList(spans, rules);
  if (!list) return { ...readProse(printed, rules), foreign };
  if (list.unclearRows > list.rows) return UNREADABLE;
  const [above, below] = [readProse(list.above, []), readProse(list.below, [])];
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
  const isTitle = block.type === 'paragraph' && block.text.length <= MAX_TITLE_LENGTH && !/[.:\n]/.test(block.text.slice(-1));
  return isTitle ? { type: 'heading', level: 1, text: block.text, marks: [] } : block;
}

/** Textbooks print a word's sounds in square brackets, in an alphabet that no model of Tesseract knows. */
function withoutPronunciations(spans: Span[]): Span[] {
  return spans.flatMap((span) => {
    const { words } = span;
    const opening = words.findIndex(({ text }) => /^[[{]/.test(text));
    const closing = words.findLastIndex(({ text }) => /[\]}]\W?$/.test(text));
    if (opening < 0 && closing < 0) return [span];
    // One bracket may be on another line, or misread.
    const start = opening >= 0 ? opening : closing;
    const end = closing >= start ? closing + 1 : words.findLastIndex((word, at) => at === start || !isSure(word)) + 1;
    if (words.slice(start, end).every(isSure)) return [span];
    const kept = words.toSpliced(start, end - start);
    return kept.length > 0 ? [withWords(span, kept)] : [];
  });
}
