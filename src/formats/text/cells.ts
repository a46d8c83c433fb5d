import { t } from '../../protocol/phrase.ts';
import type { Problem } from '../format.ts';
import { fractionOf } from '../parse-result.ts';
import { quote } from '../quote.ts';
import { isHeaderRow } from '../table/header.ts';
import { countFilled, isFilled, mostFrequent, type Row, sampleEvenly } from '../table/table.ts';
import { sampleOf } from './lines.ts';
import { splitRows } from './rows.ts';

/** Splits at a tab, comma, semicolon or pipe, and repairs the usual irregularities of a table typed by hand. */
export function splitCells(text: string, char: string, list: boolean, problems: Problem[]): Row[] {
  const rows = splitRows(text, { separator: char, quoting: usesQuoting(text, char), list });
  const sample = sampleEvenly(rows).filter((row) => countFilled(row) > 1);
  const header = rows.slice(0, 5).find(isHeaderRow);
  if (header && header.cells.length > 2) return rows;
  if (char === '\t') closeGaps(rows, sample);
  else if (header || holdsPairs(sample)) {
    for (const row of rows) if (row.cells.length > 2) rejoin(row, char, problems);
  }
  return rows;
}

/** Spreadsheets quote the tab-separated cells that need it, or else all. Other quotes are the writer's. */
function usesQuoting(text: string, char: string): boolean {
  if (char === ',' || char === ';') return true;
  if (!text.includes('"')) return false;
  const needsQuotes = new RegExp(`(?:^|[${char}])"[^"]*(?:""|[\\n,;${char}][^"]*"(?:$|["${char}]))`, 'm');
  const lines = sampleOf(text)
    .split('\n')
    .filter((line) => line.includes(char));
  return needsQuotes.test(text) || fractionOf(lines, (line) => line.includes(`"${char}"`)) > 0.5;
}

/** People line their answers up with as many tabs as it takes, and indent some lines. */
function closeGaps(rows: Row[], sample: Row[]): void {
  if (fractionOf(sample, (row) => countFilled(row) === 2) < 0.9 || sample.every((row) => row.cells.length === 2))
    return;
  const even = new Set(sample.map((row) => row.cells.length)).size === 1;
  if (even) return;
  for (const row of rows) if (row.cells.length > 2 && countFilled(row) === 2) row.cells = row.cells.filter(isFilled);
}

const opensWithSpace = (cell: string): boolean => /^\s+\S/.test(cell);

/** Whether the lines are pairs whose text holds the separator too, as Quizlet's do, and not a wider table. */
function holdsPairs(sample: Row[]): boolean {
  const widths = sample.map((row) => row.cells.length);
  const usual = mostFrequent(widths);
  const even = fractionOf(widths, (width) => width === usual);
  if (usual === 2 && even >= 0.75) return true;
  if (even === 1 && sample.length > 3) return false;
  const tightCells = (row: Row): number => row.cells.slice(1).filter((cell) => !opensWithSpace(cell)).length;
  return (
    fractionOf(sample, (row) => tightCells(row) === 1) >= 0.8 ||
    (even < 0.75 && fractionOf(sample, (row) => tightCells(row) === 0) >= 0.8) ||
    (usual === 2 && sample.length < 4)
  );
}

function rejoin(row: Row, char: string, problems: Problem[]): void {
  const cells = row.cells.slice(0, row.cells.findLastIndex(isFilled) + 1);
  if (cells.length <= 2 || !isFilled(cells[0])) return;
  // The one separator with no space after it is the real one: `Hello, you,Hola`.
  const tight = cells.flatMap((cell, at) => (at > 0 && !opensWithSpace(cell) ? [at] : []));
  const at = tight.length === 1 ? tight[0] : 1;
  const front = cells.slice(0, at).join(char);
  row.cells = [front, cells.slice(at).join(char)];
  if (tight.length === 1) return;
  const message = t('read-several-separators', { symbol: char, front: quote(front) });
  problems.push({ line: row.line, source: row.source, message, minor: tight.length === 0 });
}
