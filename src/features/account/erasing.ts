import { getTableName } from 'drizzle-orm';
import type { Registry } from '../../engine/command.ts';
import { deleteAccount, deleteAllRows, deleteSomeRows, isAccountTable } from '../../store/queries/account-rows.ts';
import { upsertRows } from '../../store/rows.ts';
import { AccountBusy, AccountLeaseLost, type Store, type Transaction } from '../../store/store.ts';
import { holdsFiles, tables } from '../../store/tables.ts';
import { erasures, links } from './schema.ts';

const ROWS_AT_A_TIME = { large: 4, small: 500 };

/** Cuts an account off at once. From this commit on it is due for erasure, which any process can finish. */
export async function retireAccount(tx: Transaction, registry: Registry, account: number, now: number): Promise<void> {
  for (const table of [tables.identities, tables.notices, links]) await deleteAllRows(tx, table, { account });
  for (const hooks of registry.accountHooks) await hooks.onRetire?.(tx, account);
  await upsertRows(tx, erasures, [{ account, at: now }]);
}

/** Deletes every row of a retired account, letting other users in as it goes. It can be run again at any point. */
export async function eraseAccount(store: Store, registry: Registry, account: number): Promise<void> {
  for (const hooks of registry.accountHooks) await hooks.beforeErase?.(store, account);
  try {
    await store.transaction([account], (tx) => deleteOwnedRows(tx, registry, account));
  } catch (error) {
    // Another process has the account, most likely to erase it. If not, the timer finds the erasure still due.
    if (!(error instanceof AccountBusy || error instanceof AccountLeaseLost)) throw error;
  }
}

async function deleteOwnedRows(tx: Transaction, registry: Registry, account: number): Promise<void> {
  for (const table of Object.values(registry.tables).filter(isAccountTable)) {
    const name = getTableName(table);
    // The row that says that the erasure is due goes last.
    if (name === getTableName(erasures)) continue;
    const limit =
      holdsFiles(table) || name === getTableName(tables.changes) ? ROWS_AT_A_TIME.large : ROWS_AT_A_TIME.small;
    while ((await deleteSomeRows(tx, table, { account, limit })).length === limit) await tx.yieldAndMaybeCommit();
  }
  await deleteAccount(tx, { account });
  await deleteAllRows(tx, erasures, { account });
}
