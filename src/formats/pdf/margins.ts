import { namesColumns } from '../table/header.ts';
import { type Page, type PrintedLine, printedText } from './pages.ts';

const PAGE_NUMBER =
  /^(?:page|seite|página|стр\.?|p\.)? ?[-–]? ?\d{1,4} ?[-–]?(?: ?(?:\/|of|von|de|sur|из) ?\d{1,4})?$/i;
const DEPTH = 2;
/** In points: the text of a page seldom starts higher. */
const TOP_MARGIN = 56;

const shapeOf = (line: PrintedLine): string => `${Math.round(line.y / 4)} ${printedText(line).replace(/\d+/g, '0')}`;

const isOuter = (at: number, lines: PrintedLine[]): boolean => at < DEPTH || at >= lines.length - DEPTH;

/** With one page nothing recurs, so only its place shows a running head. */
function standsInTopMargin([head, first, second]: PrintedLine[]): boolean {
  if (!head || !first || !second || head.pieces.length > 1) return false;
  return head.y < TOP_MARGIN && first.y - head.y > Math.max(head.size * 2.2, (second.y - first.y) * 1.5);
}

/** Takes page numbers and running heads and feet off the pages, and gives the text of each kind once. */
export function trimMargins(pages: Page[]): string[] {
  const counts = new Map<string, number>();
  const inner = new Set<string>();
  const wordsOf = (line: PrintedLine): string => shapeOf(line).replace(/^\S+/, '');
  for (const { lines } of pages) {
    for (const [at, line] of lines.entries()) {
      if (isOuter(at, lines)) counts.set(shapeOf(line), (counts.get(shapeOf(line)) ?? 0) + 1);
      else inner.add(wordsOf(line));
    }
  }
  const dropped = new Map<string, string>();
  for (const page of pages) {
    page.lines = page.lines.filter((line, at, lines) => {
      const text = printedText(line);
      if (!isOuter(at, lines)) return true;
      const neighbour = lines[at === 0 ? 1 : at - 1];
      const apart = !neighbour || Math.abs(neighbour.y - line.y) > line.size * 2.2;
      if ((at === 0 || at === lines.length - 1) && apart && PAGE_NUMBER.test(text)) return false;
      const recurs = (counts.get(shapeOf(line)) ?? 0) >= Math.max(2, pages.length / 2) && !inner.has(wordsOf(line));
      // A table's header recurs too, and is needed to read the table.
      const isHead = pages.length === 1 && at === 0 && standsInTopMargin(lines);
      if (
        !(recurs || isHead) ||
        (!apart && line.pieces.length > 1) ||
        namesColumns({ line: 0, cells: text.split('\t') })
      )
        return true;
      if (!dropped.has(shapeOf(line))) dropped.set(shapeOf(line), text);
      return false;
    });
  }
  return [...dropped.values()];
}
