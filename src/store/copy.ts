import { createHash } from 'node:crypto';
import { getTableColumns, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { db, statementOf } from './query.ts';
import { bulk, type Tuple } from './rows.ts';
import { type Reader, type Statement, type Store, StoreError } from './store.ts';
import { hasBinaryColumn } from './tables.ts';

const PAGE_ROWS = 200;
/** The page size for a table that holds files, whose rows are large. */
const FILE_PAGE_ROWS = 4;

/**
 * Copies every table into an empty database in one transaction, and resolves to the rows in each. Before the commit
 * both sides are read again, so a row that was altered on the way, or a source still in use, leaves the target empty.
 */
export function copyStore(from: Store, to: Store, tables: Record<string, PgTable>): Promise<Map<string, number>> {
  return to.transaction([], async (tx) => {
    await tx.lock('copy');
    if (await holdsData(tx, tables))
      throw new StoreError('The target already holds data. Copy into a new, empty database.');
    if (!(await holdsData(from.unlockedReader, tables)))
      throw new StoreError('The source is empty. Check which comes first: FROM TO.');

    const copied = new Map<string, Summary>();
    for (const [name, table] of Object.entries(tables)) {
      copied.set(name, await summarise(from.unlockedReader, table, (page) => bulk(table).insert(tx, page)));
    }
    for (const [name, table] of Object.entries(tables)) {
      const digest = copied.get(name)?.digest;
      if ((await summarise(from.unlockedReader, table)).digest !== digest) {
        throw new StoreError('The source changed during the copy, so nothing was kept. Stop Deckhand and copy again.');
      }
      if ((await summarise(tx, table)).digest !== digest) {
        throw new StoreError(
          `The ${name} table did not read back the same, so nothing was kept. Use a UTF-8 database.`,
        );
      }
    }
    return new Map([...copied].map(([name, { rows }]) => [name, rows]));
  });
}

interface Summary {
  rows: number;
  /** The sum of the rows' hashes. It must not depend on order, since the two databases sort text differently. */
  digest: bigint;
}

async function summarise(
  reader: Reader,
  table: PgTable,
  onPage?: (page: Tuple[]) => Promise<unknown>,
): Promise<Summary> {
  const summary = { rows: 0, digest: 0n };
  for await (const page of pages(reader, table)) {
    await onPage?.(page);
    summary.rows += page.length;
    for (const row of page) summary.digest += digestOf(row);
  }
  return summary;
}

function digestOf(row: Tuple): bigint {
  const values = row.map((value) =>
    value instanceof Uint8Array ? [createHash('sha256').update(value).digest('hex')] : value,
  );
  return BigInt(`0x${createHash('sha256').update(JSON.stringify(values)).digest('hex')}`);
}

async function holdsData(reader: Reader, tables: Record<string, PgTable>): Promise<boolean> {
  for (const table of Object.values(tables)) if (!(await pages(reader, table).next()).done) return true;
  return false;
}

/** A table in the order of its key, a page at a time. */
async function* pages(reader: Reader, table: PgTable): AsyncGenerator<Tuple[]> {
  const nextPage = pageQuery(table, { afterKey: true });
  let page = await reader.execute(pageQuery(table, { afterKey: false }), []);
  for (let last = page.at(-1); last; last = page.at(-1)) {
    yield page;
    page = await reader.execute(nextPage, bulk(table).keyOf(last));
  }
}

function pageQuery(table: PgTable, { afterKey }: { afterKey: boolean }): Statement {
  const columns: Record<string, PgColumn> = getTableColumns(table);
  const { keyColumns } = bulk(table);
  const key = keyColumns.map((column) => columns[column] as PgColumn);
  const select = db
    .select()
    .from(table)
    .where(afterKey ? sql`${key} > ${keyColumns.map((column) => sql.placeholder(column))}` : undefined)
    .orderBy(...key);
  return statementOf(`${select.toSQL().sql} limit ${hasBinaryColumn(table) ? FILE_PAGE_ROWS : PAGE_ROWS}`);
}
