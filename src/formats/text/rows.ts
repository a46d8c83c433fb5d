import type { Row } from '../table/table.ts';
import { markerLength } from './lines.ts';

/** Quotes inside a quoted cell that nobody doubled, as Know-It-All writes them: `"Say "hi", then go"`. */
const UNDOUBLED = /"((?:[^"\n]{0,300} "[^"\n]{1,300}"){1,5}[^"\n]{0,300})"/y;

export interface RowOptions {
  separator: string;
  /** Whether quotes around a cell are CSV's, or the writer's own. */
  quoting: boolean;
  /** The number or bullet that opens a line is left out. */
  list: boolean;
}

/**
 * Splits text into rows of cells, leaving out blank lines. It differs from a CSV library in one way that matters for
 * typed notes: a quote that does not close like a cell's is text, and never swallows the lines after it.
 */
export function splitRows(text: string, { separator, quoting, list }: RowOptions): Row[] {
  const rows: Row[] = [];
  let line = 1;
  for (let start = 0; start < text.length; line++) {
    let end = endOfLine(text, start);
    let source = text.slice(start, end);
    if (source.trim() !== '') {
      const from = list ? markerLength(source) : 0;
      const quoted = quoting && source.includes('"') ? quotedRow(text, start + from, separator) : undefined;
      if (quoted) source = text.slice(start, (end = quoted.end));
      rows.push({ line, source, cells: quoted?.cells ?? source.slice(from).split(separator) });
      if (quoted) line += countLineEnds(source);
    }
    start = end + 1;
  }
  return rows;
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

function quotedRow(text: string, start: number, separator: string): { cells: string[]; end: number } | undefined {
  const cells: string[] = [];
  let spansLines = false;
  let at = start;
  for (; ; at++) {
    const quoted = quotedCell(text, at, separator);
    const from = at;
    if (quoted) at = quoted.end;
    else while (!endsCell(text, at, separator)) at++;
    cells.push(quoted?.value ?? text.slice(from, at));
    spansLines ||= quoted?.value.includes('\n') ?? false;
    if (text[at] !== separator) break;
  }
  // A stray quote that met an inch mark further down makes one cell out of several rows.
  const swallowed = spansLines && cells.length === 1 && text.slice(start, endOfLine(text, start)).includes(separator);
  return swallowed ? undefined : { cells, end: at };
}

function endsCell(text: string, at: number, separator: string): boolean {
  return at >= text.length || text[at] === separator || text[at] === '\n';
}

function skipSpaces(text: string, from: number): number {
  let at = from;
  while (text[at] === ' ' || text[at] === '\u00a0') at++;
  return at;
}

function quotedCell(text: string, start: number, separator: string): { value: string; end: number } | undefined {
  const open = skipSpaces(text, start);
  if (text[open] !== '"') return undefined;
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  if (close < 0) return undefined;

  const end = skipSpaces(text, close + 1);
  if (endsCell(text, end, separator)) {
    const value = text.slice(open + 1, close);
    if (separator === '\t' && /\n[^\n\t]+\t/.test(value)) return undefined;
    return { value: value.replaceAll('""', '"'), end };
  }
  UNDOUBLED.lastIndex = open;
  const value = UNDOUBLED.exec(text)?.[1];
  const fits = value?.includes(separator) && endsCell(text, UNDOUBLED.lastIndex, separator);
  return value && fits ? { value, end: UNDOUBLED.lastIndex } : undefined;
}
