import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { KeyedMutex } from '../lib/keyed-mutex.ts';
import { GroupCommitQueue } from './group-commit.ts';
import { MIGRATIONS_TABLE, pendingMigrations } from './migrations.ts';
import { type Connection, SqliteTransaction } from './sqlite-transaction.ts';
import {
  type MigrationHooks,
  type Statement,
  type Store,
  StoreError,
  type StoreOptions,
  StoreUnavailable,
  type Value,
} from './store.ts';

const UNAVAILABLE = /^SQLITE_(FULL|BUSY|LOCKED|IOERR|READONLY|CANTOPEN|NOMEM)/;

export async function openSqlite(path: string, options: StoreOptions): Promise<Store> {
  const db = await connect(path, options);
  const commits = new GroupCommitQueue(db);
  const locks = new KeyedMutex<number>();
  const prepared: Database.Statement<Value[], Value[]>[] = [];

  // eslint-disable-next-line @typescript-eslint/require-await -- a throw has to become a rejection
  async function execute({ id, sql }: Statement, values: Value[]): Promise<Value[][]> {
    try {
      let statement = prepared[id];
      if (!statement) {
        statement = prepared[id] = db.prepare(sql.replace(/\$\d+/g, '?'));
        if (statement.reader) statement.raw();
      }
      if (statement.reader) return statement.all(...values);
      statement.run(...values);
      return [];
    } catch (error) {
      throw UNAVAILABLE.test((error as { code?: string }).code ?? '') ? new StoreUnavailable(error) : error;
    }
  }

  const connection: Connection = { execute, commits, inTransaction: () => db.inTransaction };

  return {
    kind: 'sqlite',
    unlockedReader: { execute },
    transaction: (accounts, work) =>
      locks.runAll(
        accounts.toSorted((a, b) => a - b),
        () => new SqliteTransaction(connection, accounts, options).run(work),
      ),
    ping: () => new SqliteTransaction(connection, [], options).run(() => Promise.resolve()),
    async close() {
      await locks.idle();
      await commits.idle();
      db.close();
    },
  };
}

async function connect(path: string, hooks: MigrationHooks): Promise<Database.Database> {
  let db: Database.Database | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    db = new Database(path);
    await migrate(db, hooks);
    db.pragma('synchronous = FULL');
    // Erased rows are overwritten where that costs no extra write.
    db.pragma('secure_delete = FAST');
    db.pragma('journal_size_limit = 67108864');
    // Each savepoint keeps a copy of the pages that it changes, which would otherwise spill into a file.
    db.pragma('temp_store = MEMORY');
    db.pragma('busy_timeout = 0');
    return db;
  } catch (error) {
    db?.close();
    if (error instanceof StoreError || !(error instanceof Error)) throw error;
    throw new StoreError(
      `The database ${path} cannot be opened: ${error.message}. ` +
        'Set DATABASE_URL to a Deckhand database, or to a new file in a folder that you can write to.',
      { cause: error },
    );
  }
}

async function migrate(db: Database.Database, hooks: MigrationHooks): Promise<void> {
  const applied = (): number =>
    db.prepare('SELECT 1 FROM sqlite_master WHERE name = ?').get(MIGRATIONS_TABLE)
      ? (db.prepare(`SELECT max(version) FROM ${MIGRATIONS_TABLE}`).pluck().get() as number)
      : 0;
  // This comes before anything is written, since it refuses a database from a newer version.
  const behind = pendingMigrations('sqlite', applied()).length > 0;
  db.pragma('journal_mode = WAL');
  if (!behind) return;
  if (applied() > 0) await hooks.beforeMigrate?.(async (file) => void (await db.backup(file)));
  db.transaction(() => {
    // Counted again under the lock: another process may have got there first.
    for (const sql of pendingMigrations('sqlite', applied())) db.exec(sql);
  }).immediate();
}
