import { Refusal } from '../core/refusal.ts';
import type { Limits } from '../limits.ts';
import { markWriter } from '../store/queries/steps.ts';
import { putRows } from '../store/rows.ts';
import type { Transaction } from '../store/store.ts';
import { dayOf } from '../time/days.ts';
import { type Account, type Collection, revisionOf } from './collection.ts';
import { Journal } from './undo/journal.ts';
import { recover } from './undo/steps.ts';

const LEASE_MS = 60_000;

export interface Surroundings {
  limits: Limits;
  clock: () => number;
  random: () => number;
}

export interface OpenCollection {
  collection: Collection;
  /** Publishes the undo step and saves the account. Nothing breathes after it. */
  close: () => Promise<void>;
}

/**
 * The wrapper that every use of an account goes through. A long change on SQLite is committed in slices while the
 * account's lock hides them. If it never finished, the account still names its writer, and it is taken back here.
 */
export async function openCollection(tx: Transaction, stored: Account, world: Surroundings): Promise<OpenCollection> {
  const now = world.clock();
  const account: Account = { ...stored, writer: null, writerUntil: null };
  const journal = new Journal(tx, account.id, now);
  const { limits, random } = world;
  const collection: Collection = { tx, account, journal, now, today: dayOf(now, account.zone), limits, random };
  const outer = tx.beforeSlice;
  tx.beforeSlice = async () => {
    await outer?.();
    if (!journal.changed) return;
    await markWriter(tx, { account: account.id, writer: process.pid, until: world.clock() + LEASE_MS });
  };
  if (stored.writer !== null) {
    if (stored.writer !== process.pid && now < (stored.writerUntil ?? 0) && isRunning(stored.writer)) {
      throw new Refusal('A large change to your decks is still being saved. Try again in a moment.');
    }
    await recover(collection);
  }
  return {
    collection,
    async close() {
      await journal.finish();
      account.revision = revisionOf(collection);
      if (differs(account, stored)) await putRows(tx, 'accounts', [account]);
    },
  };
}

function differs(account: Account, stored: Account): boolean {
  for (const field in account) if (account[field as keyof Account] !== stored[field as keyof Account]) return true;
  return false;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
