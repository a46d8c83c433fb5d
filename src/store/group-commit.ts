import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Database } from 'better-sqlite3';
import { HOLD_MS, SLICE_MS, StoreUnavailable } from './store.ts';

const LOCK_WAIT_MS = 2000;
const LOCK_RETRY_MS = 2;
/** A gap in which another process that is polling for the write lock finds it free. */
const GAP_MS = 2 * LOCK_RETRY_MS;
/** How long jobs may go on joining one commit. Cutting a crowd of presses short would only add flushes. */
const BATCH_MS = 3 * SLICE_MS;

/** One job's use of SQLite's only writer: a savepoint in a transaction that it may share with others. */
export interface Turn {
  /** Resolves when the shared commit is durable. */
  commit(): Promise<void>;
  rollback(): void;
  /** Whether another job waits for its turn, or for the commit that this one shares. */
  isWanted(): boolean;
}

interface Waiter<T> {
  resolve(value: T): void;
  reject(error: unknown): void;
}

/** Hands out turns one at a time. Jobs that wait share one commit, and so one flush to disk. */
export class GroupCommitQueue {
  readonly #db: Database;
  readonly #run: Record<'begin' | 'commit' | 'rollback' | 'savepoint' | 'release' | 'revert', () => void>;
  readonly #waiting: Waiter<Turn>[] = [];
  #pumping: Promise<void> | undefined;
  #lastGapAt = 0;
  #releasedAt = 0;

  constructor(db: Database) {
    const runner = (sql: string): (() => void) => {
      const statement = db.prepare(sql);
      return () => statement.run();
    };
    this.#db = db;
    this.#run = {
      begin: runner('BEGIN IMMEDIATE'),
      commit: runner('COMMIT'),
      rollback: runner('ROLLBACK'),
      savepoint: runner('SAVEPOINT job'),
      release: runner('RELEASE job'),
      revert: runner('ROLLBACK TO job'),
    };
  }

  take(): Promise<Turn> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      this.#pumping ??= this.#pump();
    });
  }

  async idle(): Promise<void> {
    await this.#pumping;
  }

  async #pump(): Promise<void> {
    while (this.#waiting.length > 0) {
      if (this.#owesGap()) await setTimeout(GAP_MS);
      try {
        await this.#begin();
      } catch (error) {
        for (const waiter of this.#waiting.splice(0)) waiter.reject(new StoreUnavailable(error));
        continue;
      }
      await this.#batch();
      this.#releasedAt = performance.now();
      if (this.#waiting.length > 0) await setImmediate();
    }
    this.#pumping = undefined;
  }

  /** SQLite keeps no queue, so a process that takes the lock again at once would shut the others out. */
  #owesGap(): boolean {
    const now = performance.now();
    const rested = now - this.#releasedAt >= GAP_MS;
    const owes = !rested && now - this.#lastGapAt > HOLD_MS;
    if (rested || owes) this.#lastGapAt = now;
    return owes;
  }

  /** Waits for another process's lock by polling, since SQLite's own wait would stop the event loop. */
  async #begin(): Promise<void> {
    for (let waited = 0; ; waited += LOCK_RETRY_MS) {
      try {
        return this.#run.begin();
      } catch (error) {
        const busy = (error as { code?: string }).code?.startsWith('SQLITE_BUSY');
        if (!busy || waited >= LOCK_WAIT_MS) throw error;
        await setTimeout(LOCK_RETRY_MS);
      }
    }
  }

  async #batch(): Promise<void> {
    const finished: Waiter<void>[] = [];
    const until = performance.now() + BATCH_MS;
    try {
      for (let next = this.#waiting.shift(); next; next = this.#waiting.shift()) {
        await this.#serve(next, finished);
        if (performance.now() > until) break;
        // Events that are already at the socket get to join this commit.
        if (this.#waiting.length === 0) await setImmediate();
      }
      this.#run.commit();
      for (const waiter of finished) waiter.resolve();
    } catch (error) {
      // A full disk can roll the whole transaction back, taking the finished jobs with it.
      for (const waiter of finished) waiter.reject(new StoreUnavailable(error));
      if (this.#db.inTransaction) this.#run.rollback();
    }
  }

  async #serve(job: Waiter<Turn>, finished: Waiter<void>[]): Promise<void> {
    try {
      this.#run.savepoint();
    } catch (error) {
      job.reject(new StoreUnavailable(error));
      throw error;
    }
    const kept = await new Promise<boolean>((end) => {
      job.resolve({
        rollback: () => end(false),
        isWanted: () => this.#waiting.length > 0 || finished.length > 0,
        commit: () =>
          new Promise((resolve, reject) => {
            finished.push({ resolve, reject });
            end(true);
          }),
      });
    });
    if (!kept) this.#run.revert();
    this.#run.release();
  }
}
