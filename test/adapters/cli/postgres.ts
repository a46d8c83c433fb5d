import { execFile } from 'node:child_process';
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { promisify } from 'node:util';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import { ROOT } from '../../support/scratch.ts';

const VERSIONS = '/usr/lib/postgresql';

export const postgresIsInstalled =
  existsSync(VERSIONS) && readdirSync(VERSIONS).some((version) => existsSync(`${VERSIONS}/${version}/bin/pg_ctl`));

/** A server for one test alone, which the test may crash and start again. */
export async function ownPostgres() {
  // The server may run as another user, who has to be able to reach its folder.
  const folder = mkdtempSync('/tmp/deckhand-postgres-');
  chmodSync(folder, 0o711);
  const script = async (action: string) =>
    (await promisify(execFile)(`${ROOT}/.ci/postgres`, [action, `${folder}/server`])).stdout.trim();
  onTestFinished(async () => {
    await script('stop');
    rmSync(folder, { recursive: true });
  });
  const url = await script('start');
  async function sql(text: string): Promise<any[]> {
    const client = new pg.Client(url);
    await client.connect();
    return (await client.query(text).finally(() => client.end())).rows;
  }
  return { url, sql, crash: () => script('stop'), start: () => script('start') };
}
