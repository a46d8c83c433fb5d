import type { Evidence } from '../readings/reading.ts';
import { sourceOf } from '../table/table.ts';
import { isNonCardLine } from '../text/lines.ts';
import { BOLD_LINE, type Document, type Line } from './document.ts';

/** A line counts for its length within these bounds, so that one paragraph does not outweigh a list of short words. */
const LINE_WEIGHT = { least: 40, most: 200 };
/** An introduction and a closing note may weigh this much together, or this fraction of the cards if that is more. */
const FRAME = { weight: 120, fraction: 0.4 };
/** The text between the cards of a file that they account for, as a fraction of the cards. */
const MAX_BETWEEN_CARDS = 0.15;

const bounded = (text: string): number => Math.min(Math.max(text.length, LINE_WEIGHT.least), LINE_WEIGHT.most);

/** Headings, comments, drawn lines and tables of contents belong to a file of cards as much as to notes. */
function weightOf({ heading }: Line, text: string): number {
  if (heading || !/[\p{L}\p{N}]/u.test(text) || text.includes('](#') || isNonCardLine(text)) return 0;
  return bounded(text);
}

/** How much of a document these lines are. */
export function coverageOf({ lines, tables }: Document, usedLines: Set<Line>): Pick<Evidence, 'coverage' | 'isWhole'> {
  const rows = new Map(tables.flatMap((table) => table.rows.map((row) => [row.line, row])));
  let [used, above, between, below] = [0, 0, 0, 0];
  for (const line of lines) {
    const row = rows.get(line.number);
    const weight = weightOf(line, row ? sourceOf(row) : line.text);
    if (usedLines.has(line)) {
      // A line in bold may be a whole card.
      used += weight || (line.heading === BOLD_LINE ? bounded(line.text) : line.heading ? LINE_WEIGHT.least : 0);
      between += below;
      below = 0;
    } else if (used === 0) above += weight;
    else below += weight;
  }
  const total = used + above + between + below;
  const hasOnlyFrame = above + below <= Math.max(FRAME.weight, used * FRAME.fraction);
  return { coverage: total === 0 ? 1 : used / total, isWhole: hasOnlyFrame && between <= used * MAX_BETWEEN_CARDS };
}
