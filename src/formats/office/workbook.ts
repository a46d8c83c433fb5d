import { isDeepStrictEqual } from 'node:util';
import { sentences, t } from '../../protocol/phrase.ts';
import { type Archive, damagedFile } from '../archive.ts';
import { deckNameOf } from '../deck-name.ts';
import { type Document, plainLine } from '../document/document.ts';
import { readingsOf } from '../document/read-document.ts';
import type { FileLimits, Guess, ParsedFile, Problem, Source } from '../format.ts';
import { child, children, type Element } from '../markup.ts';
import { emptyResult, mergeResults, type ParseResult } from '../parse-result.ts';
import { quote } from '../quote.ts';
import { chooseReading } from '../readings/choose.ts';
import { PROSE } from '../readings/reading.ts';
import { withSharedRows } from '../table/shared-columns.ts';
import { countFilled, hasStyledHeader, isFilled, type Row, type Table } from '../table/table.ts';
import { type CellContext, displayed, readStyles, stringOf } from './cells.ts';
import { attribute, readPart, relatedParts } from './package.ts';

/** Cells further right than this follow on without their gaps, so that one far cell costs no memory. */
export const WIDEST = 200;
export const LAST_ROW = 1_048_576;
const MAX_SHEETS_DESCRIBED = 3;

export interface Sheet {
  name: string;
  rows: Row[];
  problems: Problem[];
  hidden: boolean;
}

/** The sheets that are not empty. */
export function readSheets(archive: Archive, limits: FileLimits): Sheet[] {
  const part = (name: string): Element | undefined => readPart(archive, name, limits);
  const workbook = part('xl/workbook.xml');
  const parts = relatedParts(archive, 'xl', 'workbook.xml', limits);
  const context: CellContext = {
    strings: children(part('xl/sharedStrings.xml'), 'si').map(stringOf),
    styles: readStyles(part('xl/styles.xml')),
    from1904: ['1', 'true'].includes(child(workbook, 'workbookPr')?.attributes.date1904 ?? ''),
  };
  const seen = new Set<string>();
  return children(child(workbook, 'sheets')).flatMap((sheet) => {
    const target = parts.get(attribute(sheet, 'id') ?? '') ?? '';
    const content = seen.has(target) ? undefined : part(target);
    if (!content) throw damagedFile();
    seen.add(target);
    const problems: Problem[] = [];
    const rows = rowsOf(content, context, problems);
    fillMerged(content, rows);
    const { name = '', state = 'visible' } = sheet.attributes;
    return rows.length === 0 ? [] : [{ name, rows, problems, hidden: state !== 'visible' }];
  });
}

/** An .xlsx file. */
export function readWorkbook(archive: Archive, source: Source): ParsedFile {
  const hasPictures = archive.names.some((name) => name.startsWith('xl/media/'));
  return { format: 'xlsx', media: [], ...cardsOfSheets(readSheets(archive, source.limits), source, hasPictures) };
}

/** Where several sheets hold cards, each becomes a sub-deck. */
export function cardsOfSheets(sheets: Sheet[], source: Source, hasPictures: boolean): ParseResult {
  // A row's number does not say which sheet it is on, so only a lone sheet takes fixes.
  const shown = sheets.filter(({ hidden }) => !hidden);
  const settings = shown.length > 1 ? { ...source, overrides: { ...source.overrides, fixes: undefined } } : source;
  const tables = withSharedRows(
    shown.map(({ rows }) => ({ rows, header: hasStyledHeader(rows) ? 'styled' : undefined })),
  );
  const read = shown.map(({ name, problems }, at) => {
    const result = readSheet(tables[at] as Table, settings);
    return { name, ...result, problems: result.problems.concat(problems) };
  });
  const withCards = read.filter(({ notes }) => notes.length > 0);
  const result = mergeResults(
    shown.length > 1 ? withCards.map((sheet) => inSheet(sheet, withCards.length > 1, source.name)) : read,
  );
  result.guesses = result.guesses.map((guess) => (guess.about === 'columns' ? forEachSheet(guess, withCards) : guess));
  for (const { name, hidden } of sheets) {
    if (!hidden && (shown.length === 1 || withCards.some((sheet) => sheet.name === name))) continue;
    result.problems.push({
      message: t(hidden ? 'read-excel-sheet-hidden' : 'read-excel-sheet-no-cards', { name: quote(name) }),
      minor: true,
    });
  }
  if (hasPictures) result.problems.push({ message: t('read-excel-pictures'), minor: true });
  return result;
}

