import { and, between, eq, getTableColumns, inArray, or, type SQL, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import { getTableConfig, type PgColumn, type PgTable } from 'drizzle-orm/pg-core';
import { db, statementOf } from './query.ts';
import type { Statement, Transaction, Value } from './store.ts';
import { type Row, tableOf, type TableRef } from './tables.ts';

/** A row as its values in column order, or a key as those of the primary key. */
export type Tuple = Value[];

/** Rows per prepared statement. Any count is a sum of these. */
const BATCH_SIZES = [100, 10, 1];

type Action = 'insert' | 'insertMissing' | 'replace' | 'fetch' | 'remove';

/** Whole rows of any table by primary key, in bulk. Undo, `copy` and plain inserts all use it. */
export class Bulk {
  readonly columns: string[];
  readonly keyColumns: string[];
  readonly #table: PgTable;
  readonly #byName: Record<string, PgColumn>;
  readonly #keyAt: number[];
  readonly #statements = new Map<string, Statement>();

  constructor(table: PgTable) {
    this.#table = table;
    this.#byName = getTableColumns(this.#table);
    this.columns = Object.keys(this.#byName);
    const { primaryKeys, columns } = getTableConfig(this.#table);
    this.keyColumns = (primaryKeys[0]?.columns ?? columns.filter((column) => column.primary)).map(({ name }) => name);
    this.#keyAt = this.keyColumns.map((column) => this.columns.indexOf(column));
  }

  tupleOf = (row: object): Tuple => this.columns.map((column) => (row as Record<string, Value>)[column] ?? null);

  keyOf = (tuple: Tuple): Tuple => this.#keyAt.map((index) => tuple[index] ?? null);

  /** A row whose key exists fails the transaction. */
  async insert(tx: Transaction, tuples: Tuple[]): Promise<void> {
    await this.#run(tx, 'insert', tuples, concat);
  }

  /** Skips rows whose key exists, and returns the keys of those that were inserted. */
  insertMissing(tx: Transaction, tuples: Tuple[]): Promise<Tuple[]> {
    return this.#run(tx, 'insertMissing', tuples, concat);
  }

  async replace(tx: Transaction, tuples: Tuple[]): Promise<void> {
    await this.#run(tx, 'replace', tuples, concat);
  }

  /** The keys belong to one account, in a table whose key is the account, a number, and perhaps more. */
  fetch(tx: Transaction, keys: Tuple[]): Promise<Tuple[]> {
    return this.#run(tx, 'fetch', keys, bindKeys);
  }

  /** Takes keys as `fetch` does, and returns the deleted rows. */
  remove(tx: Transaction, keys: Tuple[]): Promise<Tuple[]> {
    return this.#run(tx, 'remove', keys, bindKeys);
  }

  async #run(tx: Transaction, action: Action, tuples: Tuple[], bind: (batch: Tuple[]) => Value[]): Promise<Tuple[]> {
    const results: Tuple[] = [];
    let from = 0;
    for (const size of BATCH_SIZES) {
      for (; from + size <= tuples.length; from += size) {
        const name = `${action} ${size}`;
        const statement = this.#statements.get(name) ?? statementOf(this.#sql(action, size));
        this.#statements.set(name, statement);
        results.push(...(await tx.execute(statement, bind(tuples.slice(from, from + size)))));
      }
    }
    return results;
  }

  #sql(action: Action, size: number): string {
    const table = this.#table;
    const key = this.keyColumns.map((name) => this.#byName[name] as PgColumn);
    if (action === 'fetch') return db.select().from(table).where(matching(key, size)).toSQL().sql;
    if (action === 'remove') return db.delete(table).where(matching(key, size)).returning().toSQL().sql;
    const row = Object.fromEntries(this.columns.map((name) => [name, placeholder()]));
    const insert = db.insert(table).values(Array.from({ length: size }, () => row));
    if (action === 'insert') return insert.toSQL().sql;
    if (action === 'insertMissing') {
      const keyFields = Object.fromEntries(key.map((column) => [column.name, column]));
      return insert.onConflictDoNothing().returning(keyFields).toSQL().sql;
    }
    const others = this.columns.filter((name) => !this.keyColumns.includes(name));
    const set = Object.fromEntries(others.map((name) => [name, sql`excluded.${sql.identifier(toSnakeCase(name))}`]));
    return insert.onConflictDoUpdate({ target: key, set }).toSQL().sql;
  }
}

const placeholder = (): SQL => sql`${sql.placeholder('value')}`;

function concat(tuples: Tuple[]): Value[] {
  return ([] as Value[]).concat(...tuples);
}

/** The condition that `bindKeys` fills in. The range is there for the reason given at `inBatch`. */
function matching([account, id, ...rest]: PgColumn[], size: number): SQL | undefined {
  if (!account || !id) throw new Error('This table is not keyed by account and number.');
  const times = (make: () => SQL | undefined): SQL[] => Array.from({ length: size }, make) as SQL[];
  const whole = (): SQL | undefined => and(...[id, ...rest].map((column) => eq(column, placeholder())));
  return and(
    eq(account, placeholder()),
    between(id, placeholder(), placeholder()),
    inArray(id, times(placeholder)),
    rest.length > 0 ? or(...times(whole)) : undefined,
  );
}

function bindKeys(keys: Tuple[]): Value[] {
  const ids = keys.map((key) => key[1] as number);
  const [account = null, , more] = keys[0] ?? [];
  const wholeKeys = more === undefined ? [] : concat(keys.map((key) => key.slice(1)));
  return [account, Math.min(...ids), Math.max(...ids), ...ids, ...wholeKeys];
}

const bulks = new Map<PgTable, Bulk>();

export function bulk(ref: TableRef): Bulk {
  const table = tableOf(ref);
  const made = bulks.get(table) ?? new Bulk(table);
  bulks.set(table, made);
  return made;
}

/** Adds new rows. One whose key exists fails the transaction. Undo does not see it: use the journal for that. */
export function insertRows<Ref extends TableRef>(tx: Transaction, ref: Ref, rows: Row<Ref>[]): Promise<void> {
  const table = bulk(ref);
  return table.insert(tx, rows.map(table.tupleOf));
}

/** Saves rows over any with the same key. For rows that must be new, use `insertRows`. Undo does not see it. */
export function upsertRows<Ref extends TableRef>(tx: Transaction, ref: Ref, rows: Row<Ref>[]): Promise<void> {
  const table = bulk(ref);
  return table.replace(tx, rows.map(table.tupleOf));
}
