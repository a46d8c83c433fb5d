import { accessSync, constants, existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { inspectPostgres, inspectSqlite } from '../../../src/store/inspect.ts';
import { isPostgresUrl } from '../../../src/store/open.ts';
import { StoreError } from '../../../src/store/store.ts';
import { type Finding, note, ok, problem, problemFrom } from '../../common/finding.ts';
import { BackupSeries } from '../auto-backup.ts';
import type { Settings } from '../settings.ts';
import { isSqliteUnbuilt, SQLITE_UNBUILT } from '../unbuilt-sqlite.ts';

export async function checkDatabase({ DATABASE_URL: url }: Settings): Promise<Finding[]> {
  const check = 'Database';
  const isPostgres = isPostgresUrl(url);
  const name = isPostgres ? 'The PostgreSQL database' : path.resolve(url);
  // SQLite keeps a log beside the database, so it needs the folder as well.
  if (!isPostgres && !(canCreateFilesIn(path.dirname(name)) && (!existsSync(name) || canWrite(name)))) {
    const fix = 'Let the user who runs Deckhand write to it and to its folder, or set DATABASE_URL to another file.';
    return [problem(check, `${name} cannot be written.`, fix)];
  }
  try {
    const { applied, pending } = await (isPostgres ? inspectPostgres(url) : inspectSqlite(name));
    if (applied === 0) return [note(check, `${name} holds no data yet. The first start sets it up.`)];
    if (pending === 0) return [ok(check, `${name} is up to date.`)];
    const backup = isPostgres ? 'Run pg_dump before the next start, which' : 'The next start backs it up and';
    return [note(check, `${name} is from an older version. ${backup} upgrades it.`)];
  } catch (error) {
    if (isSqliteUnbuilt(error)) return [problemFrom(check, SQLITE_UNBUILT)];
    if (error instanceof StoreError) return [problemFrom(check, error.message)];
    throw error;
  }
}

export function checkBackups(settings: Settings): Finding[] {
  const check = 'Backups';
  if (isPostgresUrl(settings.DATABASE_URL)) return [note(check, 'Deckhand makes none of PostgreSQL. Use pg_dump.')];
  const folder = path.resolve(new BackupSeries(settings, 'timed').folder);
  // An upgrade needs the folder even when timed backups are off.
  if (!canCreateFilesIn(folder)) {
    const fix = 'Let the user who runs Deckhand write there, or set BACKUP_DIR to another folder.';
    return [problem(check, `${folder} cannot be written.`, fix)];
  }
  if (settings.BACKUP_HOURS === 0) return [note(check, 'BACKUP_HOURS is 0, so one is made only before an upgrade.')];
  return [ok(check, `They go to ${folder}, every ${settings.BACKUP_HOURS} h.`)];
}

/** Whether files can be made in a folder, once any missing part of its path has been made. */
function canCreateFilesIn(folder: string): boolean {
  if (existsSync(folder)) return statSync(folder).isDirectory() && canWrite(folder);
  const parent = path.dirname(folder);
  return parent !== folder && canCreateFilesIn(parent);
}

function canWrite(file: string): boolean {
  try {
    accessSync(file, constants.R_OK | constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