/** Cards are not drafted from a spreadsheet, so a sheet of prose holds none. */
function readSheet(table: Table, source: Source): ParseResult {
  const readings = readingsOf(documentOf(table, source), source, 'xlsx');
  const cards = readings.filter(({ name }) => name !== PROSE);
  // The reading that the user named may suit only some of the sheets.
  const reading = cards.find(({ name }) => name === source.overrides.reading)?.name;
  return cards.length === 0 ? emptyResult() : chooseReading(cards, { ...source.overrides, reading });
}

/** Where the sheets do not all use the same columns, says which use which. */
function forEachSheet(guess: Guess, sheets: (ParseResult & { name: string })[]): Guess {
  const choices = sheets.map(({ name, guesses }) => ({
    name,
    message: guesses.find(({ about }) => about === 'columns')?.message,
  }));
  if (choices.every(({ message }) => isDeepStrictEqual(message, guess.message))) return guess;
  const described = choices.flatMap(({ name, message }) =>
    message ? [t('read-excel-problem-in-sheet', { name: quote(name), problem: message })] : [],
  );
  return { ...guess, message: sentences(...described.slice(0, MAX_SHEETS_DESCRIBED)) };
}

function inSheet(sheet: ParseResult & { name: string }, asSubDeck: boolean, fileName: string): ParseResult {
  if (asSubDeck) for (const note of sheet.notes) note.deck ??= `${deckNameOf(fileName)}::${sheet.name}`;
  const problems = sheet.problems.map(({ source, ...problem }) => ({
    ...problem,
    message: t('read-excel-problem-in-sheet', { name: quote(sheet.name), problem: problem.message }),
  }));
  return { ...sheet, problems };
}

/** Lines are numbered as the sheet's rows are. A list pasted into one column is read as text. */
function documentOf(table: Table, { overrides }: Source): Document {
  const { rows } = table;
  if (rows.some((row) => countFilled(row) > 1)) return { lines: [], tables: [table], markup: false };
  const texts = new Map(rows.map((row) => [row.line, row.cells.find(isFilled)?.replaceAll('\n', ' ')]));
  const lines = Array.from({ length: rows.at(-1)?.line ?? 0 }, (_, at) =>
    plainLine(at + 1, overrides.fixes?.[at + 1] ?? texts.get(at + 1) ?? ''),
  );
  return { lines, tables: [], markup: false };
}

function rowsOf(sheet: Element, context: CellContext, problems: Problem[]): Row[] {
  let line = 0;
  return children(child(sheet, 'sheetData'), 'row').flatMap((row): Row[] => {
    line = Math.max(line + 1, Math.min(Math.trunc(Number(row.attributes.r)) || 0, LAST_ROW));
    const cells: string[] = [];
    let bold = true;
    let column = -1;
    for (const cell of children(row, 'c')) {
      column = columnOf(cell.attributes.r) ?? column + 1;
      const text = displayed(cell, context);
      if (cell.attributes.t === 'e')
        problems.push({ line, message: t('read-excel-cell-error', { text: quote(text) }) });
      if (text === '' && child(cell, 'f') && !cell.attributes.t) {
        problems.push({ line, message: t('read-excel-no-result') });
      }
      if (!isFilled(text)) continue;
      while (cells.length < Math.min(column, WIDEST)) cells.push('');
      cells.push(text);
      bold &&= context.styles[Number(cell.attributes.s)]?.bold ?? false;
    }
    return cells.length === 0 ? [] : [{ line, cells, bold, source: cells.filter(isFilled).join('\t') }];
  });
}

/** A cell merged down several rows, such as their topic, is stored in the first and shown beside them all. */
function fillMerged(sheet: Element, rows: Row[]): void {
  const ranges = children(child(sheet, 'mergeCells'));
  const byLine = new Map(ranges.length > 0 ? rows.map((row) => [row.line, row]) : []);
  for (const { attributes } of ranges) {
    const [, letters, top, bottom] = /^([A-Z])(\d+):\1(\d+)$/.exec(attributes.ref ?? '') ?? [];
    const column = columnOf(letters) ?? 0;
    const text = byLine.get(Number(top))?.cells[column];
    for (let line = Number(top) + 1; isFilled(text) && line <= Number(bottom); line++) {
      const cells = byLine.get(line)?.cells;
      if (!cells || isFilled(cells[column])) break;
      while (cells.length < column) cells.push('');
      cells[column] = text;
    }
  }
}

function columnOf(place = ''): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(place)?.[0];
  return letters === undefined
    ? undefined
    : [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}
