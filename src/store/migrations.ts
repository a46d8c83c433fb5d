import { readMigrationFiles } from 'drizzle-orm/migrator';
import { packagePath } from '../lib/package.ts';
import { StoreError } from './store.ts';

export const MIGRATIONS_TABLE = 'deckhand_migrations';

/** The SQL of each migration still to be applied, ending with the line that records it. */
export function pendingMigrations(dialect: 'sqlite' | 'postgresql', applied: number): string[] {
  const migrations = readMigrationFiles({ migrationsFolder: packagePath('migrations', dialect) });
  if (applied > migrations.length) {
    throw new StoreError(
      'The database was written by a newer version of Deckhand, and has been left as it is. ' +
        'Upgrade Deckhand, or point DATABASE_URL at a backup from this version.',
    );
  }
  return migrations
    .map(({ sql }, index) =>
      [
        `CREATE TABLE IF NOT EXISTS ${MIGRATIONS_TABLE} (version integer PRIMARY KEY);`,
        ...sql,
        `INSERT INTO ${MIGRATIONS_TABLE} VALUES (${index + 1});`,
      ].join('\n'),
    )
    .slice(applied);
}
