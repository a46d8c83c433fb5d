import { isBlank, type Line } from '../document/document.ts';
import type { Row, Table } from '../table/table.ts';
import { plainLineOf } from './inline.ts';

const unquoted = (line: Line): string => line.text.replace(/^\s*(?:> ?)*/, '').trimEnd();

const isRuleRow = (line?: Line): boolean =>
  !!line && /^[-:| >]+$/.test(line.masked.trim()) && /-/.test(line.masked) && line.masked.includes('|');

/** Markdown's tables. A row may have fewer or more cells than the header. */
export function findTables(lines: Line[]): Table[] {
  const tables: Table[] = [];
  let open: Row[] | undefined;
  for (const [at, line] of lines.entries()) {
    const hasBars = !line.code && line.text.includes('|');
    if (hasBars && !isRuleRow(line) && isRuleRow(lines[at + 1]) && !isRuleRow(lines[at - 1])) {
      tables.push({ rows: (open = []), header: 'marked' });
    }
    // A row that lost its bars, or a fix typed without them, does not end the table.
    const goesOn = hasBars || (!isBlank(line) && !line.heading && !line.code && lines[at + 1]?.text.includes('|'));
    const gap = isBlank(line) && lines[at + 1]?.text.startsWith('|') && !isRuleRow(lines[at + 2]);
    if (!goesOn && !gap) open = undefined;
    open?.push({ line: line.number, source: line.text, cells: isRuleRow(line) ? [] : cellsOf(unquoted(line)) });
  }
  return tables;
}

/** A bar inside code or a wiki link, or after a backslash, divides no cells. */
function cellsOf(row: string): string[] {
  const cells: string[] = [];
  let from = row.startsWith('|') ? 1 : 0;
  for (const { 0: token, index } of row.matchAll(/\\\||`[^`]{1,200}`|\[\[[^\]]{1,200}\]\]|\|/g)) {
    if (token !== '|' || index === 0) continue;
    cells.push(row.slice(from, index));
    from = index + 1;
  }
  if (from < row.length) cells.push(row.slice(from));
  return cells.map((cell) => plainLineOf(cell.trim().replaceAll('\\|', '|')));
}
