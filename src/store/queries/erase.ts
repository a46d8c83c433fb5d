import { eq, getTableColumns, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { db, mine, param, queries, query } from '../query.ts';
import { bulk } from '../rows.ts';
import { TABLE_NAMES, type TableName, tables } from '../tables.ts';

const { accounts, erasures } = tables;

type Owned = PgTable & { account: PgColumn };

/** Every table that holds a user's data. A new one is erased by having an `account` column. */
export const OWNED_TABLES = TABLE_NAMES.filter((name) => 'account' in getTableColumns(tables[name]));

export const deleteAllRows = queries((name: TableName) => db.delete(tables[name]).where(mine(tables[name] as Owned)));

/** Up to `limit` of an account's rows, giving one row for each. Neither database has DELETE … LIMIT. */
export const deleteSomeRows = queries((name: TableName) => {
  const table = tables[name] as Owned;
  const columns: Record<string, PgColumn> = getTableColumns(table);
  const key = sql.join(
    bulk(name).keyColumns.map((column) => sql`${columns[column]}`),
    sql`, `,
  );
  return db
    .delete(table)
    .where(sql`(${key}) in (select ${key} from ${table} where ${mine(table)} limit ${param('limit')})`)
    .returning({ account: table.account });
});

export const deleteAccount = query(() => db.delete(accounts).where(eq(accounts.id, param('account'))));

export const waitingErasures = query(() => db.select().from(erasures));
