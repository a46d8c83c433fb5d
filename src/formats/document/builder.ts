import type { Overrides } from '../format.ts';
import { fractionOf } from '../parse-result.ts';
import { isHeaderRow } from '../table/header.ts';
import { countFilled, isFilled, type Row, sampleEvenly, type Table, widthOf } from '../table/table.ts';
import { withoutMarker } from '../text/lines.ts';
import { BARE_COLON, MEANS, splitAtAnySeparator, splitPair } from '../text/separators.ts';
import { type Document, type Line, plainLine } from './document.ts';
import { isLabelled } from './labelled.ts';
import { sliceStyles } from './styles.ts';

/** A column holds whole cards when this fraction of its lines has a separator, or this fraction has a `Q:` or `A:`. */
const WHOLE_CARDS = { minSeparated: 0.7, minLabelled: 0.4 };
const MAX_COLUMNS_CHECKED = 20;
/** Of one paragraph. Each line looks through all the paragraph's styles. */
const MAX_STYLED_LINES = 1000;

/** A row before it has a line number. */
export type GridRow = Omit<Row, 'line'>;

/** Numbers the paragraphs and table rows of a file that has no lines of its own, and applies the fixes to them. */
export class DocumentBuilder {
  readonly document: Document = { lines: [], tables: [], markup: false };
  private readonly overrides: Overrides;

  constructor(overrides: Overrides) {
    this.overrides = overrides;
  }

  addText(text: string, style: Omit<Line, 'number' | 'text' | 'masked'> = {}): void {
    const { lines } = this.document;
    let from = 0;
    for (const [at, part] of text.split('\n').entries()) {
      const number = lines.length + 1;
      const fix = this.overrides.fixes?.[number];
      const line = { ...plainLine(number, fix ?? part), ...(fix === undefined && at === 0 ? style : {}) };
      if (fix === undefined && style.styles && at < MAX_STYLED_LINES)
        line.styles = sliceStyles(style.styles, from, from + part.length);
      lines.push(line);
      from += part.length + 1;
    }
  }

  addTable(rows: GridRow[], header?: Table['header']): void {
    const labelled = rows.map(({ cells: [label = '', ...rest] }) => `${label.replace(/:\s*$/, '')}: ${rest.join(' ')}`);
    if (rows.length > 1 && fractionOf(labelled, (text) => text.trim() === ':' || isLabelled(text)) === 1) {
      for (const text of labelled) if (isLabelled(text)) this.addText(text);
      return;
    }
    if (!this.overrides.columns && isLayout(rows)) {
      for (const { cells } of rows) for (const cell of cells.filter(isFilled)) this.addText(cell);
      return;
    }
    const { lines, tables } = this.document;
    const numbered = rows.flatMap(unstack).map((row): Row => {
      lines.push(plainLine(lines.length + 1, ''));
      return { ...row, line: lines.length, source: row.cells.filter(isFilled).join('\t') };
    });
    tables.push({ rows: numbered, header });
  }
}

/** The two sides of a cell that holds a whole card. */
export function splitCell(cell: string): [string, string] | undefined {
  const text = withoutMarker(cell);
  const byColon = text.includes('://') ? undefined : splitPair(text, BARE_COLON);
  return splitAtAnySeparator(text, false) ?? byColon ?? splitPair(text, MEANS);
}

/** Whether a table only arranges text on the page: it has one column, or each of its cells holds whole cards. */
export function isLayout(allRows: GridRow[]): boolean {
  const rows = sampleEvenly(allRows).map((row) => ({ ...row, line: 0 }));
  if (rows.every((row) => countFilled(row) < 2)) return true;
  if (rows.slice(0, 3).some(isHeaderRow)) return false;
  const columns = Array.from({ length: Math.min(widthOf(rows), MAX_COLUMNS_CHECKED) }, (_, at) =>
    rows.flatMap(({ cells }) => cells[at]?.split('\n') ?? []).filter(isFilled),
  ).filter((texts) => texts.length > 0);
  const holdsCards = (texts: string[]): boolean =>
    fractionOf(texts, splitCell) >= WHOLE_CARDS.minSeparated ||
    fractionOf(texts, isLabelled) >= WHOLE_CARDS.minLabelled;
  return columns.every(holdsCards);
}

/** A whole list typed into one row: the words down one cell, and their meanings down the next. */
function unstack(row: GridRow, _at: number, rows: GridRow[]): GridRow[] {
  const stacks = row.cells.map((cell) => cell.split('\n').filter(isFilled));
  const height = stacks[0]?.length ?? 0;
  if (rows.length > 2 || height < 3 || stacks.some((stack) => stack.length !== height)) return [row];
  return Array.from({ length: height }, (_, at) => ({ cells: stacks.map((stack) => stack[at] ?? '') }));
}
