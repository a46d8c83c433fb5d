import { compileFunction } from 'node:vm';
import {
  and,
  between,
  type Column,
  eq,
  getTableColumns,
  inArray,
  is,
  isSQLWrapper,
  Param,
  Placeholder,
  type SQL,
  sql,
  type SQLWrapper,
  Table,
} from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/pg-proxy';
import type { Reader, Statement, Transaction, Value } from './store.ts';

/**
 * Drizzle writes each query once, and the drivers run it prepared. PostgreSQL's dialect serves both, so a query keeps
 * to what SQLite shares with it, and an insert gives every column.
 */
export const db = drizzle(() => Promise.reject(new Error('Queries run through the store.')), { casing: 'snake_case' });

interface Built<Result> {
  toSQL(): { sql: string; params: unknown[] };
  execute(): Promise<Result>;
}

export type Params = Record<string, Value>;

let statements = 0;

export function statementOf(sql: string): Statement {
  const onlyWrites = /^(insert|update|delete)\b/i.test(sql) && !/\breturning\b/i.test(sql);
  return { id: statements++, sql, onlyWrites };
}

/** A named parameter, for any place that takes a value. */
export const param = (name: string): SQL => sql`${sql.placeholder(name)}`;

/** The rows of the account in the `account` parameter that meet the conditions. */
export const mine = (table: { account: Column }, ...conditions: (SQLWrapper | undefined)[]): SQL | undefined =>
  and(eq(table.account, param('account')), ...conditions);

/** A query that is built when first used. It selects flat fields, or objects of fields such as whole tables. */
export function query<Result>(build: () => Built<Result>): (reader: Reader, params: Params) => Promise<Result> {
  let compiled: Compiled | undefined;
  return async (reader, params) => {
    const { statement, bind, shape } = (compiled ??= compile(build()));
    const rows = await reader.execute(statement, bind(params));
    return rows.map(shape) as Result;
  };
}

/** A family of queries that differ by a small variant, each built once. */
export function queries<Variant, Result>(
  build: (variant: Variant) => Built<Result>,
): (reader: Reader, variant: Variant, params: Params) => Promise<Result> {
  const family = new Map<string, (reader: Reader, params: Params) => Promise<Result>>();
  return (reader, variant, params) => {
    const key = JSON.stringify(variant);
    const run = family.get(key) ?? query(() => build(variant));
    family.set(key, run);
    return run(reader, params);
  };
}

const BATCH = 100;
const SLOTS = Array.from({ length: BATCH }, (_, index) => `id${index}`);

/**
 * "The column is one of the ids", for a query that runs through `forIds`. The range keeps PostgreSQL on the column's
 * index: it takes every account to be small, and would otherwise read the whole account for each batch.
 */
export const among = (column: Column): SQL | undefined =>
  and(between(column, param('low'), param('high')), inArray(column, SLOTS.map(param)));

/** The same ids as a table with one column, the last id repeated to fill it. For ids too far apart for a range. */
export const idTable = (): SQL =>
  sql`(values ${sql.join(
    SLOTS.map((slot) => sql`(cast(${param(slot)} as bigint))`),
    sql`, `,
  )}) as ids`;

export const ID = sql<number>`ids.column1`;

/** Runs a query that uses `among` or `idTable` for any number of ids, lowest first, and joins the rows. */
export async function forIds<Row>(
  tx: Transaction,
  run: (reader: Reader, params: Params) => Promise<Row[]>,
  ids: Iterable<number>,
  params: Params,
): Promise<Row[]> {
  const sorted = Float64Array.from(new Set(ids)).sort();
  const rows: Row[] = [];
  for (let from = 0; from < sorted.length; from += BATCH) {
    if (from > 0) await tx.breathe();
    const batch = sorted.subarray(from, from + BATCH);
    const high = batch.at(-1) ?? null;
    const filled: Params = { ...params, low: batch[0] ?? null, high };
    SLOTS.forEach((slot, index) => (filled[slot] = batch[index] ?? high));
    for (const row of await run(tx, filled)) rows.push(row);
  }
  return rows;
}

interface Compiled {
  statement: Statement;
  bind: (params: Params) => Value[];
  shape: (row: Value[]) => unknown;
}

type Fields = Record<string, object>;

function compile(built: Built<unknown>): Compiled {
  const { sql, params } = built.toSQL();
  const sources = params.map((source) => (is(source, Param) ? source.value : source));
  const { fields, returningFields } = (built as unknown as { config: { fields?: Fields; returningFields?: Fields } })
    .config;
  const names = sources.map((source) => (is(source, Placeholder) ? source.name : undefined));
  return {
    statement: statementOf(sql),
    shape: shaper(fields ?? returningFields ?? {}),
    bind: (given) =>
      names.map((name, index) => {
        if (name === undefined) return sources[index] as Value;
        const value = given[name];
        if (value === undefined) throw new Error(`The query has no value for ${name}.`);
        return value;
      }),
  };
}

/**
 * Turns a list of values into the object that was selected. It is compiled to an object literal, which is several times
 * quicker to make and to copy than an object filled in a loop. Only the names of our own fields go into the code.
 */
function shaper(selected: Fields): (row: Value[]) => unknown {
  let position = 0;
  function source(field: object): string {
    if (is(field, Table)) return source(getTableColumns(field));
    if (isSQLWrapper(field)) return `row[${position++}]`;
    const entries = Object.entries(field as Fields).map(([name, inner]) => `${JSON.stringify(name)}: ${source(inner)}`);
    return `{ ${entries.join(', ')} }`;
  }
  return compileFunction(`return ${source(selected)};`, ['row']) as (row: Value[]) => unknown;
}
