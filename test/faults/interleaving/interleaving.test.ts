import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { KeyedMutex } from '../../../src/lib/keyed-mutex.ts';
import { run } from '../../features/files/support.ts';
import type { TestChat } from '../../support/chat.ts';
import { expectConsistent } from '../../support/collection.ts';
import { sqliteDatabase } from '../../support/database.ts';
import { createWorld, HOUR, type World } from '../../support/world.ts';
import { OPERATIONS } from './operations.ts';
import { SecondProcess } from './second-process.ts';
import { expectRoundsKept, type Round, smallWrites } from './small-writes.ts';

// Two processes on one SQLite file, whichever database the other tests use. The first runs a long operation, and stops
// at every point where it can give way: each `yieldAndMaybeCommit`, and between its transactions. The second then tries each kind
// of small write on the same accounts.

/** No lease runs out, however slow the machine. */
const LEASE_MS = HOUR;

let second: SecondProcess;
beforeAll(() => void (second = new SecondProcess()));
afterAll(() => second.stop());

/** Runs the world's transactions one at a time, with `between` before each but the first. Gives a way to stop. */
function interruptBetweenTransactions({ store }: World, between: () => Promise<void>): () => Promise<void> {
  const transaction = store.transaction.bind(store);
  const queue = new KeyedMutex<'all'>();
  let started = 0;
  store.transaction = (accounts, work) =>
    queue.run('all', async () => {
      if (started++ > 0) await between();
      return transaction(accounts, work);
    });
  return async () => {
    // A tick can leave background work running.
    await queue.idle();
    store.transaction = transaction;
  };
}

test.each(OPERATIONS)('$name loses nothing that a second process acknowledged', async (operation) => {
  const database = sqliteDatabase();
  onTestFinished(() => database.drop());
  let onPause = async (): Promise<void> => undefined;
  const store = { leaseMs: LEASE_MS, onPause: () => onPause() };
  const world = await createWorld({ url: database.url, limits: operation.limits, store });
  await second.open(world, LEASE_MS);
  onTestFinished(() => second.close());
  const [ann, bob] = [world.chat('ann', { platform: 'telegram' }), world.chat('bob', { platform: 'discord' })];
  const bystander = world.chat('bystander');
  await run(ann, '/decks');
  const longOperation = await operation.prepare({ world, ann, bob });

  const writers = operation.withBob ? [ann, bob] : [ann];
  const rounds: Round[] = [];
  async function writeAs(chat: TestChat): Promise<boolean> {
    const number = rounds.length;
    const replies = await second.send(world, chat.user, smallWrites(number));
    const acknowledged = replies[0]!.ok;
    // Nothing else moves meanwhile, so the account is either free for the whole round or held for all of it.
    expect(replies.filter(({ ok }) => ok !== acknowledged)).toEqual([]);
    rounds.push({ number, chat, acknowledged });
    return acknowledged;
  }
  async function interrupt(): Promise<void> {
    for (const chat of writers) await writeAs(chat);
  }
  let pauses = 0;
  onPause = async () => {
    // Someone else's write goes through, so the pause has really let go of the database.
    const [reply] = await second.send(world, bystander.user, [`/create Pause ${++pauses}`]);
    expect(reply!.ok, reply!.text).toBe(true);
    await interrupt();
  };

  const stopInterrupting = interruptBetweenTransactions(world, interrupt);
  const reply = await longOperation();
  await stopInterrupting();
  onPause = async () => undefined;

  expect(world.errors).toEqual([]);
  if (reply) expect(reply.ok, reply.text).toBe(!operation.refused);
  expect(pauses, 'pauses that were forced').toBeGreaterThan(0);
  await expectRoundsKept(world, rounds);
  const decks = await world.rows('decks');
  const cardsIn = (name: string) => decks.reduce((sum, deck) => sum + (deck.name === name ? deck.cardCount : 0), 0);
  for (const [name, cards] of Object.entries(operation.leaves)) expect(cardsIn(name), name).toBe(cards);
  expect(decks.filter(({ name }) => name.startsWith('Pause '))).toHaveLength(pauses);

  for (const chat of writers) expect(await writeAs(chat), 'the account is free again').toBe(true);
  await expectRoundsKept(world, rounds);
  await expectConsistent(world);
  expect((await world.rows('accounts')).filter(({ writer }) => writer !== null)).toEqual([]);
});
