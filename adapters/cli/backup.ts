import { backUpSqlite } from '../../src/store/backup.ts';
import { isPostgresUrl } from '../../src/store/open.ts';
import { StartError } from '../common/bot.ts';
import type { Settings } from './settings.ts';

export function backup({ DATABASE_URL: source }: Settings, file: string): number {
  if (isPostgresUrl(source)) {
    throw new StartError('DATABASE_URL names PostgreSQL, and this command is for SQLite. Back it up with pg_dump.');
  }
  backUpSqlite(source, file);
  console.log(`Backed up ${source} to ${file}.`);
  return 0;
}
