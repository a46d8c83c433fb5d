import { eq, getTableColumns, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { int, text } from '../params.ts';
import { assignments, db, forAccount, query, queryFamily } from '../query.ts';
import { bulk } from '../rows.ts';
import { tables } from '../tables.ts';

// Deleting and moving an account's rows in any table, for erasing, linking and unlinking.

const { accounts, identities } = tables;

/** A table that holds users' data. */
export type AccountTable = PgTable & { account: PgColumn };

export const isAccountTable = (table: PgTable): table is AccountTable => 'account' in getTableColumns(table);

export const deleteAllRows = queryFamily({ account: int }, (p, table: AccountTable) =>
  db.delete(table).where(forAccount(table, p.account)),
);

/** Deletes up to `limit` of an account's rows, and returns one row for each. PostgreSQL has no DELETE … LIMIT. */
export const deleteSomeRows = queryFamily({ account: int, limit: int }, (p, table: AccountTable) => {
  const columns: Record<string, PgColumn> = getTableColumns(table);
  const key = sql.join(
    bulk(table).keyColumns.map((column) => sql`${columns[column]}`),
    sql`, `,
  );
  return db
    .delete(table)
    .where(sql`(${key}) in (select ${key} from ${table} where ${forAccount(table, p.account)} limit ${p.limit})`)
    .returning({ account: table.account });
});

export const deleteAccount = query({ account: int }, (p) => db.delete(accounts).where(eq(accounts.id, p.account)));

/** Moves all of the account's rows in a table to the account `to`. */
export const moveAllRows = queryFamily({ account: int, to: int }, (p, table: AccountTable) =>
  db
    .update(table)
    .set(assignments({ account: p.to }))
    .where(forAccount(table, p.account)),
);

/** Moves the rows of one of the account's identities to the account `to`. */
export const moveRowsOfIdentity = queryFamily(
  { account: int, to: int, platform: identities.platform, userId: text },
  (p, table: AccountTable & { platform: PgColumn; userId: PgColumn }) =>
    db
      .update(table)
      .set(assignments({ account: p.to }))
      .where(forAccount(table, p.account, eq(table.platform, p.platform), eq(table.userId, p.userId))),
);
