import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const FIXTURES = 'test/fixtures/releases';

/** What each release wrote. These files are never changed: `npm run fixtures` adds a folder for a new version. */
export const RELEASES = readdirSync(FIXTURES).map((version) => ({ version, folder: join(FIXTURES, version) }));

/** The digest of each migration, by its path. */
export function migrationDigests(): Record<string, string> {
  const files = readdirSync('migrations', { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.sql'),
  );
  return Object.fromEntries(
    files.sort().map((file) => {
      const sql = readFileSync(join('migrations', file), 'utf8').replaceAll('\r\n', '\n');
      return [file.replaceAll('\\', '/'), hash('sha256', sql)];
    }),
  );
}
