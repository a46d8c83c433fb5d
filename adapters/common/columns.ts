/** A wider cell pushes the rest of its own row aside, and does not widen every other row. */
const MAX_COLUMN_WIDTH = 40;
const COLUMN_GAP = '  ';

/** Characters that take two cells in a fixed-width font: emoji, and the scripts and punctuation of East Asia. */
const WIDE = /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hangul}\u3000-\u30ff\uff01-\uff60]/u;

const graphemes = new Intl.Segmenter();

/** A table for a fixed-width font, with a line under its header. */
export function inColumns(rows: readonly (readonly string[])[], hasHeader: boolean): string {
  const cells = rows.map((row) => row.map((cell) => cell.replace(/\s+/g, ' ')));
  const widths: number[] = [];
  for (const row of cells) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, widthOf(cell))));
  }
  const rule = widths.map((width) => '─'.repeat(width));
  const pad = (cell: string, column: number): string => cell + ' '.repeat((widths[column] ?? 0) - widthOf(cell));
  const lines = hasHeader ? cells.toSpliced(1, 0, rule) : cells;
  return lines.map((row) => row.map(pad).join(COLUMN_GAP).trimEnd()).join('\n');
}

/** At most `MAX_COLUMN_WIDTH`. */
function widthOf(cell: string): number {
  let width = 0;
  for (const { segment } of graphemes.segment(cell)) {
    width += WIDE.test(segment) ? 2 : 1;
    if (width >= MAX_COLUMN_WIDTH) return MAX_COLUMN_WIDTH;
  }
  return width;
}
