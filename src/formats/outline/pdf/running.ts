import { PAGE_NUMBER } from '../../pdf/margins.ts';
import { isHeaderRow } from '../../table/header.ts';
import { chapterLabel } from './markers.ts';
import { baselinesOf, groupWhile, type Segment } from './segments.ts';

/** A page, while what is no part of its text is taken off. */
export interface Sheet {
  /** From 1. */
  number: number;
  height: number;
  segments: Segment[];
}

/** The fraction of a page's height, at its top and at its bottom, where a running head may stand. */
const MARGIN_FRACTION = 0.16;
const MAX_MARGIN_LINES = 3;
/** A running head is further than this many times its font size from the text. */
const MIN_GAP = 1.7;
/** In points. */
const SAME_HEIGHT = 2;
/** A head recurs within this many pages, even if it alternates with another and skips a chapter's first page. */
const NEARBY_PAGES = 4;
/** When this fraction of the lines at one height are running heads, so are the rest: those of short chapters. */
const MIN_RUNNING_FRACTION = 0.5;
/** Larger text, against the body, is a heading unless it is on most pages. */
const MAX_SCALE = 1.15;
const ROMAN_NUMBER = /^(?=[ivxl])l?x{0,3}(?:ix|iv|v?i{0,3})$/i;

interface Candidate {
  page: number;
  y: number;
  segments: Segment[];
  /** Its words without their numbers, and how far a number at either end is from the page's. */
  keys: string[];
}

const textOf = (row: Segment[]): string => row.map(({ text }) => text.trim()).join(' ');

/** The outermost lines, as far as a gap that sets them apart. `rows` goes from the edge of the page inwards. */
function outerRows(rows: Segment[][], inMargin: (y: number) => boolean): Segment[][] {
  const last = rows.slice(0, MAX_MARGIN_LINES).findLastIndex(([first], at) => {
    const next = rows[at + 1]?.[0];
    return first && inMargin(first.y) && (!next || Math.abs(next.y - first.y) > first.size * MIN_GAP);
  });
  return rows.slice(0, last + 1);
}

function candidatesOf({ number, height, segments }: Sheet): Candidate[] {
  const rows = baselinesOf(segments);
  const outer = new Set([
    ...outerRows(rows, (y) => y < height * MARGIN_FRACTION),
    ...outerRows(rows.toReversed(), (y) => y > height * (1 - MARGIN_FRACTION)),
  ]);
  return [...outer]
    .filter((row) => !isHeaderRow({ line: 0, cells: row.map(({ text }) => text) }))
    .map((row) => {
      const text = textOf(row);
      const ends = [/^\d{1,4}(?= |$)/.exec(text), /(?<= )\d{1,4}$/.exec(text)];
      const offsets = ends.flatMap((end) => (end ? [`#${Number(end[0]) - number}`] : []));
      return { page: number, y: row[0]?.y ?? 0, segments: row, keys: [text.replace(/[\d\s]+/g, ''), ...offsets] };
    });
}

function isPageNumber({ segments }: Candidate): boolean {
  const text = textOf(segments);
  return PAGE_NUMBER.test(text) || ROMAN_NUMBER.test(text) || /^第 ?\d{1,4} ?页/.test(text);
}

/** Takes page numbers, running heads, footers and navigation bars off the pages. */
export function trimRunningHeads(sheets: Sheet[], bodySize: number, slides: boolean): void {
  const candidates = sheets.flatMap(candidatesOf).sort((a, b) => a.y - b.y);
  const dropped = new Set<Segment>();
  for (const level of groupWhile(candidates, (next, _, [first = next]) => next.y - first.y <= SAME_HEIGHT)) {
    const pagesByKey = new Map<string, Set<number>>();
    for (const { keys, page } of level) {
      for (const key of keys) pagesByKey.set(key, (pagesByKey.get(key) ?? new Set<number>()).add(page));
    }
    const isSmall = ({ segments }: Candidate): boolean =>
      segments.some(({ size }) => (slides ? size * MAX_SCALE < bodySize : size <= bodySize * MAX_SCALE));
    const recurs = (candidate: Candidate): boolean =>
      candidate.keys.some((key) => {
        const pages = pagesByKey.get(key) ?? new Set();
        // Slides share titles, and the first pages of short chapters differ only in their numbers.
        if (!isSmall(candidate))
          return !slides && pages.size > Math.max(2, sheets.length / 2) && !chapterLabel(textOf(candidate.segments));
        return Array.from({ length: NEARBY_PAGES }, (_, at) => at + 1).some(
          (distance) => pages.has(candidate.page - distance) || pages.has(candidate.page + distance),
        );
      });
    const running = new Set(level.filter((candidate) => isPageNumber(candidate) || recurs(candidate)));
    const allRun = running.size > 2 && running.size >= level.length * MIN_RUNNING_FRACTION;
    for (const candidate of level) {
      if (running.has(candidate) || (allRun && isSmall(candidate)))
        candidate.segments.forEach((each) => dropped.add(each));
    }
  }
  for (const sheet of sheets) sheet.segments = sheet.segments.filter((segment) => !dropped.has(segment));
}
