import { setImmediate, setTimeout } from 'node:timers/promises';
import type { GroupCommitQueue, WriteSlot } from './group-commit.ts';
import { AccountLease } from './sqlite-lease.ts';
import {
  AccountBusy,
  HOLD_MS,
  type Reader,
  SLICE_MS,
  type SliceOptions,
  type Statement,
  type Transaction,
  type Value,
} from './store.ts';

const LEASE_MS = 5000;
/** Longer than a lease, so that one left by a killed process delays a message but never refuses it. */
const LEASE_WAIT_MS = LEASE_MS + 1000;
const LEASE_POLL_MS = 25;

export interface Connection extends Reader {
  commits: GroupCommitQueue;
  /** False once SQLite has rolled back by itself, as it may on a full disk. */
  inTransaction(): boolean;
}

/** A transaction on some accounts. It is one commit if it is short, and several under a lease if it is long. */
export class SqliteTransaction implements Transaction {
  readonly #connection: Connection;
  readonly #options: SliceOptions;
  readonly #lease: AccountLease;
  /** A lease protects accounts only, so work that locks none, or that holds a named lock, is never cut into slices. */
  #mayPause: boolean;
  #slot: WriteSlot | undefined;
  #heldSince = 0;
  #yieldedAt = 0;

  constructor(connection: Connection, accounts: readonly number[], options: SliceOptions) {
    this.#connection = connection;
    this.#options = options;
    this.#lease = new AccountLease(accounts, options.leaseMs ?? LEASE_MS);
    this.#mayPause = accounts.length > 0;
  }

  async run<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    try {
      await this.#begin();
      const result = await work(this);
      await this.#lease.release(this);
      await this.#commit();
      return result;
    } catch (error) {
      this.#rollback();
      if (this.#lease.wasWritten) await this.#abandon();
      throw error;
    }
  }

  execute(statement: Statement, values: Value[]): Promise<Value[][]> {
    if (!this.#slot || !this.#connection.inTransaction()) return Promise.reject(new Error('The transaction is over.'));
    return this.#connection.execute(statement, values);
  }

  /** SQLite's write lock already excludes everyone else, as long as it is kept. */
  lock(): Promise<void> {
    this.#mayPause = false;
    return Promise.resolve();
  }

  async yieldAndMaybeCommit(): Promise<void> {
    if (!this.#options.onPause && performance.now() - this.#yieldedAt < SLICE_MS) return;
    await pollSockets();
    const isDue = this.#options.onPause ?? (this.#slot?.isContended() || performance.now() - this.#heldSince > HOLD_MS);
    if (this.#mayPause && isDue) await this.#pause();
    this.#yieldedAt = performance.now();
  }

  /** Waits out another process's lease without the write lock, which that process needs in order to finish. */
  async #begin(): Promise<void> {
    const deadline = performance.now() + (this.#options.leaseWaitMs ?? LEASE_WAIT_MS);
    for (await this.#acquireWriter(); !(await this.#lease.tryAcquire(this)); await this.#acquireWriter()) {
      this.#rollback();
      do {
        if (performance.now() >= deadline) throw new AccountBusy();
        await setTimeout(LEASE_POLL_MS);
      } while (await this.#lease.isBlocked(this.#connection));
    }
  }

  async #pause(): Promise<void> {
    try {
      await this.#lease.renew(this);
      await this.#commit();
      await (this.#options.onPause ?? pollSockets)();
      await this.#acquireWriter();
      await this.#lease.verify(this);
    } catch (error) {
      // Work that catches the error must not be able to go on.
      this.#rollback();
      throw error;
    }
  }

  async #abandon(): Promise<void> {
    try {
      await this.#acquireWriter();
      await this.#lease.abandon(this);
      await this.#commit();
    } catch {
      // The first error is the one to report, and the lease expires by itself.
      this.#rollback();
    }
  }

  async #acquireWriter(): Promise<void> {
    this.#slot = await this.#connection.commits.acquire();
    this.#heldSince = this.#yieldedAt = performance.now();
  }

  async #commit(): Promise<void> {
    const slot = this.#slot;
    if (!slot) throw new Error('The transaction is over.');
    this.#slot = undefined;
    await slot.commit();
  }

  #rollback(): void {
    this.#slot?.rollback();
    this.#slot = undefined;
  }
}

/** Lets the event loop read the sockets. It yields twice, since the first yield may resume before the poll phase. */
async function pollSockets(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
