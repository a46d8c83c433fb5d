import { listed, sentences, t } from '../../protocol/phrase.ts';
import { readQuizTable } from '../apps/quiz-table/read.ts';
import type { FileNote, Overrides, Problem } from '../format.ts';
import { emptyResult, isCloze, noteAt, type ParseResult } from '../parse-result.ts';
import { listedUpTo, quote } from '../quote.ts';
import { chooseSides, type Column, nameColumns, titleOf } from './columns.ts';
import { findHeader, type Header, repeatsHeader } from './header.ts';
import { holdsNumbers, profileColumns } from './profile.ts';
import { isExportHeader, rowReader } from './row-notes.ts';
import { extractSections } from './sections.ts';
import { findSideBySide, type SideBySide } from './side-by-side.ts';
import { countFilled, isFilled, mostFrequent, type Row, sampleEvenly, sourceOf, type Table } from './table.ts';

const MAX_PAIRS_OFFERED = 3;
/** More lone lines than this above the first card may be cards that lack their answers. */
const TITLE_LINES = 4;
/** When more rows than both of these have extra cells, the cells are a sparse column and not mistakes. */
const MAX_OVERLONG = { rows: 3, oneRowIn: 10 };

/** The cards of one table, from whichever format: finds its header and its columns, and names what it leaves out. */
export function readTable(table: Table, overrides: Overrides): ParseResult {
  return (overrides.columns ? undefined : readQuizTable(table)) ?? readColumns(table, overrides);
}

function readColumns(table: Table, overrides: Overrides): ParseResult {
  const result = emptyResult();
  const { header, body, isExport } = extractHeader(table, overrides, result.problems);
  const regular = body.filter((row) => !row.pair);
  const sample = sampleEvenly(table.sharedRows ?? regular);
  const profiles = profileColumns(
    isExport || sample.every((row) => countFilled(row) < 2) ? sample : sample.filter((row) => countFilled(row) > 1),
  );
  const columns = nameColumns(profiles, header?.cells);
  if (isLog(columns) && !overrides.columns) {
    result.problems.push({ line: header?.line, message: t('read-table-is-log') });
    return result;
  }

  const sideBySide = overrides.columns ? undefined : findSideBySide(columns);
  const { used, read } = sideBySide
    ? pairsReader(sideBySide, result)
    : sidesReader(columns, isExport, overrides, result);
  for (const row of body) {
    const notes = row.pair ? [pairNote(row)] : read(row);
    if (notes.length === 0) result.problems.push(missingSide(row));
    for (const note of notes) {
      if (isFilled(note.front) && (isFilled(note.back) || note.kind === 'cloze')) result.notes.push(note);
      else result.problems.push(missingSide(row, note));
    }
  }
  if (used.size > 0) reportUnused(regular, used, header, result.problems);
  return result;
}

interface Layout {
  used: Set<number>;
  read(this: void, row: Row): FileNote[];
}

function extractHeader(
  table: Table,
  overrides: Overrides,
  problems: Problem[],
): { header?: Row; body: Row[]; isExport: boolean } {
  const rows = table.rows.filter((row, at) => row.cells.some(isFilled) || (at === 0 && table.header === 'marked'));
  let place = findHeader(rows, table.header);
  let header = place && rows[place.at];
  // Sending a line again is how the user says that it is a card.
  if (header && place?.evidence !== 'named' && overrides.fixes?.[header.line] !== undefined) place = header = undefined;
  if (header && place) reportHeader(header, place, problems);

  const firstCard = rows.findIndex((row) => countFilled(row) > 1 || isCloze(sourceOf(row)));
  const start = place?.at ?? Math.max(firstCard, 0);
  const above = rows.slice(0, start);
  const below = rows.slice(place ? start + 1 : start);
  const isExport = header !== undefined && isExportHeader(header.cells);
  for (const row of place ? above : above.slice(0, TITLE_LINES))
    row.heading ||= countFilled(row) === 1 && (place !== undefined || !/[?？]\s*$/.test(sourceOf(row)));
  if (!place) return { body: extractSections([...above, ...below], problems), isExport };

  for (const row of above) {
    const minor = row.heading || countFilled(row) < countFilled(header ?? row);
    const message = t('read-skipped-title', { text: quote(sourceOf(row)) });
    problems.push({ line: row.line, source: row.source, message, minor });
  }
  const cards = isExport ? below : below.filter((row) => !header || !repeatsHeader(row, header));
  return { header, isExport, body: isExport ? cards : extractSections(cards, problems) };
}

