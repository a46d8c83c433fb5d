import type { Limits } from '../lib/limits.ts';
import { dayOf } from '../lib/time/days.ts';
import { highestId, NUMBERED_TABLES } from '../store/queries/recovery.ts';
import { upsertRows } from '../store/rows.ts';
import type { Transaction } from '../store/store.ts';
import { type Account, type Collection, revisionOf } from './collection.ts';
import { Journal } from './undo/journal.ts';
import { rollBackInterruptedChanges } from './undo/steps.ts';

export interface Dependencies {
  limits: Limits;
  clock: () => number;
  random: () => number;
}

export interface OpenCollection {
  collection: Collection;
  /** Publishes the undo step and saves the account. It belongs in the transaction's last commit. */
  close: () => Promise<void>;
}

/**
 * Every use of an account goes through this. On SQLite a long change is split into several commits, which the account's
 * lock hides from other messages. If such a change was interrupted, `writer` is still set, and it is rolled back here.
 */
export async function openCollection(
  tx: Transaction,
  stored: Account,
  dependencies: Dependencies,
): Promise<OpenCollection> {
  const now = dependencies.clock();
  const account: Account = { ...stored, writer: null, writerUntil: null };
  const journal = new Journal(tx, account.id, now);
  const { limits, random } = dependencies;
  const collection: Collection = { tx, account, journal, now, today: dayOf(now, account.zone), limits, random };
  if (stored.writer !== null) await rollBackInterruptedChanges(collection);
  return {
    collection,
    async close() {
      await journal.finish();
      account.revision = revisionOf(collection);
      if (differs(account, stored)) await upsertRows(tx, 'accounts', [account]);
    },
  };
}

function differs(account: Account, stored: Account): boolean {
  for (const field in account) if (account[field as keyof Account] !== stored[field as keyof Account]) return true;
  return false;
}

/**
 * Moves the account's id counter past every id in use, and returns whether it was behind. Release 0.1.0 could leave it
 * behind when two processes wrote to one account, and every insert would then fail.
 */
export async function repairIdCounter({ tx, account }: Collection): Promise<boolean> {
  const before = account.nextId;
  for (const name of NUMBERED_TABLES) {
    const [highest] = await highestId(tx, name, { account: account.id });
    account.nextId = Math.max(account.nextId, (highest?.id ?? 0) + 1);
  }
  return account.nextId > before;
}
