import { fractionOf } from '../../parse-result.ts';
import { findBands, rowsOf } from '../../pdf/grid.ts';
import type { PrintedLine } from '../../pdf/pages.ts';
import type { Rule } from '../../pdf/rules.ts';
import { isHeaderRow } from '../../table/header.ts';
import type { MarkedText, TableBlock } from '../outline.ts';
import { isFormula } from './debris.ts';
import type { Cell, Line } from './lines.ts';
import { isCaption, isListMarker, wordCount } from './markers.ts';
import { groupWhile, sameSize, usualSize } from './segments.ts';

/** Rows are no further apart than this many times the font size. */
const MAX_ROW_GAP = 3.6;
/** A cell's own lines are no further apart than this. */
const MAX_WRAP_GAP = 1.7;
/** In points. */
const EDGE_TOLERANCE = 2;
/** With fewer of its cells filled, or of its rows lined up, it is the scattered labels of a figure. */
const MIN_FILLED_FRACTION = 0.6;
const MIN_ALIGNED_FRACTION = 0.5;
/** With fewer words for each cell, it is a matrix or the scale of a graph. */
const MIN_WORDED_FRACTION = 0.15;

const isSplit = ({ cells }: Line): boolean =>
  cells.length > (isListMarker(cells[0]?.text ?? '') || /^\d{1,2}$/.test(cells[0]?.text ?? '') ? 2 : 1) ||
  (cells.length === 2 && /^\d{1,2}$/.test(cells[0]?.text ?? ''));

const linesUp = (a: Cell, b: Cell): boolean =>
  [a.left - b.left, a.right - b.right, (a.left + a.right - b.left - b.right) / 2].some(
    (shift) => Math.abs(shift) <= EDGE_TOLERANCE,
  );

/** Stretches of lines in several cells, with the wrapped lines among them. Any other line is a stretch of its own. */
function stretchesOf(lines: Line[]): Line[][] {
  let row: Line | undefined;
  return groupWhile(lines, (line, last) => {
    if (isSplit(last)) row = last;
    const gap = (line.y - last.y) / line.size;
    const crosses = row?.cells
      .slice(1)
      .some(({ left }, at) => line.left < (row?.cells[at]?.right ?? 0) && line.right > left);
    const fits = isSplit(line)
      ? gap <= MAX_ROW_GAP
      : !crosses &&
        !isCaption(line.text) &&
        sameSize(line.size, last.size) &&
        (gap <= MAX_WRAP_GAP || (gap <= MAX_ROW_GAP && line.left > (row?.cells[0]?.right ?? 0)));
    if (!fits) row = undefined;
    return row !== undefined;
  });
}

const toPrinted = ({ y, size, cells }: Line): PrintedLine => ({
  y,
  size,
  spans: cells.map(({ text, left, right }) => ({ text, left, right, size, boldLength: 0 })),
});

function toTable(lines: Line[], rules: Rule[]): TableBlock | undefined {
  const split = lines.filter(isSplit);
  // The wide gaps of justified text do not line up, though its last words do.
  const aligned = ({ cells, column }: Line, at: number): boolean =>
    [split[at - 1], split[at + 1]].some((other) =>
      cells
        .slice(1, 3)
        .some((cell) =>
          other?.cells
            .slice(1)
            .some((each) =>
              cell.right >= column.right - EDGE_TOLERANCE && wordCount(cell.text) > 0
                ? Math.abs(cell.left - each.left) <= EDGE_TOLERANCE
                : linesUp(cell, each),
            ),
        ),
    );
  if (split.length < 2 || fractionOf(split, aligned) < MIN_ALIGNED_FRACTION || fractionOf(split, isFormula) > 0.5)
    return undefined;
  const bands = findBands(split.map(toPrinted));
  if (bands.length < 2) return undefined;
  const { rows } = rowsOf({ width: 0, lines: lines.map(toPrinted), rules }, bands, usualSize(lines));
  const texts = rows.flatMap(({ cells }) => cells);
  if (
    rows.length < 2 ||
    fractionOf(texts, Boolean) < MIN_FILLED_FRACTION ||
    fractionOf(texts, wordCount) < MIN_WORDED_FRACTION
  )
    return undefined;

  const printed = new Map(lines.flatMap(({ cells }) => cells.map((cell) => [cell.text, cell.marks])));
  const mark = (text: string): MarkedText => ({ text, marks: printed.get(text) ?? [] });
  const hasHeader =
    (lines[0]?.font.bold === true && !lines.every(({ font }) => font.bold)) ||
    isHeaderRow({ line: 0, cells: rows[0]?.cells ?? [] }) ||
    hasRuleUnderFirstRow(split, rules);
  return { type: 'table', rows: rows.map(({ cells }) => cells.map(mark)), hasHeader, page: lines[0]?.column.page };
}

/** Whether a border sets the first row apart, and none the second. */
function hasRuleUnderFirstRow([first, second, third]: Line[], rules: Rule[]): boolean {
  const between = (above?: Line, below?: Line): boolean =>
    rules.some(
      ({ y, left, right }) => above && below && y > above.y && y < below.y && left < above.right && right > above.left,
    );
  return third !== undefined && between(first, second) && !between(second, third);
}

/** The lines of a column, with those that make up a table replaced by it. */
export function withTables(lines: Line[], rules: Rule[]): (Line | TableBlock)[] {
  return stretchesOf(lines).flatMap<Line | TableBlock>(
    (stretch) => (stretch.length > 1 && toTable(stretch, rules)) || stretch,
  );
}
