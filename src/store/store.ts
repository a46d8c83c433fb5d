export type Value = number | string | Uint8Array | null;

/** SQL that both databases run, with `$1`-style parameters. Each connection prepares it once. */
export interface Statement {
  id: number;
  sql: string;
  /** It gives no rows, so a store may run it later, and then reports its failure from a later query or the commit. */
  onlyWrites: boolean;
}

export interface Reader {
  /** Rows as lists of values. Use `query` and `rows.ts` rather than this. */
  execute(statement: Statement, values: Value[]): Promise<Value[][]>;
}

/** On SQLite everyone else waits while it is open, so it awaits nothing but its own queries. */
export interface Transaction extends Reader {
  /**
   * Call it between the steps of long work, to let other users' work run once this has had its time slice. On SQLite
   * that can commit what was written so far, which its undo step can roll back. The transaction's accounts stay locked
   * in every process, so what it has read of them stays true. Any other row may have changed.
   */
  yieldAndMaybeCommit(): Promise<void>;
  /** Waits for every other transaction that locked `name`, in any process. After it, a yield commits nothing. */
  lock(name: string): Promise<void>;
}

export interface Store {
  kind: 'sqlite' | 'postgres';
  /**
   * Locks the accounts, runs `work`, and resolves once the commit is durable. A throw rolls it back. Never nest it.
   * On SQLite it can reject with `AccountBusy` or `AccountLeaseLost`.
   */
  transaction<T>(accounts: readonly number[], work: (tx: Transaction) => Promise<T>): Promise<T>;
  /** Reads outside any transaction, for hints that a transaction then checks. */
  unlockedReader: Reader;
  /** Rejects when the database does not answer. */
  ping(): Promise<void>;
  close(): Promise<void>;
}

export interface MigrationHooks {
  /** Called before a SQLite database that holds data is migrated. `snapshot` writes a consistent copy. */
  beforeMigrate?: (snapshot: (file: string) => Promise<void>) => Promise<void>;
}

/** How SQLite cuts long work into slices. Tests set these so that they need not depend on timing. */
export interface SliceOptions {
  /** How long accounts stay locked after a pause, if their process does not come back. */
  leaseMs?: number;
  /** How long a transaction waits for accounts that another process has locked. */
  leaseWaitMs?: number;
  /** Makes every `yieldAndMaybeCommit` that may commit do so, and runs while SQLite's write lock is free. */
  onPause?: () => Promise<void>;
}

export type StoreOptions = MigrationHooks & SliceOptions;

/** Whether an insert failed because a row with its key exists, as either database reports that. */
export const isDuplicateKey = (error: unknown): boolean =>
  error instanceof Error &&
  'code' in error &&
  (error.code === 'SQLITE_CONSTRAINT_PRIMARYKEY' || error.code === '23505');

/** The database cannot be opened. The message is for the operator, and names the fix. */
export class StoreError extends Error {}

/** The database is full, locked or unreachable. A retry may succeed. */
export class StoreUnavailable extends Error {
  /** The connection was lost during the commit, so it is unknown whether the commit happened. */
  readonly maybeSaved: boolean;

  constructor(cause?: unknown, maybeSaved = false) {
    super('The database is not available.', { cause });
    this.maybeSaved = maybeSaved;
  }
}

/** Long work in another process has the account, and did not finish in time. The transaction never began. */
export class AccountBusy extends StoreUnavailable {}

/** This process stalled for longer than its lease, and another took the account. The work's slices are taken back. */
export class AccountLeaseLost extends StoreUnavailable {}

/** How long a transaction works before `yieldAndMaybeCommit` lets others in. */
export const SLICE_MS = 12;

/** How long a yield puts off its commit on SQLite while nobody in this process waits. Another process may be waiting. */
export const HOLD_MS = 250;
