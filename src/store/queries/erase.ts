import { eq, getTableColumns, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { int } from '../params.ts';
import { db, forAccount, query, queryFamily } from '../query.ts';
import { bulk } from '../rows.ts';
import { TABLE_NAMES, type TableName, tables } from '../tables.ts';

const { accounts, erasures } = tables;

type AccountTable = PgTable & { account: PgColumn };

/** Every table that holds a user's data. Any table with an `account` column is included. */
export const OWNED_TABLES = TABLE_NAMES.filter((name) => 'account' in getTableColumns(tables[name]));

export const deleteAllRows = queryFamily({ account: int }, (p, name: TableName) =>
  db.delete(tables[name]).where(forAccount(tables[name] as AccountTable, p.account)),
);

/** Deletes up to `limit` of an account's rows, and returns one row for each. PostgreSQL has no DELETE … LIMIT. */
export const deleteSomeRows = queryFamily({ account: int, limit: int }, (p, name: TableName) => {
  const table = tables[name] as AccountTable;
  const columns: Record<string, PgColumn> = getTableColumns(table);
  const key = sql.join(
    bulk(name).keyColumns.map((column) => sql`${columns[column]}`),
    sql`, `,
  );
  return db
    .delete(table)
    .where(sql`(${key}) in (select ${key} from ${table} where ${forAccount(table, p.account)} limit ${p.limit})`)
    .returning({ account: table.account });
});

export const deleteAccount = query({ account: int }, (p) => db.delete(accounts).where(eq(accounts.id, p.account)));

export const waitingErasures = query({}, () => db.select().from(erasures));
