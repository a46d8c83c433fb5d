import { joinTexts, sliceText } from '../outline/marked-text.ts';
import type { Block, MarkedText } from '../outline/outline.ts';
import { blocksOf } from '../outline/pdf/blocks.ts';
import { rightEdge } from '../outline/pdf/segments.ts';
import type { Fragment } from '../pdf/fragments.ts';
import type { Rule } from '../pdf/rules.ts';
import { BODY_SIZE, isUnspaced, type Span, type SpanWord } from './spans.ts';

/** A line is unclear when its characters have a lower confidence than this on average, or one word has. */
const MIN_CONFIDENCE = { line: 72, word: 30 };
/** Holds the place of what is unclear, so that the text before it is not joined to the text after it. */
const UNCLEAR = 'unclear\ufffc';
/** What Tesseract makes of a bullet. */
const BULLET = /^[•●■*«»+¢©®°oe]$/;
/** In font sizes. */
const MAX_WORD_GAP = 0.5;

const sentences = new Intl.Segmenter('und', { granularity: 'sentence' });

const isUnclearWord = ({ text, confidence }: SpanWord): boolean =>
  confidence < MIN_CONFIDENCE.word && /[\p{L}\p{N}]/u.test(text) && !/^[a-z]{1,2}$/.test(text);

function isUnclearLine({ words }: Span): boolean {
  const sum = words.reduce(
    (total, { text, confidence }) => total + text.length * (confidence - MIN_CONFIDENCE.line),
    0,
  );
  return sum < 0;
}

/** Headings, paragraphs, lists and small tables, without the sentences that were not read clearly. */
export function readProse(spans: Span[], rules: Rule[]): { blocks: Block[]; unclearLines: number } {
  if (spans.length === 0) return { blocks: [], unclearLines: 0 };
  const lines = withBullets(withoutRunningHead(spans));
  const width = rightEdge(lines) + BODY_SIZE;
  // A page that is wider than it is high would be read as a slide.
  const height = lines.reduce((most, { y }) => Math.max(most, y + BODY_SIZE), width);
  const { blocks } = blocksOf([{ width, height, rules, fragments: lines.flatMap(toFragments) }]);
  return {
    blocks: blocks.flatMap(withoutUnclear),
    unclearLines: lines.filter((span) => isUnclearLine(span) || span.words.some(isUnclearWord)).length,
  };
}

/** A book's first line, when it has a page number standing apart at one end. */
function withoutRunningHead(spans: Span[]): Span[] {
  const first = spans.reduce((least, { y }) => Math.min(least, y), Infinity);
  const top = spans.filter(({ y }) => y < first + BODY_SIZE).sort((a, b) => a.left - b.left);
  const hasNumber = top.length > 1 && [top[0], top.at(-1)].some((end) => end && /^\d{2,4}$/.test(end.text));
  const isHead = hasNumber && top.every(({ size, text }) => size <= BODY_SIZE || /^\d+$/.test(text));
  return isHead ? spans.filter((span) => !top.includes(span)) : spans;
}

/** A letter is a bullet only before a capital, since `e` and `o` are words in some languages. */
function withBullets(spans: Span[]): Span[] {
  return spans.map((span) => {
    const [first, second] = span.words;
    if (!first || !BULLET.test(first.text)) return span;
    if (/\p{L}/u.test(first.text) && second && !/^\p{Lu}/u.test(second.text)) return span;
    return { ...span, words: span.words.with(0, { ...first, text: '•', confidence: 100 }) };
  });
}

function toFragments(span: Span): Fragment[] {
  const { y, size, words } = span;
  const isUnclear = isUnclearLine(span);
  return words.map((word, at) => {
    const next = words[at + 1];
    // Tesseract has already found the spaces. Each must be wide enough to count as one, and not a gap between cells.
    const right = next ? next.left - size * MAX_WORD_GAP * (isUnspaced(word.text, next.text) ? 0 : 1) : word.right;
    const text = isUnclear || isUnclearWord(word) ? UNCLEAR : word.text;
    return { text, left: word.left, right: Math.max(word.left, right), y, size, font: { bold: word.bold } };
  });
}

const isClear = ({ text }: { text: string }): boolean => !text.includes(UNCLEAR);

function withoutUnclear(block: Block): Block[] {
  if (block.type === 'table') {
    const rows = block.rows.filter((row) => row.every(isClear));
    return rows.length > 0 ? [{ ...block, rows, hasHeader: block.hasHeader && rows[0] === block.rows[0] }] : [];
  }
  if (isClear(block)) return [block];
  if (block.type === 'code' || block.type === 'heading') return [];
  const kept: MarkedText[] = [...sentences.segment(block.text)]
    .filter(({ segment }) => isClear({ text: segment }))
    .map(({ index, segment }) => sliceText(block, index, index + segment.length));
  return kept.length > 0 ? [{ ...block, ...joinTexts(kept, ' ') }] : [];
}
