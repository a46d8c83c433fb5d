/** Columns are in the same language when their letters are this many times more alike than those of other columns. */
const MIN_LIKENESS_RATIO = 1.15;

/**
 * Finds a word list that is printed in several pairs of columns to fill the page, and gives one pair under another. A
 * header that repeats shows it. Without one, every other column must look like the same language, which the forms of
 * a verb or the properties of a thing do not.
 */
export function pairsSideBySide<Cell>(
  rows: Cell[][],
  textOf: (cell: Cell | undefined) => string,
  hasHeader: boolean,
): { rows: Cell[][]; hasHeader: boolean } | undefined {
  const [first = []] = rows;
  if (first.length < 4 || first.length % 2 !== 0) return undefined;
  const stacked = (body: Cell[][]): Cell[][] =>
    first.flatMap((_, column) => (column % 2 === 0 ? body.map((row) => row.slice(column, column + 2)) : []));
  if (first.every((cell, column) => textOf(cell) === textOf(first[column % 2]))) {
    return { rows: [first.slice(0, 2), ...stacked(rows.slice(1))], hasHeader: true };
  }
  if (hasHeader) return undefined;
  const columns = first.map((_, column) => rows.map((row) => textOf(row[column]).toLowerCase()));
  const [a = [], b = [], c = [], d = []] = columns;
  const alternate = likeness(a, c) + likeness(b, d);
  const otherwise = Math.max(likeness(a, b) + likeness(c, d), likeness(a, d) + likeness(b, c));
  const sameRow = (these: string[], those: string[]): number =>
    these.filter((text, at) => text && text.slice(0, 2) === those[at]?.slice(0, 2)).length;
  const areForms = Math.max(sameRow(a, b), sameRow(b, c)) > rows.length * 0.6;
  return alternate > otherwise * MIN_LIKENESS_RATIO && !areForms ? { rows: stacked(rows), hasHeader } : undefined;
}

/** The cosine of the counts of each pair of letters, from 0 to 1. */
function likeness(these: string[], those: string[]): number {
  const [a, b] = [countLetterPairs(these), countLetterPairs(those)];
  const dot = (x: Map<string, number>, y: Map<string, number>): number =>
    [...x].reduce((sum, [pair, count]) => sum + count * (y.get(pair) ?? 0), 0);
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b) || 1);
}

function countLetterPairs(cells: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  const text = ` ${cells.join(' ')} `;
  for (let at = 0; at + 1 < text.length; at++)
    counts.set(text.slice(at, at + 2), (counts.get(text.slice(at, at + 2)) ?? 0) + 1);
  return counts;
}
