import { PassThrough } from 'node:stream';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { openStore } from '../../src/store/open.ts';
import { BEGIN, runPipelined } from '../../src/store/postgres-pipeline.ts';
import { statementOf } from '../../src/store/query.ts';
import { StoreUnavailable, type Transaction } from '../../src/store/store.ts';
import { createDatabase, POSTGRES } from '../support/database.ts';

const INSERT = statementOf('INSERT INTO erasures (account, at) VALUES ($1, 0)');
const ACCOUNTS = statementOf('SELECT account FROM erasures ORDER BY account');

const insert = (tx: Transaction, account: number) => tx.execute(INSERT, [account]);

async function setUp() {
  const database = await createDatabase();
  const store = await openStore(database.url);
  onTestFinished(() => store.close().then(database.drop));
  return { store, stored: async () => (await store.unlockedReader.execute(ACCOUNTS, [])).flat() };
}

/** Calls `onSend` each time that a client has been given a statement, with the number that it had unanswered. */
function watchStatements(onSend: (sent: { client: pg.Client; text?: string; unanswered: number }) => void): void {
  const { query } = pg.Client.prototype;
  let unanswered = 0;
  const spy = vi.spyOn(pg.Client.prototype, 'query').mockImplementation(function (this: pg.Client, config: any) {
    const result = Reflect.apply(query, this, [config]) as Promise<unknown>;
    onSend({ client: this, text: config.text, unanswered: unanswered++ });
    return result.finally(() => unanswered--);
  } as never);
  onTestFinished(() => spy.mockRestore());
}

test('no write is sent behind a BEGIN that fails', async () => {
  const cancelled = Object.assign(new pg.DatabaseError('cancelled', 0, 'error'), { code: '57014' });
  const query = vi.fn((_config: pg.QueryConfig) => Promise.reject(cancelled));
  const calls = [BEGIN, { statement: INSERT, values: [1] }];
  const client = { query, connection: { stream: new PassThrough() } } as unknown as pg.Client;
  await expect(runPipelined(client, calls)).rejects.toThrow(StoreUnavailable);
  expect(query.mock.calls.map(([{ text }]) => text)).toEqual(['BEGIN']);
});

describe.runIf(POSTGRES)('on PostgreSQL (needs TEST_DATABASE_URL)', () => {
  test('a read, then writes and the commit, take two round trips', async () => {
    const { store, stored } = await setUp();
    await store.ping();
    let roundTrips = 0;
    watchStatements(({ unanswered }) => (roundTrips += unanswered === 0 ? 1 : 0));
    await store.transaction([1], async (tx) => {
      await tx.execute(ACCOUNTS, []);
      for (const account of [1, 2, 3]) await insert(tx, account);
    });
    expect(roundTrips).toBe(2);
    expect(await stored()).toEqual([1, 2, 3]);
  });

  test('nothing is committed when a write fails with the commit already sent behind it', async () => {
    const { store, stored } = await setUp();
    // Its first use is in the failed transaction, where the server refuses to prepare it.
    const insertNine = statementOf('INSERT INTO erasures (account, at) VALUES (9, 0)');
    const write = (accounts: number[]) =>
      store.transaction([1], async (tx) => {
        await tx.execute(ACCOUNTS, []);
        for (const account of accounts) await insert(tx, account);
        await tx.execute(insertNine, []);
      });
    await expect(write([1, 1, 2])).rejects.toMatchObject({ code: '23505' });
    expect(await stored()).toEqual([]);
    await write([1, 2]);
    expect(await stored()).toEqual([1, 2, 9]);
  });

  test('a transaction fails even if its work catches the error of a statement', async () => {
    const { store, stored } = await setUp();
    const transaction = store.transaction([1], async (tx) => {
      await insert(tx, 1);
      await tx.execute(statementOf('SELECT 1 / 0'), []).catch(() => undefined);
      await insert(tx, 2);
    });
    await expect(transaction).rejects.toMatchObject({ code: '22012' });
    expect(await stored()).toEqual([]);
  });

  test.each([
    { at: 'COMMIT', maybeSaved: true },
    { at: ACCOUNTS.sql, maybeSaved: false },
  ])('a connection that is lost at $at gives maybeSaved: $maybeSaved', async ({ at, maybeSaved }) => {
    const { store } = await setUp();
    const transaction = store.transaction([1], async (tx) => {
      await tx.execute(ACCOUNTS, []);
      watchStatements(({ client, text }) => text === at && client.connection.stream.destroy());
      await insert(tx, 1);
      await tx.execute(ACCOUNTS, []);
    });
    await expect(transaction).rejects.toThrow(StoreUnavailable);
    await expect(transaction).rejects.toMatchObject({ maybeSaved });
  });

  test('a server that ends the session before it reaches the commit has saved nothing', async () => {
    const { store, stored } = await setUp();
    const quit = statementOf('DELETE FROM erasures WHERE pg_terminate_backend(pg_backend_pid())');
    const transaction = store.transaction([1], async (tx) => {
      await insert(tx, 1);
      await tx.execute(ACCOUNTS, []);
      await tx.execute(quit, []);
    });
    await expect(transaction).rejects.toMatchObject({ maybeSaved: false, cause: { code: '57P01' } });
    expect(await stored()).toEqual([]);
  });
});
