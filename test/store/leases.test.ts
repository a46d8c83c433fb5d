import { expect, onTestFinished, test } from 'vitest';
import { REGISTRY } from '../../src/app.ts';
import { eraseAccount, retireAccount } from '../../src/features/account/erasing.ts';
import { upsertRows } from '../../src/store/rows.ts';
import { AccountBusy, AccountLeaseLost, type StoreOptions, type Transaction } from '../../src/store/store.ts';
import { deckWithPictures } from '../features/files/pictures.ts';
import { accountOf, importFile, run } from '../features/files/support.ts';
import { collectionOf, expectConsistent, manyCards, pairsIn } from '../support/collection.ts';
import { sqliteDatabase } from '../support/database.ts';
import { codeIn } from '../support/group.ts';
import { createWorld, HOUR, MINUTE, type World } from '../support/world.ts';

// Leases are SQLite's alone. Two stores in one process share a process id, as two containers may.

async function twoStores(first: StoreOptions = {}, second: StoreOptions = {}) {
  const database = sqliteDatabase();
  onTestFinished(() => database.drop());
  const hooks = { onPause: async (): Promise<unknown> => undefined };
  const onPause = async () => void (await hooks.onPause());
  const here = await createWorld({ url: database.url, store: { leaseMs: HOUR, onPause, ...first } });
  const there = await createWorld({ url: database.url, store: { leaseMs: HOUR, leaseWaitMs: 0, ...second } });
  const chat = here.chat();
  await run(chat, 'create D');
  const elsewhere = there.chat('student', { chat: { id: 'elsewhere' } });
  await run(elsewhere, 'open D');
  return { here, there, hooks, chat, elsewhere, account: await accountOf(here, chat) };
}

async function setLease(world: World, account: number, lease: { writer?: number; writerUntil: number }) {
  const row = (await world.rows('accounts')).find(({ id }) => id === account)!;
  await world.store.transaction([], (tx) => upsertRows(tx, 'accounts', [{ ...row, ...lease }]));
}

const write = (tx: Transaction, account: number, part = 0) =>
  upsertRows(tx, 'queues', [{ account, session: 1, part, cards: '[]' }]);

const nothing = async () => undefined;

test('a pause holds every account of a transaction that has only read, and no other', async () => {
  const { here, there, hooks, account } = await twoStores();
  const [other, free] = [here.chat('other'), here.chat('free')];
  for (const chat of [other, free]) await run(chat, 'decks');
  const ids = [account, await accountOf(here, other), await accountOf(here, free)];
  const tryEach = async () => {
    const results = [];
    for (const id of ids) results.push(await there.store.transaction([id], async () => 'ran').catch((error) => error));
    return results;
  };
  let during: unknown[] = [];
  hooks.onPause = async () => (during = await tryEach());
  await here.store.transaction(ids.slice(0, 2), (tx) => tx.yieldAndMaybeCommit());
  expect(during).toEqual([expect.any(AccountBusy), expect.any(AccountBusy), 'ran']);
  expect(await tryEach()).toEqual(['ran', 'ran', 'ran']);
});

test('a message waits for a lease without holding the database, and then goes through', async () => {
  const { here, there, hooks, chat, elsewhere } = await twoStores({}, { leaseWaitMs: HOUR });
  let waiting: Promise<{ ok: boolean }> | undefined;
  hooks.onPause = async () => {
    waiting ??= elsewhere.send('add late:comer');
    await run(there.chat('bystander'), 'decks');
  };
  await run(chat, manyCards(400));
  expect((await waiting)?.ok).toBe(true);
  const pairs = await pairsIn(here, 'D');
  expect([pairs.length, pairs.at(-1)]).toEqual([401, 'late → comer']);
});

test('a message that waits in vain is refused with the cause and the next step', async () => {
  const { hooks, chat, elsewhere } = await twoStores();
  let reply: unknown;
  hooks.onPause = async () => (reply = await elsewhere.send('add late:comer'));
  await run(chat, manyCards(400));
  const text = 'A large change to your decks is still being saved. Try again in a moment.';
  expect(reply).toMatchObject({ ok: false, text });
});

