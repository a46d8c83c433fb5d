import { eq, getTableColumns, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { int } from '../params.ts';
import { db, forAccount, query, queryFamily } from '../query.ts';
import { bulk } from '../rows.ts';
import { TABLE_NAMES, type TableName, tables } from '../tables.ts';

const { accounts, erasures } = tables;

type Owned = PgTable & { account: PgColumn };

/** Every table that holds a user's data. A new one is erased by having an `account` column. */
export const OWNED_TABLES = TABLE_NAMES.filter((name) => 'account' in getTableColumns(tables[name]));

export const deleteAllRows = queryFamily({ account: int }, (p, name: TableName) =>
  db.delete(tables[name]).where(forAccount(tables[name] as Owned, p.account)),
);

/** Up to `limit` of an account's rows, giving one row for each. Neither database has DELETE … LIMIT. */
export const deleteSomeRows = queryFamily({ account: int, limit: int }, (p, name: TableName) => {
  const table = tables[name] as Owned;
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
