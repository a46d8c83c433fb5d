import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';

/** Set to a PostgreSQL server's address, it makes every test use a database of its own there in place of SQLite. */
export const POSTGRES = process.env.TEST_DATABASE_URL;

export interface TestDatabase {
  url: string;
  drop(): Promise<void>;
}

export function sqliteDatabase(): TestDatabase {
  const folder = mkdtempSync(join(tmpdir(), 'deckhand-'));
  return { url: join(folder, 'test.db'), drop: async () => rmSync(folder, { recursive: true, force: true }) };
}

/** A schema of its own, which is much quicker to make than a database. */
export async function postgresDatabase(server: string): Promise<TestDatabase> {
  const schema = `test_${randomUUID().replaceAll('-', '')}`;
  const run = async (sql: string) => {
    const client = new pg.Client(server);
    await client.connect();
    await client.query(sql).finally(() => client.end());
  };
  await run(`CREATE SCHEMA ${schema}`);
  const url = new URL(server);
  url.searchParams.set('options', `-c search_path=${schema}`);
  return { url: url.href, drop: () => run(`DROP SCHEMA ${schema} CASCADE`) };
}

export const createDatabase = async () => (POSTGRES ? postgresDatabase(POSTGRES) : sqliteDatabase());
