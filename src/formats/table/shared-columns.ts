import { caseKey } from '../../lib/notes/normalize.ts';
import { findHeader } from './header.ts';
import { type Row, sampleEvenly, type Table } from './table.ts';

/** Lets tables that have the same header be judged as one, so that their cards all ask in the same direction. */
export function withSharedRows(tables: Table[]): Table[] {
  if (tables.length < 2) return tables;
  const groups = new Map<string, Row[][]>();
  const keys = tables.map(({ rows, header }) => {
    const at = findHeader(rows, header)?.at;
    if (at === undefined) return undefined;
    const key = rows[at]?.cells.map(caseKey).join('\t') ?? '';
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(sampleEvenly(rows.slice(at + 1)));
    return key;
  });
  const shared = new Map<string | undefined, Row[]>();
  for (const [key, bodies] of groups) if (bodies.length > 1) shared.set(key, bodies.flat());
  return tables.map((table, at) => ({ ...table, sharedRows: shared.get(keys[at]) }));
}
