import { randomInt } from 'node:crypto';
import { endLease, leaseOfAccount, writeLease } from './queries/leases.ts';
import { AccountLeaseLost, type Reader } from './store.ts';

/** Tokens start here. A lower `writer` is a process id, which is what release 0.1.0 stores. */
const FIRST_TOKEN = 2 ** 32;
/** The `writer` of an account that nobody holds, but whose unfinished change has yet to be rolled back. */
const NEEDS_ROLLBACK = 0;

interface StoredLease {
  writer: number | null;
  until: number | null;
}

/**
 * Keeps one transaction's accounts locked against other processes while it has let go of SQLite's write lock.
 *
 * Each account's row holds a random token and an expiry time, which every pause renews. Nothing depends on process
 * ids, which repeat across containers. Taking over an expired lease replaces its token, and the holder checks the
 * token after every pause, so a process that was only stalled cannot go on. A `writer` that is left without a live
 * lease tells `openCollection` to take back the slices that were committed.
 */
export class AccountLease {
  readonly #accounts: readonly number[];
  readonly #durationMs: number;
  /** Accounts that came with someone else's unfinished change. */
  readonly #unfinished = new Set<number>();
  /** Accounts whose rows have been given the token. An erased account has no row. */
  readonly #held = new Set<number>();
  #token: number | undefined;

  constructor(accounts: readonly number[], durationMs: number) {
    this.#accounts = accounts;
    this.#durationMs = durationMs;
  }

  get wasWritten(): boolean {
    return this.#held.size > 0;
  }

  /** Whether another transaction holds one of the accounts. It needs no write lock. */
  async isBlocked(reader: Reader): Promise<boolean> {
    for (const account of this.#accounts) {
      const [stored] = await leaseOfAccount(reader, { account });
      if (stored && this.#isLive(stored)) return true;
    }
    return false;
  }

  /** Takes over any expired leases. If it gives false, an account is held and the caller must roll back. */
  async tryAcquire(tx: Reader): Promise<boolean> {
    this.#unfinished.clear();
    for (const account of this.#accounts) {
      const [stored] = await leaseOfAccount(tx, { account });
      if (!stored || stored.writer === null) continue;
      if (this.#isLive(stored)) return false;
      await writeLease(tx, { account, writer: NEEDS_ROLLBACK, until: null });
      this.#unfinished.add(account);
    }
    return true;
  }

  /** Call it before each pause's commit. It covers every account, even one that was only read: reads go stale too. */
  async renew(tx: Reader): Promise<void> {
    const writer = (this.#token ??= randomInt(FIRST_TOKEN, 2 ** 47));
    for (const account of this.#accounts) {
      const rows = await writeLease(tx, { account, writer, until: Date.now() + this.#durationMs });
      if (rows.length > 0) this.#held.add(account);
      else this.#held.delete(account);
    }
  }

  /** Call it first after each pause. It throws if another process has taken the lease over. */
  async verify(tx: Reader): Promise<void> {
    for (const account of this.#held) {
      const [stored] = await leaseOfAccount(tx, { account });
      if (stored?.writer !== this.#token) throw new AccountLeaseLost();
    }
  }

  /**
   * Call it before the last commit. An account that had an unfinished change stays marked, unless the work cleared it.
   */
  release(tx: Reader): Promise<void> {
    return this.#end(tx, (account) => (this.#unfinished.has(account) ? NEEDS_ROLLBACK : null));
  }

  /** Frees the accounts after a failure, marked so that the committed slices are taken back. */
  abandon(tx: Reader): Promise<void> {
    return this.#end(tx, () => NEEDS_ROLLBACK);
  }

  async #end(tx: Reader, writerOf: (account: number) => number | null): Promise<void> {
    const holder = this.#token;
    if (holder === undefined) return;
    for (const account of this.#held) await endLease(tx, { account, holder, writer: writerOf(account) });
  }

  #isLive({ writer, until }: StoredLease): boolean {
    const remainingMs = (until ?? 0) - Date.now();
    if (writer === null || remainingMs <= 0) return false;
    if (writer < FIRST_TOKEN) return writer !== process.pid && isRunning(writer);
    // An expiry further off than any lease runs was written before the system clock was set back.
    return remainingMs <= 2 * this.#durationMs;
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
