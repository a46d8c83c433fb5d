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
   * Call it between the pieces of long work: when this transaction has had its turn, others get theirs. On SQLite
   * that can commit what was written so far, which the account's lock hides and its undo step can take back.
   */
  breathe(): Promise<void>;
  /** Runs before `breathe` commits. */
  beforeSlice?: () => Promise<void>;
  /** Waits for every other transaction that locked `name`, in any process. It lasts until the next commit. */
  lock(name: string): Promise<void>;
}

export interface Store {
  kind: 'sqlite' | 'postgres';
  /** Locks the accounts, runs `work`, and resolves once the commit is durable. A throw rolls it back. Never nest it. */
  transaction<T>(accounts: readonly number[], work: (tx: Transaction) => Promise<T>): Promise<T>;
  /** Reads outside any transaction, for hints that a transaction then checks. */
  peek: Reader;
  /** Rejects when the database does not answer. */
  ping(): Promise<void>;
  close(): Promise<void>;
}

export interface MigrationHooks {
  /** Called before a SQLite database that holds data is migrated. `snapshot` writes a consistent copy. */
  beforeMigrate?: (snapshot: (file: string) => Promise<void>) => Promise<void>;
}

/** The database cannot be opened. The message is for the operator, and names the fix. */
export class StoreError extends Error {}

/** The database is full, locked or away. It may well work again in a moment. */
export class StoreUnavailable extends Error {
  /** The connection went during the commit, so nobody knows whether it happened. */
  readonly maybeSaved: boolean;

  constructor(cause: unknown, maybeSaved = false) {
    super('The database is not available.', { cause });
    this.maybeSaved = maybeSaved;
  }
}

/** How long a transaction works before `breathe` lets others in. */
export const SLICE_MS = 12;

/** How long `breathe` puts off a commit on SQLite while nobody waits. Another process may be waiting unseen. */
export const HOLD_MS = 250;
