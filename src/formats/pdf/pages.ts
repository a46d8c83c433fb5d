import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import { damagedFile } from '../archive.ts';
import { type Rule, rulesOf } from './rules.ts';

/** A stretch of text with no wide gap in it. Measures are in points, from the top left of the page. */
export interface TextSpan {
  text: string;
  left: number;
  right: number;
  size: number;
  /** The length of the bold words that open it. */
  boldLength: number;
}

/** The spans that share a baseline, from left to right. */
export interface PrintedLine {
  y: number;
  size: number;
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
const COLUMN_GAP = 0.9;
/** Wider than the kerning between letters. */
const WORD_GAP = 0.12;
/** A list's number or bullet stays with the text that follows it within this distance. */
const MAX_GAP_AFTER_MARK = 3;
/** Superscripts and subscripts are within this distance of their line's baseline. */
const BASELINE_TOLERANCE = 0.45;
/** A position is a column's edge when one line in this many starts a span there. */
const LINES_PER_SHARED_EDGE = 5;
/** In points, for text that does not state its size. */
export const DEFAULT_FONT_SIZE = 10;
/** How far from the end of a file its end marker may be. */
const TAIL_BYTES = 4096;
const LIST_MARK = /^(?:\(?\d{1,4}[.)]|[a-hA-H][.)]|[QA]\d{0,3}[:.]|[•●○◦▪■·*\uf0b7\uf0a7-])$/;

// Node 20 lacks this method, and without it pdf.js stops listing what a page draws at the first font.
if (!('transferToFixedLength' in ArrayBuffer.prototype)) {
  Object.defineProperty(ArrayBuffer.prototype, 'transferToFixedLength', {
    configurable: true,
    writable: true,
    value(this: ArrayBuffer, length = this.byteLength): ArrayBuffer {
      const copy = new Uint8Array(length);
      copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
      return copy.buffer;
    },
  });
}

export async function readPages(bytes: Uint8Array): Promise<Page[]> {
  // The library would read what it can of a file that is cut off, and say nothing of the rest.
  if (!Buffer.from(bytes.subarray(-TAIL_BYTES)).includes('%%EOF')) throw damagedFile();
  let pdf: Awaited<ReturnType<typeof getDocumentProxy>> | undefined;
  try {
    // It takes over the bytes that it is given, hence the copy. No picture is needed, so none is decoded.
    pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0, maxImageSize: 1, disableFontFace: true });
    const { OPS } = await getResolvedPDFJS();
    const pages: Page[] = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      const viewport = page.getViewport({ scale: 1 });
      const content = await page.getTextContent();
      // Listing what a page draws is slow, but it is what loads the names of its fonts.
      const drawing = Object.keys(content.styles).length > 1 ? await page.getOperatorList() : undefined;
      const isBold = (font: string): boolean =>
        page.commonObjs.has(font) && /bold/i.test((page.commonObjs.get(font) as { name?: string } | null)?.name ?? '');
      const items = content.items.flatMap((item): Item[] => {
        if (!('str' in item) || item.str.trim() === '') return [];
        const [, , skew = 0, height = 0, x = 0, y = 0] = item.transform as number[];
        const [left = 0, top = 0] = viewport.convertToViewportPoint(x, y) as number[];
        const boldLength = drawing && isBold(item.fontName) ? item.str.length : 0;
        return [
          {
            text: item.str,
            left,
            right: left + item.width,
            y: top,
            size: Math.hypot(skew, height) || DEFAULT_FONT_SIZE,
            boldLength,
          },
        ];
      });
      const lines = linesOf(items);
      const hasColumns = lines.some(({ spans }) => spans.length > 1);
      const rules = hasColumns ? rulesOf(drawing ?? (await page.getOperatorList()), OPS, viewport.transform) : [];
      pages.push({ width: viewport.width, lines, rules });
      page.cleanup();
    }
    return pages;
  } catch (error) {
    if (!(error instanceof Error) || error.name !== 'PasswordException') throw damagedFile();
    throw new FileError(t('read-pdf-locked'));
  } finally {
    await pdf?.loadingTask.destroy();
  }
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
    return {
      y: longest.y,
      size: longest.size,
      spans: spansOf(
        row.sort((a, b) => a.left - b.left),
        edges,
      ),
    };
  });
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
  for (const { text, left, right, size, boldLength } of row) {
    const last = spans.at(-1);
    const gap = left - (last?.right ?? 0);
    const apart = gap > size * COLUMN_GAP || edges.has(Math.round(left));
    const afterMark = spans.length === 1 && LIST_MARK.test(last?.text ?? '') && gap < size * MAX_GAP_AFTER_MARK;
    if (!last || (apart && !afterMark)) spans.push({ text, left, right, size, boldLength });
    // Some programs make bold by printing the text twice.
    else if (gap > -size || !last.text.endsWith(text)) {
      const space = gap > size * WORD_GAP && !last.text.endsWith(' ') ? ' ' : '';
      const backwards =
        /^[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(text) && /[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(last.text.charAt(0));
      const stillBold = boldLength > 0 && (last.boldLength === last.text.length || LIST_MARK.test(last.text));
      last.text = backwards ? text + space + last.text : last.text + space + text;
      last.right = right;
      if (stillBold) last.boldLength = last.text.length;
    }
  }
  // A dash set in a column of its own only separates the two beside it.
  return spans.filter(({ text }, at) => at === 0 || at === spans.length - 1 || !/^[-–—=:→]$/.test(text.trim()));
}

export const printedText = (line: PrintedLine): string => line.spans.map(({ text }) => text.trim()).join('\t');
