import {
  and,
  type Column,
  DrizzleQueryError,
  eq,
  is,
  type Placeholder,
  type SQL,
  sql,
  type SQLWrapper,
  Table,
} from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/pg-proxy';
import { type Declaration, type ParamsOf, placeholdersFor, type PlaceholdersOf, placeholderValues } from './params.ts';
import type { Reader, Statement, Value } from './store.ts';

/** Runs a query in a transaction, or on any other reader. */
export type Query<Params, Result> = (reader: Reader, params: Params) => Promise<Result>;

/** The part of a Drizzle select, insert, update or delete that is used here. */
interface Builder<Result> {
  toSQL(): { sql: string };
  prepare(name: string): { execute(values: Record<string, unknown>): Promise<Result> };
}

/**
 * Where the query that is starting must run. Drizzle passes its driver callback no context, but calls it before
 * `execute` returns, so this is set only for the length of that synchronous call.
 */
let starting: { reader: Reader; statement: Statement } | undefined;

/**
 * Builds queries for `query` and `queryFamily`. PostgreSQL's dialect serves both databases, so a query must keep to
 * the SQL that SQLite also has, and an insert must give every column.
 */
export const db = drizzle(
  async (_sql, values) => {
    if (!starting) throw new Error('A Drizzle builder cannot run by itself. Declare it with query().');
    return { rows: await starting.reader.execute(starting.statement, values as Value[]) };
  },
  { casing: 'snake_case' },
);

let nextStatementId = 0;

/** Each call makes a statement that every connection prepares and keeps, so call it once for each text. */
export function statementOf(sql: string): Statement {
  const onlyWrites = /^(insert|update|delete)\b/i.test(sql) && !/\breturning\b/i.test(sql);
  return { id: nextStatementId++, sql, onlyWrites };
}

/**
 * Declares a query and the types of its parameters. `build` gets a placeholder for each, and is called on first use.
 *
 * @example
 * const deckWithId = query({ account: int, deck: int }, (p) =>
 *   db.select().from(decks).where(forAccount(decks, p.account, eq(decks.id, p.deck))),
 * );
 * const [deck] = await deckWithId(tx, { account: 1, deck: 7 });
 */
export function query<Declared extends Declaration, Result>(
  declared: Declared,
  build: (placeholders: PlaceholdersOf<Declared>) => Builder<Result>,
): Query<ParamsOf<Declared>, Result> {
  let run: Query<Record<string, unknown>, Result> | undefined;
  return async (reader, params) => {
    run ??= prepare(build(placeholdersFor(declared)));
    return run(reader, placeholderValues(declared, params));
  };
}

/** Like `query`, for SQL that depends on a variant, such as a table or a sort order. Each is built once. */
export function queryFamily<Declared extends Declaration, Variant, Result>(
  declared: Declared,
  build: (placeholders: PlaceholdersOf<Declared>, variant: Variant) => Builder<Result>,
): (reader: Reader, variant: Variant, params: ParamsOf<Declared>) => Promise<Result> {
  const byVariant = new Map<unknown, Query<ParamsOf<Declared>, Result>>();
  return (reader, variant, params) => {
    const key = is(variant, Table) ? variant : JSON.stringify(variant);
    const run = byVariant.get(key) ?? query(declared, (placeholders) => build(placeholders, variant));
    byVariant.set(key, run);
    return run(reader, params);
  };
}

function prepare<Result>(builder: Builder<Result>): Query<Record<string, unknown>, Result> {
  const statement = statementOf(builder.toSQL().sql);
  const prepared = builder.prepare(String(statement.id));
  return (reader, values) => {
    starting = { reader, statement };
    try {
      return prepared.execute(values).catch(throwCause);
    } finally {
      starting = undefined;
    }
  };
}

/** Drizzle's wrapper hides the class of the store's error, and quotes the parameters, which hold users' text. */
function throwCause(error: unknown): never {
  throw error instanceof DrizzleQueryError && error.cause ? error.cause : error;
}

/** The condition that a row belongs to the account and meets the other conditions. */
export const forAccount = (
  table: { account: Column },
  account: Placeholder,
  ...conditions: (SQLWrapper | undefined)[]
): SQL | undefined => and(eq(table.account, account), ...conditions);

/** Placeholders by column name, in the form that an update's `set` accepts. */
export function assignments<Name extends string>(placeholders: Record<Name, Placeholder>): Record<Name, SQL> {
  const entries = Object.entries<Placeholder>(placeholders).map(([name, value]) => [name, sql`${value}`]);
  return Object.fromEntries(entries) as Record<Name, SQL>;
}
