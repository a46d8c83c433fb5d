import { setTimeout } from 'node:timers/promises';
import Database from 'better-sqlite3';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { MIGRATIONS_TABLE } from '../../src/store/migrations.ts';
import { openStore } from '../../src/store/open.ts';
import { statementOf } from '../../src/store/query.ts';
import { upsertRows } from '../../src/store/rows.ts';
import type { Transaction } from '../../src/store/store.ts';
import { createDatabase, POSTGRES } from '../support/database.ts';
import { createWorld } from '../support/world.ts';

const write = (tx: Transaction, account: number) =>
  upsertRows(tx, 'queues', [{ account, session: 1, part: 0, cards: '[]' }]);

test('a job that fails takes nothing from those that share its commit', async () => {
  const world = await createWorld();
  const results = await Promise.allSettled(
    [1, 2, 3].map((account) =>
      world.store.transaction([account], async (tx) => {
        await write(tx, account);
        if (account === 2) throw new Error('failed');
      }),
    ),
  );
  expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  expect((await world.rows('queues')).map(({ account }) => account).sort()).toEqual([1, 3]);
});

test('a write that the database refuses fails its transaction, and works the next time', async () => {
  const world = await createWorld();
  const insert = statementOf("INSERT INTO queues (account, session, part, cards) VALUES ($1, 1, 0, '[]')");
  const writeThenInsert = (account: number) =>
    world.store.transaction([1], async (tx) => {
      await write(tx, 1);
      await tx.execute(insert, [account]);
    });
  await expect(writeThenInsert(1)).rejects.toThrow(/unique/i);
  expect(await world.rows('queues')).toEqual([]);
  await writeThenInsert(2);
  expect(await world.rows('queues')).toHaveLength(2);
});

test.runIf(POSTGRES)('a connection that the server has closed is replaced unnoticed', async () => {
  const world = await createWorld();
  const quit = statementOf('SELECT pg_terminate_backend(pg_backend_pid()) WHERE pg_backend_pid() = $1');
  const backend = (await world.store.unlockedReader.execute(statementOf('SELECT pg_backend_pid()'), []))[0]!;
  await world.store.transaction([1], async (tx) => {
    await write(tx, 1);
    await tx.execute(quit, backend);
  });
  expect(await world.rows('queues')).toHaveLength(1);
});

test('a query after the end of its transaction is refused', async () => {
  const { store } = await createWorld();
  await expect(write(await store.transaction([1], async (tx) => tx), 1)).rejects.toThrow('is over');
});

test('long work lets other accounts in, and keeps its own locked', async () => {
  const { store } = await createWorld();
  const order: string[] = [];
  const long = store.transaction([1], async (tx) => {
    for (let round = 0; round < 2000 && !order.includes('other'); round++) {
      await setTimeout(5);
      await tx.yieldAndMaybeCommit();
    }
    order.push('long');
  });
  const others = [
    store.transaction([1], async () => order.push('same')),
    store.transaction([2], async () => order.push('other')),
  ];
  await Promise.all([long, ...others]);
  expect(order).toEqual(['other', 'long', 'same']);
});

test('processes that start together migrate once, and a database from a newer version is refused', async () => {
  const database = await createDatabase();
  onTestFinished(database.drop);
  for (const store of await Promise.all([1, 2, 3].map(() => openStore(database.url)))) await store.close();
  const newer = `INSERT INTO ${MIGRATIONS_TABLE} VALUES (999)`;
  if (POSTGRES) {
    const client = new pg.Client(database.url);
    await client.connect();
    await client.query(newer).finally(() => client.end());
  } else new Database(database.url).exec(newer).close();
  await expect(openStore(database.url)).rejects.toThrow('newer version');
});