test('a process that stalls past its lease is stopped, and what the other wrote stands', async () => {
  const { here, there, hooks, chat, elsewhere, account } = await twoStores();
  hooks.onPause = async () => {
    hooks.onPause = nothing;
    await setLease(there, account, { writerUntil: Date.now() - 1 });
    await run(elsewhere, 'add late:comer');
  };
  expect(await chat.send(manyCards(400))).toMatchObject({ ok: false, code: 'interrupted' });
  expect(await pairsIn(here, 'D')).toEqual(['late → comer']);
  await expectConsistent(here);
});

test('work that has lost its lease cannot go on by catching the error', async () => {
  const { here, there, hooks, account } = await twoStores();
  hooks.onPause = async () => {
    await setLease(there, account, { writerUntil: Date.now() - 1 });
    await there.store.transaction([account], nothing);
  };
  let caught: unknown;
  const stubborn = here.store.transaction([account], async (tx) => {
    await tx.yieldAndMaybeCommit().catch((error) => (caught = error));
    await write(tx, account).catch(nothing);
  });
  await expect(stubborn).rejects.toThrow();
  expect(caught).toBeInstanceOf(AccountLeaseLost);
  expect(await here.rows('queues')).toEqual([]);
});

test('a lease that ran out with nobody asking for the account is still good', async () => {
  const { here, there, hooks, chat, account } = await twoStores();
  hooks.onPause = () => setLease(there, account, { writerUntil: Date.now() - 1 });
  await run(chat, manyCards(400));
  expect(await pairsIn(here, 'D')).toHaveLength(400);
});

test('work that fails after a pause frees its account at once, still marked for recovery', async () => {
  const { here, there, account } = await twoStores();
  const failing = here.store.transaction([account], async (tx) => {
    await tx.yieldAndMaybeCommit();
    throw new Error('failed');
  });
  await expect(failing).rejects.toThrow('failed');
  await there.store.transaction([account], nothing);
  // Neither of these opens the collection, so neither may clear the mark.
  await here.store.transaction([account], (tx) => tx.yieldAndMaybeCommit());
  expect(await here.rows('accounts')).toMatchObject([{ writer: expect.any(Number), writerUntil: null }]);
});

test('the lease of a killed process delays a message, and does not refuse it', async () => {
  const database = sqliteDatabase();
  onTestFinished(() => database.drop());
  const world = await createWorld({ url: database.url });
  const chat = world.chat();
  await run(chat, 'decks');
  await setLease(world, await accountOf(world, chat), { writer: 2 ** 40, writerUntil: Date.now() + 300 });
  await run(chat, 'create D');
  expect(await world.rows('accounts')).toMatchObject([{ writer: null }]);
});

test('a lease from before the clock was set back does not hold the account', async () => {
  const { there, elsewhere, account } = await twoStores();
  await setLease(there, account, { writer: 2 ** 40, writerUntil: Date.now() + 24 * HOUR });
  await run(elsewhere, 'add a:b');
});

test('the mark of release 0.1.0 holds while its process runs and its minute lasts', async () => {
  const { there, elsewhere, account } = await twoStores();
  await setLease(there, account, { writer: process.ppid, writerUntil: Date.now() + MINUTE });
  expect((await elsewhere.send('add a:b')).ok).toBe(false);
  await setLease(there, account, { writer: process.ppid, writerUntil: Date.now() - 1 });
  await run(elsewhere, 'add a:b');
  await setLease(there, account, { writer: process.pid, writerUntil: Date.now() + MINUTE });
  await run(elsewhere, 'add c:d');
});

