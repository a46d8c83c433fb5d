import { isHeaderRow } from '../table/header.ts';
import { type Page, type PrintedLine, printedText } from './pages.ts';

export const PAGE_NUMBER =
  /^(?:page|seite|página|стр\.?|p\.)? ?[-–]? ?\d{1,4} ?[-–]?(?: ?(?:\/|of|von|de|sur|из) ?\d{1,4})?$/i;
/** How many lines at the top and at the bottom of a page may be its header or footer. */
const MARGIN_LINES = 2;
/** A header stands apart from the text: by this many times its font size, which is more than double spacing. */
const MIN_GAP = 2.2;
/** It is also this many times further from the text than the text's lines are from each other. */
const MIN_GAP_RATIO = 1.5;
/** In points: lines on different pages are at the same height when they round to the same multiple of this. */
const HEIGHT_STEP = 4;
/** In points: the text of a page seldom starts higher. */
const TOP_MARGIN = 56;

/** The same for a line that recurs on each page, even if it holds the page's number. */
const signatureOf = (line: PrintedLine): string =>
  `${Math.round(line.y / HEIGHT_STEP)} ${printedText(line).replace(/\d+/g, '0')}`;

const isOuter = (at: number, lines: PrintedLine[]): boolean => at < MARGIN_LINES || at >= lines.length - MARGIN_LINES;

/** With one page nothing recurs, so only its place shows a running head. */
function standsInTopMargin([head, first, second]: PrintedLine[]): boolean {
  if (!head || !first || !second || head.spans.length > 1) return false;
  return head.y < TOP_MARGIN && first.y - head.y > Math.max(head.size * MIN_GAP, (second.y - first.y) * MIN_GAP_RATIO);
}

/** Takes page numbers and running headers and footers off the pages, and returns the text of each kind once. */
export function trimMargins(pages: Page[]): string[] {
  const counts = new Map<string, number>();
  const inner = new Set<string>();
  const wordsOf = (line: PrintedLine): string => signatureOf(line).replace(/^\S+/, '');
  for (const { lines } of pages) {
    for (const [at, line] of lines.entries()) {
      if (isOuter(at, lines)) counts.set(signatureOf(line), (counts.get(signatureOf(line)) ?? 0) + 1);
      else inner.add(wordsOf(line));
    }
  }
  const dropped = new Map<string, string>();
  for (const page of pages) {
    page.lines = page.lines.filter((line, at, lines) => {
      const text = printedText(line);
      if (!isOuter(at, lines)) return true;
      const neighbour = lines[at === 0 ? 1 : at - 1];
      const apart = !neighbour || Math.abs(neighbour.y - line.y) > line.size * MIN_GAP;
      if ((at === 0 || at === lines.length - 1) && apart && PAGE_NUMBER.test(text)) return false;
      const recurs = (counts.get(signatureOf(line)) ?? 0) >= Math.max(2, pages.length / 2) && !inner.has(wordsOf(line));
      // A table's header recurs too, and is needed to read the table.
      const isHead = pages.length === 1 && at === 0 && standsInTopMargin(lines);
      if (!(recurs || isHead) || (!apart && line.spans.length > 1) || isHeaderRow({ line: 0, cells: text.split('\t') }))
        return true;
      if (!dropped.has(signatureOf(line))) dropped.set(signatureOf(line), text);
      return false;
    });
  }
  return [...dropped.values()];
}
