import { DEFAULT_LIMITS } from '../../lib/limits.ts';
import { htmlToText } from '../html.ts';
import { fractionOf } from '../parse-result.ts';
import { findHeader } from '../table/header.ts';
import { countFilled, hasStyledHeader, isFilled, mostFrequent, type Row } from '../table/table.ts';
import { splitCells } from '../text/cells.ts';
import { sampleOf } from '../text/lines.ts';
import { OutlineBuilder } from './builder.ts';
import { tidy } from './marked-text.ts';
import type { MarkedText, Outline } from './outline.ts';
import { listMarkerOf } from './text/list-markers.ts';

/** The fraction of rows that have the usual number of cells, in a file named as a table and in any other. */
const MIN_REGULAR = { named: 0.5, other: 0.9 };
const MIN_ROWS = 3;
const MAX_NAME_LENGTH = 30;

/** CSV and its like as one table. Nothing for other text, such as prose with a comma in each line. */
export function readDelimited(whole: string, fileName: string): Outline | undefined {
  const text = whole.replace(/^"?sep=."?[,;\t]*\n/i, '');
  const sample = sampleOf(text);
  const named = /\.[ct]sv$/i.test(fileName);
  const [best] = ['\t', ';', ',']
    .map((separator) => ({
      separator,
      regular: regularity(splitCells(sample, separator, false, []), separator, named),
    }))
    .sort((a, b) => b.regular - a.regular);
  if (!best || best.regular < (named ? MIN_REGULAR.named : MIN_REGULAR.other)) return undefined;
  const builder = new OutlineBuilder();
  const problems: Outline['problems'] = [];
  addRows(builder, splitCells(text, best.separator, false, problems));
  return { format: best.separator === '\t' ? 'tsv' : 'csv', blocks: builder.finish(), problems };
}

function regularity(all: Row[], separator: string, named: boolean): number {
  const rows = all.filter(({ cells }) => cells.some((cell) => cell.trim()));
  const width = mostFrequent(rows.map(({ cells }) => cells.length)) ?? 0;
  if (width < 2 || (!named && rows.length < MIN_ROWS)) return 0;
  // A person puts a space after a comma, and a tab before or after a bullet.
  const isTyped = ({ source = '' }: Row): boolean =>
    separator === '\t'
      ? listMarkerOf(source) !== undefined || source.startsWith('\t')
      : !new RegExp(`${separator}(?! |$|\\d{3}\\b)`).test(source);
  return fractionOf(rows, (row) => row.cells.length === width && (named || !isTyped(row)));
}

export function addRows(builder: OutlineBuilder, rows: Row[]): void {
  const header = findHeader(rows, hasStyledHeader(rows) ? 'styled' : undefined);
  const used = new Set(rows.flatMap(({ cells }) => cells.flatMap((cell, column) => (isFilled(cell) ? column : []))));
  const cells = rows.map((row) => row.cells.filter((_, column) => used.has(column)).map(cellOf));
  // Titles may stand above the table.
  const start = header?.at ?? rows.findIndex((row) => countFilled(row) > 1);
  for (const row of cells.splice(0, start)) builder.table([row]);
  builder.table(cells, header !== undefined || namesColumns(cells[0]));
}

const cellOf = (text: string): MarkedText =>
  tidy(/<\/(?:[biu]|div|span|p)>|<br ?\/?>|&nbsp;/.test(text) ? htmlToText(text, DEFAULT_LIMITS).text : text);

/** Two columns may be a bare list of pairs, but a wider table is of little use without a header. */
const namesColumns = (row: MarkedText[] = []): boolean =>
  row.length > 2 && row.every(({ text }) => /^\p{L}[^\d?？]*$/u.test(text) && text.length <= MAX_NAME_LENGTH);
