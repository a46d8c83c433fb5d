import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { MIGRATIONS_TABLE } from './migrations.ts';
import { StoreError } from './store.ts';

/**
 * Writes a consistent, checked copy of a SQLite database, which other processes may go on writing to. It blocks, so a
 * running bot calls it in a child process. The file appears whole or not at all.
 */
export function backUpSqlite(source: string, target: string): void {
  if (!existsSync(source)) throw new StoreError(`There is no database at ${source}. Check DATABASE_URL.`);
  if (existsSync(target)) throw new StoreError(`${target} exists already. Name a new file.`);
  const partial = `${target}.${process.pid}.partial`;
  try {
    mkdirSync(dirname(target), { recursive: true });
    // Unlike the backup API, this reads one snapshot and never has to start again when someone writes.
    withDatabase(source, (db) => db.prepare('VACUUM INTO ?').run(partial));
    withDatabase(partial, verify);
    renameSync(partial, target);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    if (error instanceof StoreError) throw error;
    throw new StoreError(
      `${source} could not be backed up: ${(error as Error).message}. ` +
        `Check that ${dirname(target)} can be written to and has room.`,
      { cause: error },
    );
  }
}

function withDatabase(file: string, work: (db: Database.Database) => unknown): void {
  const db = new Database(file, { fileMustExist: true });
  try {
    db.pragma('synchronous = FULL');
    work(db);
  } finally {
    db.close();
  }
}

function verify(db: Database.Database): void {
  if (!db.prepare('SELECT 1 FROM sqlite_master WHERE name = ?').get(MIGRATIONS_TABLE)) {
    throw new StoreError("That database is not Deckhand's. Check DATABASE_URL.");
  }
  if (db.pragma('quick_check', { simple: true }) !== 'ok') {
    throw new StoreError('The database is damaged, so no backup was made. Restore the latest one.');
  }
}
