import { existsSync } from 'node:fs';
import { MIGRATIONS_TABLE, pendingMigrations } from './migrations.ts';
import { StoreError } from './store.ts';

export interface Inspection {
  /** Migrations that have run. None in a database that Deckhand has not used yet. */
  applied: number;
  pending: number;
}

const CONNECT_MS = 10_000;

/** Looks at a SQLite file without creating or changing it. Rejects with a `StoreError` if it cannot be used. */
export async function inspectSqlite(file: string): Promise<Inspection> {
  const { default: Database } = await import('better-sqlite3');
  let db: InstanceType<typeof Database> | undefined;
  try {
    const exists = existsSync(file);
    // A writable connection would merge a write-ahead log on closing, and a read-only one would leave a new log behind.
    db = new Database(exists ? file : ':memory:', { readonly: exists && existsSync(`${file}-wal`) });
    db.pragma('query_only = ON');
    const tables = db.prepare("SELECT name FROM sqlite_master WHERE type = 'table'").pluck().all();
    if (tables.length === 0) return withPending('sqlite', 0);
    if (!tables.includes(MIGRATIONS_TABLE)) {
      throw new StoreError(`${file} is another program's database. Set DATABASE_URL to Deckhand's, or to a new file.`);
    }
    if (db.pragma('quick_check', { simple: true }) !== 'ok') throw damaged(file);
    return withPending('sqlite', db.prepare(`SELECT max(version) FROM ${MIGRATIONS_TABLE}`).pluck().get() as number);
  } catch (error) {
    if (error instanceof StoreError) throw error;
    if (!(error instanceof Database.SqliteError)) throw error;
    if (error.code.startsWith('SQLITE_CORRUPT')) throw damaged(file);
    throw new StoreError(
      `${file} cannot be opened: ${error.message}. Set DATABASE_URL to a Deckhand database, or to a new file.`,
    );
  } finally {
    db?.close();
  }
}

/** Looks at a PostgreSQL database without changing it. Rejects with a `StoreError` if it cannot be used. */
export async function inspectPostgres(url: string): Promise<Inspection> {
  const { default: pg } = await import('pg');
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_MS });
  // A lost connection also rejects the query that is waiting on it.
  client.on('error', () => undefined);
  const ask = async <Value>(expression: string): Promise<Value | undefined> =>
    (await client.query<{ value: Value }>(`SELECT ${expression} AS value`)).rows[0]?.value;
  try {
    await client.connect();
    if ((await ask("current_setting('transaction_read_only')")) === 'on') {
      throw new StoreError('PostgreSQL is read-only on this connection. Point DATABASE_URL at the primary server.');
    }
    const isUsed = await ask(`to_regclass('${MIGRATIONS_TABLE}') IS NOT NULL`);
    const applied = isUsed ? await ask<number>(`(SELECT max(version) FROM ${MIGRATIONS_TABLE})`) : 0;
    const inspection = withPending('postgresql', applied ?? 0);
    if (inspection.pending > 0 && !(await ask("has_schema_privilege(current_schema(), 'CREATE')"))) {
      throw new StoreError(
        'The PostgreSQL user may not create tables. Make the user in DATABASE_URL the owner of the database, ' +
          'or grant it CREATE on the schema.',
      );
    }
    return inspection;
  } catch (error) {
    if (error instanceof StoreError) throw error;
    const { message, code } = error as { message?: string; code?: string };
    throw new StoreError(
      `PostgreSQL cannot be used: ${message || code}. Check DATABASE_URL, and that the server runs and has that database.`,
    );
  } finally {
    await client.end();
  }
}

const withPending = (dialect: 'sqlite' | 'postgresql', applied: number): Inspection => ({
  applied,
  pending: pendingMigrations(dialect, applied).length,
});

const damaged = (file: string): StoreError =>
  new StoreError(`${file} is damaged. Restore the latest backup, as docs/hosting.md describes.`);
