export interface Row {
  /** From 1. */
  line: number;
  cells: string[];
  /** The row as it stands in a text file. */
  source?: string;
  /** From the topic or section that the row stands under. */
  tags?: string[];
  /** All of its text is in bold. */
  bold?: boolean;
  /** Set apart as a heading: by spanning the table, by its size or by marks around it. */
  heading?: boolean;
  /** The two cells are question and answer, whichever columns the other rows use. */
  pair?: boolean;
}

/** Rows of cells, from whichever format. */
export interface Table {
  rows: Row[];
  /**
   * What the format says of the first row. `marked` is Markdown's header row, `styled` is bold above plain rows,
   * and `none` is a format that has no header.
   */
  header?: 'marked' | 'styled' | 'none';
  /** The rows of all the tables that have this one's header, so that the same columns are chosen in each. */
  sharedRows?: Row[];
}

const SAMPLE_SIZE = 300;
/** Enough rows to tell a bold header from a table that is bold throughout. */
const STYLE_SAMPLE_ROWS = 20;

export const isFilled = (cell: string | undefined): cell is string => cell !== undefined && cell.trim() !== '';

export function countFilled({ cells }: Row): number {
  let count = 0;
  for (const cell of cells) if (isFilled(cell)) count++;
  return count;
}

export const sourceOf = (row: Row): string => row.source ?? row.cells.filter(isFilled).join('\t');

export const widthOf = (rows: Row[]): number => rows.reduce((width, row) => Math.max(width, row.cells.length), 0);

/** Up to `size` items from all over a list, so that deciding costs the same for any length. */
export function sampleEvenly<T>(items: T[], size = SAMPLE_SIZE): T[] {
  if (items.length <= size) return items;
  return Array.from({ length: size }, (_, at) => items[Math.floor((at * items.length) / size)] as T);
}

export function mostFrequent<T>(items: T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Whether the first full row is in bold, and the rows below it are not. */
export function hasStyledHeader(rows: Omit<Row, 'line'>[]): boolean {
  const [first, ...rest] = rows.slice(0, STYLE_SAMPLE_ROWS).filter(({ cells }) => cells.filter(isFilled).length > 1);
  return first?.bold === true && rest.length > 0 && rest.filter(({ bold }) => bold).length < rest.length / 2;
}
