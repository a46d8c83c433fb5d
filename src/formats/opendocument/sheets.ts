import { t } from '../../protocol/phrase.ts';
import type { Archive } from '../archive.ts';
import type { FileLimits, Problem } from '../format.ts';
import { children, type Element } from '../markup.ts';
import { attribute } from '../office/package.ts';
import { LAST_ROW, type Sheet, WIDEST } from '../office/workbook.ts';
import { checkMarkupSize } from '../outline/limits.ts';
import { quote } from '../quote.ts';
import { isFilled, type Row } from '../table/table.ts';
import { openContent } from './package.ts';
import type { Styles } from './styles.ts';
import { spacesOf } from './text.ts';

/** A file may say that a row or a cell repeats a million times. Further copies would add no card. */
const MAX_COPIES = 20;
/** What a copied cell counts for against the limit on size, besides its text. */
const CELL_BYTES = 30;

/** The sheets of an .ods file that are not empty. It stores each cell as it is displayed. */
export function readOpenSheets(archive: Archive, limits: FileLimits): Sheet[] {
  const { body, styles } = openContent(archive, 'ods', limits);
  let size = 0;
  const charge = (text: string): void => checkMarkupSize((size += text.length + CELL_BYTES));
  return children(body, 'table').flatMap((table) => {
    const problems: Problem[] = [];
    const rows = rowsOf(table, styles, problems, charge);
    const { isHidden: hidden } = styles.lookOf(attribute(table, 'style-name'));
    return rows.length === 0 ? [] : [{ name: attribute(table, 'name') ?? '', rows, problems, hidden }];
  });
}

const countOf = (node: Element, name: string): number => Math.max(Math.trunc(Number(attribute(node, name))) || 1, 1);

/** Rows may stand in groups, and among those that are printed on each page. */
const rowsIn = (parent: Element): Element[] =>
  children(parent).flatMap((part) => (part.name === 'table-row' ? part : /row/.test(part.name) ? rowsIn(part) : []));

function rowsOf(table: Element, styles: Styles, problems: Problem[], charge: (text: string) => void): Row[] {
  const rows: Row[] = [];
  /** By column: a cell that is merged downwards, and so is shown beside several rows. */
  const merged = new Map<number, { text: string; lastLine: number }>();
  let line = 1;
  for (const row of rowsIn(table)) {
    const cells: string[] = [];
    let [column, bold, hasOwnText] = [0, true, false];
    for (const cell of children(row)) {
      const above = merged.get(column);
      const isCovered = cell.name === 'covered-table-cell';
      const text = isCovered ? (above && above.lastLine >= line ? above.text : '') : displayed(cell);
      const repeats = countOf(cell, 'number-columns-repeated');
      if (isFilled(text)) {
        while (cells.length < Math.min(column, WIDEST)) cells.push('');
        for (let copy = 0; copy < (isCovered ? 1 : Math.min(repeats, MAX_COPIES)); copy++) {
          charge(text);
          cells.push(text);
        }
      }
      if (isFilled(text) && !isCovered) {
        hasOwnText = true;
        bold &&= styles.lookOf(attribute(cell, 'style-name')).isBold;
        merged.set(column, { text, lastLine: line + countOf(cell, 'number-rows-spanned') - 1 });
        if (cell.attributes['calcext:value-type'] === 'error') {
          problems.push({ line, message: t('read-excel-cell-error', { text: quote(text) }) });
        }
      }
      column += repeats;
    }
    const repeats = countOf(row, 'number-rows-repeated');
    const copies = hasOwnText ? Math.min(repeats, MAX_COPIES) : 0;
    const source = cells.filter(isFilled).join('\t');
    for (let copy = 0; copy < copies; copy++) {
      if (copy > 0) cells.forEach(charge);
      rows.push({ line: line + copy, cells: [...cells], bold, source });
    }
    line = Math.max(line + copies, Math.min(line + repeats, LAST_ROW));
  }
  return rows;
}

function displayed(cell: Element): string {
  const paragraphs = children(cell, 'p');
  if (paragraphs.length > 0) return paragraphs.map(wordsOf).join('\n');
  // A program that writes such files may store only the value.
  return (
    ['string-value', 'value', 'date-value', 'boolean-value'].map((key) => attribute(cell, key)).find(Boolean) ?? ''
  );
}

function wordsOf(node: Element | string): string {
  if (typeof node === 'string') return node;
  if (node.name === 's') return spacesOf(node);
  return node.name === 'tab' ? '\t' : node.name === 'line-break' ? '\n' : node.content.map(wordsOf).join('');
}
