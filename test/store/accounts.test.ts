import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Reader } from '../../src/store/store.ts';

const FOLDER = new URL('../../src/', import.meta.url);

const QUERY_FILES = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((file) =>
  /queries(\/.*)?\.ts$/.test(file),
);

/** Their keys start with the account, and their ids repeat from one account to the next. */
const PERSONAL = ['decks', 'notes', 'cards', 'taggings', 'media', 'steps', 'changes', 'reviews', 'sessions', 'queues'];

type Query = (reader: Reader, params: object) => Promise<unknown>;

/** The SQL of every plain query, by name. A family of queries takes a third argument. */
async function statements(): Promise<[string, string][]> {
  const found: [string, string][] = [];
  const valueOf = (name: string | symbol) => (name === 'ids' ? Array(100).fill(1) : 1);
  const anyParams = new Proxy({}, { has: () => true, get: (_, name) => valueOf(name) });
  for (const file of QUERY_FILES) {
    for (const [name, value] of Object.entries(await import(new URL(file, FOLDER).pathname))) {
      if (typeof value !== 'function' || value.length !== 2) continue;
      const execute: Reader['execute'] = async ({ sql }) => {
        found.push([name, sql]);
        return [];
      };
      await (value as Query)({ execute }, anyParams);
    }
  }
  return found;
}

test('each table of a collection that a query names is tied to one account', async () => {
  const all = await statements();
  expect(all.length).toBeGreaterThan(50);
  const loose = all.flatMap(([name, sql]) =>
    [...sql.matchAll(/(?:from|join|update) "(\w+)"/g)]
      .filter(([, table]) => PERSONAL.includes(table!) && !sql.includes(`"${table}"."account" = `))
      .map(([, table]) => `${name}: ${table}`),
  );
  expect(loose).toEqual([]);
});
