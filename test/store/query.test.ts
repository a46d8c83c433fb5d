import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { and, asc, eq, sql } from 'drizzle-orm';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { erasures } from '../../src/features/account/schema.ts';
import { idBatch, inBatch, runInBatches } from '../../src/store/id-batches.ts';
import { openStore } from '../../src/store/open.ts';
import { int, text } from '../../src/store/params.ts';
import { db, forAccount, query } from '../../src/store/query.ts';
import { upsertRows } from '../../src/store/rows.ts';
import { type Reader, type Statement, type Store, StoreUnavailable } from '../../src/store/store.ts';
import { tables } from '../../src/store/tables.ts';
import { createDatabase } from '../support/database.ts';

const { queues } = tables;

/** A store in which account 1 has a row in `queues` for each of these sessions. */
async function storeWithQueues(sessions: number[]): Promise<Store> {
  const database = await createDatabase();
  const store = await openStore(database.url);
  onTestFinished(() => store.close().then(database.drop));
  const rows = sessions.map((session) => ({ account: 1, session, part: 0, cards: `[${session},7]` }));
  await store.transaction([1], (tx) => upsertRows(tx, 'queues', rows));
  return store;
}

const sessionWithCards = query({ cards: text }, (p) =>
  db.select({ session: queues.session }).from(queues).where(eq(queues.cards, p.cards)),
);

test('mapWith decodes a value', async () => {
  const store = await storeWithQueues([3]);
  const decoded = query({}, () =>
    db.select({ cards: sql`${queues.cards}`.mapWith(JSON.parse), first: sql`1`.mapWith(Boolean) }).from(queues),
  );
  expect(await store.transaction([1], (tx) => decoded(tx, {}))).toEqual([{ cards: [3, 7], first: true }]);
});

test('a left join gives null where it finds no row', async () => {
  const store = await storeWithQueues([1, 2]);
  const joined = query({}, () =>
    db
      .select({ session: queues.session, erasure: erasures })
      .from(queues)
      .leftJoin(erasures, and(eq(erasures.account, queues.account), eq(erasures.at, queues.session)))
      .orderBy(asc(queues.session)),
  );
  const rows = await store.transaction([1], async (tx) => {
    await upsertRows(tx, erasures, [{ account: 1, at: 2 }]);
    return joined(tx, {});
  });
  expect(rows).toEqual([
    { session: 1, erasure: null },
    { session: 2, erasure: { account: 1, at: 2 } },
  ]);
});

test('a join without a selection gives an object for each table', async () => {
  const store = await storeWithQueues([1]);
  const joined = query({}, () => db.select().from(queues).leftJoin(erasures, eq(erasures.account, queues.account)));
  expect(await store.transaction([1], (tx) => joined(tx, {}))).toEqual([
    { queues: { account: 1, session: 1, part: 0, cards: '[1,7]' }, erasures: null },
  ]);
});

test('calls that overlap each run on their own reader, with one statement', async () => {
  const statements = new Set<Statement>();
  const readerOf = (session: number): Reader => ({
    async execute(statement) {
      statements.add(statement);
      return [[session]];
    },
  });
  const results = await Promise.all([1, 2, 3].map((session) => sessionWithCards(readerOf(session), { cards: '' })));
  expect(results).toEqual([[{ session: 1 }], [{ session: 2 }], [{ session: 3 }]]);
  expect(statements.size).toBe(1);
});

test('a builder that is awaited by itself runs nowhere', async () => {
  const store = await storeWithQueues([1]);
  await store.transaction([1], async (tx) => {
    const running = sessionWithCards(tx, { cards: '[1,7]' });
    await expect(db.delete(queues).execute()).rejects.toThrow();
    expect(await running).toEqual([{ session: 1 }]);
    expect(await sessionWithCards(tx, { cards: '[1,7]' })).toEqual([{ session: 1 }]);
  });
});

test('the store’s error arrives as it is, without the parameters', async () => {
  const failure = new StoreUnavailable(new Error('disk full'));
  const reader: Reader = { execute: () => Promise.reject(failure) };
  const error: unknown = await sessionWithCards(reader, { cards: 'private words' }).catch((thrown) => thrown);
  expect(error).toBe(failure);
  expect(inspect(error)).not.toContain('private words');
});

test('an undefined parameter is refused rather than taken for null', async () => {
  const reader: Reader = { execute: async () => [] };
  await expect(sessionWithCards(reader, { cards: undefined as never })).rejects.toThrow('cards');
});

test.each([0, 1, 100, 101, 250])('%i ids, in any order and repeated, give each row once', async (count) => {
  const ids = Array.from({ length: count }, (_, index) => 2 * index + 1);
  const store = await storeWithQueues(Array.from({ length: 600 }, (_, index) => index));
  const withIds = query({ account: int, ids: idBatch }, (p) =>
    db
      .select({ session: queues.session })
      .from(queues)
      .where(forAccount(queues, p.account, inBatch(queues.session, p.ids)))
      .orderBy(asc(queues.session)),
  );
  const given = [...ids.toReversed(), ...ids];
  const rows = await store.transaction([1], (tx) => runInBatches(tx, withIds, given, { account: 1 }));
  expect(rows.map(({ session }) => session)).toEqual(ids);
});

test('the compiler refuses a missing, misspelt or wrongly typed parameter', () => {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const file = `${root}test/store/query-types.ts`;
  const program = ts.createProgram([file], { ...options, noEmit: true, incremental: false });
  const source = program.getSourceFile(file);
  expect(source).toBeDefined();
  const diagnostics = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options))).toBe('');
});
