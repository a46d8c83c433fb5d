import { shiftStyles, type StyledRange } from '../document/styles.ts';
import type { TextPage } from './fragments.ts';
import type { Rule } from './rules.ts';

/** A stretch of text with no wide gap in it. Measures are in points, from the top left of the page. */
export interface TextSpan {
  text: string;
  left: number;
  right: number;
  size: number;
  /** The length of the bold words that open it. */
  boldLength: number;
  styles?: StyledRange[];
}

/** The spans that share a baseline, from left to right. */
export interface PrintedLine {
  y: number;
  size: number;
  /** The size of the plain text that the line's bold opening runs into. */
  runInSize?: number;
  spans: TextSpan[];
}

export interface Page {
  width: number;
  lines: PrintedLine[];
  rules: Rule[];
}

interface Item extends TextSpan {
  y: number;
}

// Gaps are multiples of the font size.

/** Wider than any space between words. */
export const COLUMN_GAP = 0.9;
/** Wider than the kerning between letters. */
export const WORD_GAP = 0.12;
/** A list's number or bullet stays with the text that follows it within this distance. */
export const MAX_GAP_AFTER_MARK = 3;
/** Superscripts and subscripts are within this distance of their line's baseline. */
export const BASELINE_TOLERANCE = 0.45;
/** A position is a column's edge when one line in this many starts a span there. */
const LINES_PER_SHARED_EDGE = 5;
/** In points, for text that does not state its size. */
export const DEFAULT_FONT_SIZE = 10;
const LIST_MARK = /^(?:\(?\d{1,4}[.)]|[a-hA-H][.)]|[QA]\d{0,3}[:.]|[•●○◦▪■·*\uf0b7\uf0a7-])$/;

/** The page as lines that run across its whole width. */
export function toPage({ width, fragments, rules = [] }: TextPage): Page {
  // Where all is bold, nothing stands out.
  const hasPlain = fragments.some(({ font }) => !font?.bold);
  const items = fragments.map(({ text, left, right, y, size, font, styles = [] }): Item => {
    const boldLength = hasPlain && font?.bold ? text.length : 0;
    const bold: StyledRange[] = boldLength > 0 ? [{ style: 'bold', from: 0, to: boldLength }] : [];
    return { text, left, right, y, size, boldLength, styles: [...styles, ...bold] };
  });
  return { width, lines: linesOf(items), rules };
}

function linesOf(items: Item[]): PrintedLine[] {
  const rows: Item[][] = [];
  for (const item of items.sort((a, b) => a.y - b.y)) {
    const row = rows.at(-1);
    const first = row?.[0];
    if (first && item.y - first.y < Math.max(item.size, first.size) * BASELINE_TOLERANCE) row.push(item);
    else rows.push([item]);
  }
  const edges = sharedEdges(rows);
  return rows.map((row) => {
    const longest = row.reduce((best, item) => (item.text.length > best.text.length ? item : best));
    row.sort((a, b) => a.left - b.left);
    return { y: longest.y, size: longest.size, runInSize: runInSizeOf(row), spans: spansOf(row, edges) };
  });
}

/** A page number or a footnote's mark after a heading is no running text. */
function runInSizeOf(row: Item[]): number | undefined {
  if (!row[0]?.boldLength) return undefined;
  return row.findLast(({ text, boldLength }) => boldLength === 0 && /\p{L}{2}|[-–—]/u.test(text))?.size;
}

/** Where many lines start a span. A column begins there, even when the cell before it leaves no gap. */
function sharedEdges(rows: Item[][]): Set<number> {
  const counts = new Map<number, number>();
  for (const row of rows) {
    const sorted = row.toSorted((a, b) => a.left - b.left);
    for (const [at, item] of sorted.entries()) {
      const wide = item.left - (sorted[at - 1]?.right ?? Infinity) > item.size * COLUMN_GAP;
      if (wide) counts.set(Math.round(item.left), (counts.get(Math.round(item.left)) ?? 0) + 1);
    }
  }
  return new Set(
    [...counts].filter(([, count]) => count >= Math.max(2, rows.length / LINES_PER_SHARED_EDGE)).map(([edge]) => edge),
  );
}

function spansOf(row: Item[], edges: Set<number>): TextSpan[] {
  const spans: TextSpan[] = [];
  for (const { text, left, right, size, boldLength, styles } of row) {
    const last = spans.at(-1);
    const gap = left - (last?.right ?? 0);
    const apart = gap > size * COLUMN_GAP || edges.has(Math.round(left));
    const afterMark = spans.length === 1 && LIST_MARK.test(last?.text ?? '') && gap < size * MAX_GAP_AFTER_MARK;
    if (!last || (apart && !afterMark)) spans.push({ text, left, right, size, boldLength, styles });
    // Some programs make bold by printing the text twice.
    else if (gap > -size || !last.text.endsWith(text)) {
      const space = gap > size * WORD_GAP && !last.text.endsWith(' ') ? ' ' : '';
      const backwards =
        /^[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(text) && /[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(last.text.charAt(0));
      const stillBold = boldLength > 0 && (last.boldLength === last.text.length || LIST_MARK.test(last.text));
      if (!backwards) last.styles?.push(...shiftStyles(styles, last.text.length + space.length));
      last.text = backwards ? text + space + last.text : last.text + space + text;
      last.right = right;
      if (stillBold) last.boldLength = last.text.length;
    }
  }
  // A dash set in a column of its own only separates the two beside it.
  return spans.filter(({ text }, at) => at === 0 || at === spans.length - 1 || !/^[-–—=:→]$/.test(text.trim()));
}

/** The styles of a line's `printedText`. */
export function printedStyles({ spans }: PrintedLine): StyledRange[] {
  let from = 0;
  return spans.flatMap(({ text, styles }) => {
    const own = shiftStyles(styles, from - (text.length - text.trimStart().length));
    from += text.trim().length + 1;
    return own;
  });
}

export const printedText = (line: PrintedLine): string => line.spans.map(({ text }) => text.trim()).join('\t');
