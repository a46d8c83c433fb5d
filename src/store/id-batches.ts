import { and, between, type Column, inArray, type Placeholder, type SQL, sql } from 'drizzle-orm';
import type { List, ListPlaceholders } from './params.ts';
import type { Query } from './query.ts';
import type { Transaction } from './store.ts';

/** A prepared statement has a fixed number of parameters, so a set of ids is looked up this many at a time. */
const BATCH_SIZE = 100;

/** Exactly `BATCH_SIZE` ids in ascending order, padded by repeating the last. Only `runInBatches` makes one. */
export type IdBatch = readonly number[] & { readonly brand: 'IdBatch' };

/** The type of the `ids` parameter of a query that runs through `runInBatches`. */
export const idBatch: List<IdBatch> = { kind: 'list' };

const eachId = (ids: ListPlaceholders): Placeholder[] => Array.from({ length: BATCH_SIZE }, (_, index) => ids(index));

/**
 * The condition that the column is one of the ids. The redundant range keeps PostgreSQL on the column's index: its
 * planner assumes that every account is small, and would otherwise read the whole account for each batch.
 */
export const inBatch = (column: Column, ids: ListPlaceholders): SQL | undefined =>
  and(between(column, ids(0), ids(BATCH_SIZE - 1)), inArray(column, eachId(ids)));

/** The batch as a table to select from, padding included. It suits ids too far apart for the range of `inBatch`. */
export const batchTable = (ids: ListPlaceholders): SQL =>
  sql`(values ${sql.join(
    eachId(ids).map((id) => sql`(cast(${id} as bigint))`),
    sql`, `,
  )}) as ids`;

/** The only column of `batchTable`. */
export const batchTableId = sql<number>`ids.column1`;

/** Runs a query for any number of ids, lowest first, and concatenates the rows. */
export async function runInBatches<Params extends { ids: IdBatch }, Row>(
  tx: Transaction,
  run: Query<Params, Row[]>,
  ids: Iterable<number>,
  params: NoInfer<Omit<Params, 'ids'>>,
): Promise<Row[]> {
  const sorted = Float64Array.from(new Set(ids)).sort();
  const rows: Row[] = [];
  for (let from = 0; from < sorted.length; from += BATCH_SIZE) {
    if (from > 0) await tx.yieldAndMaybeCommit();
    const batch = Array.from({ length: BATCH_SIZE }, (_, index) => sorted[from + index] ?? sorted.at(-1));
    for (const row of await run(tx, { ...params, ids: batch } as unknown as Params)) rows.push(row);
  }
  return rows;
}