test('work that holds a named lock, or no account, is never cut into slices', async () => {
  const { here, hooks, account } = await twoStores();
  let pauses = 0;
  hooks.onPause = async () => pauses++;
  await here.store.transaction([], (tx) => tx.yieldAndMaybeCommit());
  await here.store.transaction([account], async (tx) => {
    await tx.yieldAndMaybeCommit();
    await tx.lock('group');
    await tx.yieldAndMaybeCommit();
  });
  expect(pauses).toBe(1);
});

test('a second process leaves an erasure that is under way to the first', async () => {
  const { here, there, hooks, chat, account } = await twoStores();
  await run(chat, manyCards(600));
  await here.store.transaction([account], (tx) => retireAccount(tx, REGISTRY, account, here.now));
  let joined = 0;
  hooks.onPause = () => eraseAccount(there.store, REGISTRY, account).then(() => joined++);
  await eraseAccount(here.store, REGISTRY, account);
  expect(joined).toBeGreaterThan(0);
  expect([await here.rows('accounts'), await here.rows('notes')]).toEqual([[], []]);
});

test('a copy is refused whole if its owner’s pictures go while it is made', async () => {
  const { here, there, hooks, chat } = await twoStores();
  const owner = there.chat('owner');
  await importFile(owner, 'Art.json', deckWithPictures(3, 100));
  const code = codeIn(await owner.send('share Art'));
  const before = (await here.rows('decks')).length;
  hooks.onPause = async () => {
    // The copy's deck exists once the owner has been read and let go.
    if ((await there.rows('decks')).length === before) return;
    hooks.onPause = nothing;
    await owner.send('forgetme', 'confirm');
  };
  expect((await chat.send(`get ${code}`)).ok).toBe(false);
  expect((await here.rows('decks')).map(({ name }) => name)).not.toContain('Art');
  expect(await here.rows('media')).toEqual([]);
});

test('an import that is cut off at any pause leaves no picture and no card', async () => {
  const { here, there, hooks, chat, elsewhere, account } = await twoStores();
  await importFile(chat, 'Old.json', deckWithPictures(1, 100), 'n/Old');
  const state = async () => ({ ...(await collectionOf(here)), media: await here.rows('media') });
  const before = await state();
  const file = deckWithPictures(3, 100);
  let mostMedia = 0;
  for (let cutAt = 1; ; cutAt++) {
    let pauses = 0;
    let committed = 0;
    let recovered: unknown;
    hooks.onPause = async () => {
      if (++pauses !== cutAt) return;
      committed = (await there.rows('media')).length;
      // To the other process this one is dead, and it cleans up as it would after a crash.
      await setLease(there, account, { writerUntil: Date.now() - 1 });
      await run(elsewhere, 'decks');
      recovered = await state();
    };
    // It succeeds once the cut comes after its last commit.
    if ((await chat.upload('Art.json', file)).ok) break;
    expect([recovered, await state()]).toEqual([before, before]);
    mostMedia = Math.max(mostMedia, committed);
  }
  expect(mostMedia, 'pictures that had been committed').toBe(4);
  // A later recovery takes nothing from an import that finished.
  await setLease(there, account, { writer: 2 ** 40, writerUntil: 0 });
  await run(elsewhere, 'decks');
  expect(await here.rows('media')).toHaveLength(4);
});

test('a user who is unlinked while their link is confirmed does not join the collection that they left', async () => {
  const { here, there, chat } = await twoStores();
  const [leaver, stranger] = [here.chat('leaver'), here.chat('stranger')];
  await leaver.send(`link ${codeIn(await chat.send('link'))}`, 'confirm');
  await run(leaver, `link ${codeIn(await stranger.send('link'))}`);
  const transaction = here.store.transaction.bind(here.store);
  here.store.transaction = async (accounts, work) => {
    if (accounts.length === 2) await there.chat().send('unlink', 'confirm');
    return transaction(accounts, work);
  };
  expect((await leaver.send('confirm')).ok).toBe(false);
  const accounts = await Promise.all([chat, leaver, stranger].map((user) => accountOf(here, user)));
  expect(new Set(accounts).size).toBe(3);
});
