import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Database } from 'better-sqlite3';
import { HOLD_MS, SLICE_MS, StoreUnavailable } from './store.ts';

const LOCK_WAIT_MS = 2000;
const LOCK_RETRY_MS = 2;
/** A gap in which another process that is polling for the write lock finds it free. */
const GAP_MS = 2 * LOCK_RETRY_MS;
/** How long transactions may go on joining one commit. A shorter time would only add flushes under load. */
const BATCH_MS = 3 * SLICE_MS;

/** Exclusive use of SQLite's only writer: a savepoint in a database transaction that others may share. */
export interface WriteSlot {
  /** Resolves when the shared commit is durable. */
  commit(): Promise<void>;
  rollback(): void;
  /** Whether anyone else is waiting for the writer, or for the commit that this one shares. */
  isContended(): boolean;
}

interface Waiter<T> {
  resolve(value: T): void;
  reject(error: unknown): void;
}

/** Hands out the writer to one caller at a time. Those that queue up share one commit, and so one flush to disk. */
export class GroupCommitQueue {
  readonly #db: Database;
  readonly #run: Record<'begin' | 'commit' | 'rollback' | 'savepoint' | 'release' | 'revert', () => void>;
  readonly #waiting: Waiter<WriteSlot>[] = [];
  #draining: Promise<void> | undefined;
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
      savepoint: runner('SAVEPOINT slot'),
      release: runner('RELEASE slot'),
      revert: runner('ROLLBACK TO slot'),
    };
  }

  acquire(): Promise<WriteSlot> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      this.#draining ??= this.#drain();
    });
  }

  async idle(): Promise<void> {
    await this.#draining;
  }

  async #drain(): Promise<void> {
    while (this.#waiting.length > 0) {
      if (this.#shouldLeaveGap()) await setTimeout(GAP_MS);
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
    this.#draining = undefined;
  }

  /** SQLite keeps no queue, so a process that takes the lock again at once would shut the others out. */
  #shouldLeaveGap(): boolean {
    const now = performance.now();
    const wasIdle = now - this.#releasedAt >= GAP_MS;
    const isDue = !wasIdle && now - this.#lastGapAt > HOLD_MS;
    if (wasIdle || isDue) this.#lastGapAt = now;
    return isDue;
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
        // Let the event loop read the sockets, so that messages that have already arrived can join this commit.
        if (this.#waiting.length === 0) await setImmediate();
      }
      this.#run.commit();
      for (const waiter of finished) waiter.resolve();
    } catch (error) {
      // A full disk can roll the whole transaction back, taking the finished work with it.
      for (const waiter of finished) waiter.reject(new StoreUnavailable(error));
      if (this.#db.inTransaction) this.#run.rollback();
    }
  }

  async #serve(waiter: Waiter<WriteSlot>, finished: Waiter<void>[]): Promise<void> {
    try {
      this.#run.savepoint();
    } catch (error) {
      waiter.reject(new StoreUnavailable(error));
      throw error;
    }
    const kept = await new Promise<boolean>((end) => {
      waiter.resolve({
        rollback: () => end(false),
        isContended: () => this.#waiting.length > 0 || finished.length > 0,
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