function reportHeader(header: Row, { evidence }: Header, problems: Problem[]): void {
  if (evidence === 'named' || countFilled(header) === 0) return;
  const { line, source } = header;
  const message = t('read-skipped-header', { text: quote(header.cells.filter(isFilled).join(', ')) });
  if (evidence === 'marked') problems.push({ line, source, message, minor: true });
  else problems.push({ line, source, message: sentences(message, t('read-header-may-be-card')) });
}

function isLog(columns: Column[]): boolean {
  const used = columns.filter(({ fill }) => fill > 0);
  return used.length > 2 && used.every(holdsNumbers) && used.some(({ role }) => role === 'number');
}

function pairNote({ line, cells, tags = [] }: Row): FileNote {
  return { ...noteAt(line, cells[0] ?? '', cells[1] ?? ''), tags: [...tags] };
}

function sidesReader(columns: Column[], isExport: boolean, overrides: Overrides, result: ParseResult): Layout {
  const sides = chooseSides(columns, overrides.columns);
  if (sides) {
    const reader = rowReader(columns, sides, isExport);
    if (sides.guess) result.guesses.push(sides.guess);
    return { used: reader.used, read: (row) => [reader.read(row)] };
  }
  if (overrides.columns && columns.length > 1) {
    const number = String(Math.max(...overrides.columns));
    result.problems.push({ message: t('read-no-such-column', { count: columns.length, number }) });
    return sidesReader(columns, isExport, {}, result);
  }
  return { used: new Set(), read: (row) => [pairNote({ ...row, cells: row.cells.filter(isFilled) })] };
}

function pairsReader({ pairs, certain }: SideBySide, result: ParseResult): Layout {
  const numbers = pairs.map((pair) => pair.map(({ index }) => String(index + 1)));
  result.guesses.push({
    about: 'columns',
    message: t('read-columns-side-by-side', { pairs: listed(numbers.map((pair) => pair.join('–'))) }),
    doubtful: !certain,
    alternatives: numbers.slice(0, MAX_PAIRS_OFFERED).map(([question, answer]) => ({
      label: t('read-button-only-columns', { question, answer }),
      value: `${question} ${answer}`,
    })),
  });
  const read = (row: Row): FileNote[] =>
    pairs
      .map((pair) => pair.map(({ index }) => row.cells[index] ?? ''))
      .filter((cells) => cells.some(isFilled))
      .map((cells) => pairNote({ ...row, cells }));
  return { used: new Set(pairs.flat().map(({ index }) => index)), read };
}

function missingSide(row: Row, note?: FileNote): Problem {
  const message = isFilled(note?.front)
    ? t('read-no-answer', { text: quote(note.front) })
    : t('read-no-question', { text: quote(sourceOf(row)) });
  return { line: row.line, source: row.source, message };
}

/** Reports an unused column once. A row with more cells than the others may be a mistake, so its line is reported. */
function reportUnused(rows: Row[], used: Set<number>, header: Row | undefined, problems: Problem[]): void {
  const usualWidth = Math.max(
    header?.cells.length ?? 0,
    mostFrequent(sampleEvenly(rows).map((row) => row.cells.length)) ?? 0,
  );
  const unused = new Set<number>();
  const overlong: Problem[] = [];
  for (const { line, source, cells } of rows) {
    for (let index = 0; index < cells.length; index++) {
      if (!isFilled(cells[index]) || used.has(index)) continue;
      if (index < usualWidth || source === undefined) unused.add(index);
      else {
        const message = t('read-extra-cells', { text: quote(cells.slice(index).join(' ')) });
        overlong.push({ line, source, message });
        break;
      }
    }
  }
  if (overlong.length > Math.max(MAX_OVERLONG.rows, rows.length / MAX_OVERLONG.oneRowIn)) unused.add(usualWidth);
  else for (const problem of overlong) problems.push(problem);
  if (unused.size === 0) return;

  const titles = [...unused]
    .sort((a, b) => a - b)
    .map((index) => {
      const example = rows.find((row) => isFilled(row.cells[index]))?.cells[index] ?? '';
      const name = header?.cells[index] ?? '';
      return isFilled(name) || example === ''
        ? t('read-unused-column', { column: titleOf({ index, name }) })
        : t('read-unused-column-with-example', { number: String(index + 1), example: quote(example) });
    });
  problems.push({ message: t('read-columns-unused', { columns: listedUpTo(titles) }), minor: true });
}
