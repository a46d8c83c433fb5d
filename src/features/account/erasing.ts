import { getTableName } from 'drizzle-orm';
import type { Registry } from '../../engine/command.ts';
import { deleteAccount, deleteAllRows, deleteSomeRows, isAccountTable } from '../../store/queries/account-rows.ts';
import { upsertRows } from '../../store/rows.ts';
import { AccountBusy, AccountLeaseLost, type Store, type Transaction } from '../../store/store.ts';
import { hasBinaryColumn, tables } from '../../store/tables.ts';
import { erasures, links } from './schema.ts';

/** Rows deleted at a time. Those that hold files or undo changes are large. */
const BATCH_SIZE = { large: 4, small: 500 };

/** Detaches an account from its users and marks it for erasure, which any process can finish after this commit. */
export async function retireAccount(tx: Transaction, registry: Registry, account: number, now: number): Promise<void> {
  for (const table of [tables.identities, tables.notices, links]) await deleteAllRows(tx, table, { account });
  for (const hooks of registry.accountHooks) await hooks.onRetire?.(tx, account);
  await upsertRows(tx, erasures, [{ account, at: now }]);
}

/** Deletes every row of a retired account, in batches that yield to other users. It is idempotent. */
export async function eraseAccount(store: Store, registry: Registry, account: number): Promise<void> {
  for (const hooks of registry.accountHooks) await hooks.beforeErase?.(store, account);
  try {
    await store.transaction([account], (tx) => deleteOwnedRows(tx, registry, account));
  } catch (error) {
    // Another process has locked the account, most likely to erase it. Otherwise the erasure timer tries again.
    if (!(error instanceof AccountBusy || error instanceof AccountLeaseLost)) throw error;
  }
}

async function deleteOwnedRows(tx: Transaction, registry: Registry, account: number): Promise<void> {
  for (const table of Object.values(registry.tables).filter(isAccountTable)) {
    const name = getTableName(table);
    // The row that marks the erasure as pending is deleted last, so that it survives a crash.
    if (name === getTableName(erasures)) continue;
    const limit = hasBinaryColumn(table) || name === getTableName(tables.changes) ? BATCH_SIZE.large : BATCH_SIZE.small;
    while ((await deleteSomeRows(tx, table, { account, limit })).length === limit) await tx.yieldAndMaybeCommit();
  }
  await deleteAccount(tx, { account });
  await deleteAllRows(tx, erasures, { account });
}
