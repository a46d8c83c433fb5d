import { bulk, type Tuple } from '../../store/rows.ts';
import type { Transaction, Value } from '../../store/store.ts';

/** The tables whose changes can be undone. */
export type UndoableTable = 'decks' | 'notes' | 'cards' | 'taggings' | 'reviews' | 'sessions' | 'draftings';

type Fields = Record<string, Value>;

/** Some columns of one row. Only those are touched, so undoing an edit leaves the answers given since as they are. */
export interface Patch {
  key: Tuple;
  from: Fields;
  to: Fields;
}

/** A change to some rows of one table. It is stored as JSON and names its columns, so it survives a migration. */
export type Change = { table: UndoableTable } & (
  | { action: 'insert'; columns: string[]; rows: Tuple[] }
  | { action: 'remove'; keys: Tuple[] }
  | { action: 'patch'; patches: Patch[] }
);

/** Makes a change, and returns the change that reverses it. First writes, undo and redo all go through here. */
export async function applyChange(tx: Transaction, change: Change): Promise<Change> {
  const { table } = change;
  const rows = bulk(table);
  switch (change.action) {
    case 'insert': {
      const positions = rows.columns.map((column) => change.columns.indexOf(column));
      const tuples =
        change.columns === rows.columns
          ? change.rows
          : change.rows.map((row) => positions.map((at) => row[at] ?? null));
      return { table, action: 'remove', keys: sortKeys(await insert(tx, table, tuples)) };
    }
    case 'remove':
      return { table, action: 'insert', columns: rows.columns, rows: await rows.remove(tx, change.keys) };
    case 'patch':
      return { table, action: 'patch', patches: await patch(tx, table, change.patches) };
  }
}

export const sizeOf = (change: Change): number =>
  ('rows' in change ? change.rows : 'keys' in change ? change.keys : change.patches).length;

/** Sorts keys in place by their second column, which follows the account. */
export const sortKeys = (keys: Tuple[]): Tuple[] => keys.sort((a, b) => Number(a[1]) - Number(b[1]));

/**
 * Returns the keys of the rows inserted. Reviews and taggings have natural keys, so an existing row is a duplicate and
 * is skipped. The other tables have ids that are never reused, so a conflict is a bug and fails the transaction.
 */
async function insert(tx: Transaction, table: UndoableTable, tuples: Tuple[]): Promise<Tuple[]> {
  const rows = bulk(table);
  if (table === 'reviews' || table === 'taggings') return rows.insertMissing(tx, tuples);
  await rows.insert(tx, tuples);
  return tuples.map(rows.keyOf);
}

/** Skips a row that no longer holds the `from` values, so that undo keeps the schedule set by a later answer. */
async function patch(tx: Transaction, table: UndoableTable, patches: Patch[]): Promise<Patch[]> {
  const rows = bulk(table);
  const found = await rows.fetch(
    tx,
    patches.map(({ key }) => key),
  );
  const byKey = new Map(found.map((tuple) => [rows.keyOf(tuple).join(), tuple]));
  const changed: Tuple[] = [];
  const reverse: Patch[] = [];
  for (const { key, from, to } of patches) {
    const tuple = byKey.get(key.join());
    if (!tuple || Object.entries(from).some(([name, value]) => tuple[rows.columns.indexOf(name)] !== value)) continue;
    for (const [name, value] of Object.entries(to)) tuple[rows.columns.indexOf(name)] = value;
    changed.push(tuple);
    reverse.push({ key, from: to, to: from });
  }
  await rows.replace(tx, changed);
  return reverse;
}
