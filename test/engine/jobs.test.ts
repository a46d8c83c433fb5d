import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createDeck } from '../../src/collection/change-decks.ts';
import { command } from '../../src/engine/command.ts';
import type { JobKind, RunningJob } from '../../src/engine/jobs/kind.ts';
import { LEASE_MS, RENEW_EVERY_MS } from '../../src/engine/jobs/lease.ts';
import { INPUT, loadValue } from '../../src/engine/jobs/parts.ts';
import { startJob } from '../../src/engine/jobs/start.ts';
import { button } from '../../src/protocol/actions.ts';
import { Refusal } from '../../src/protocol/refusal.ts';
import { StoreUnavailable } from '../../src/store/store.ts';
import { eventually } from '../support/eventually.ts';
import { withCommands } from '../support/features.ts';
import { RecordingSender } from '../support/group.ts';
import { Gate, type Process, startProcess, tickAndSettle } from '../support/jobs.ts';
import { TABLE_NAMES } from '../support/tables.ts';
import { createWorld, DAY, HOUR, type World } from '../support/world.ts';

/** A process with the command `work`, whose job gives a name, and ends by creating a deck of that name. */
function withJob(world: World, run: (job: RunningJob) => Promise<string>, input: unknown = {}): Process {
  const kind: JobKind<unknown, string> = {
    name: 'name-a-deck',
    retryDelayMs: 0,
    run: (_, job) => run(job),
    async finish(ctx, { result }) {
      await createDeck(ctx, result);
      return { text: result, buttons: [[button('Decks', 'decks')]] };
    },
  };
  const commands = [
    command({ name: 'work', help: '', examples: [], run: (ctx) => startJob(ctx, kind, input) }),
    command({ name: 'offer', help: '', examples: [], run: () => ({ text: '?', buttons: [[button('Go', 'work')]] }) }),
  ];
  return startProcess(world, {}, [...withCommands(...commands), { jobKinds: [kind] }]);
}

/** Sends `work`, and waits until its job is running. It gives "First" once the gate opens. */
async function heldJob(world: World, how?: Parameters<Process['chat']>[1], input?: unknown) {
  let signal!: AbortSignal;
  const process = withJob(world, (job) => ((signal = job.signal), gate.pass().then(() => 'First')), input);
  const gate = new Gate();
  const chat = process.chat('student', how);
  const reply = chat.send('/work');
  await gate.reached;
  return { ...process, chat, reply, gate, signal, message: chat.lastMessage };
}

const decksMade = async (world: World) =>
  (await world.rows('decks')).map(({ name }) => name).filter((name) => name !== 'General knowledge');

function senderOf(world: World, { core }: Process, platform: 'telegram' | 'discord' | 'terminal' = 'telegram') {
  const sender = new RecordingSender(world, platform);
  core.connect(sender);
  return sender;
}

function fakeRenewals(): () => Promise<unknown> {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  return () => vi.advanceTimersByTimeAsync(RENEW_EVERY_MS);
}

describe('while a job runs', () => {
  test('its user goes on studying, and the waiting reply is its result', async () => {
    const world = await createWorld();
    const { chat, reply, gate } = await heldJob(world);
    await chat.send('study 1', 'flip', 'yes', 'stop');
    expect(await world.rows('reviews')).toHaveLength(1);
    gate.open();
    expect(await reply).toMatchObject({ ok: true, text: 'First' });
    expect(await decksMade(world)).toEqual(['First']);
    expect(await world.rows('jobs')).toMatchObject([{ state: 'finished', attempts: 1, language: 'en' }]);
    expect(await world.rows('jobParts')).toEqual([]);
  });

  test('a second tap on its button starts nothing, and later screens do not make its result stale', async () => {
    const world = await createWorld();
    const chat = withJob(world, () => gate.pass().then(() => 'First')).chat();
    const gate = new Gate();
    const offer = await chat.send('offer');
    const reply = chat.press('Go', offer);
    await gate.reached;
    expect((await chat.press('Go', offer)).delivery).toBe('silent');
    await chat.send('decks', 'tags');
    gate.open();
    expect((await reply).text).toBe('First');
    expect(await world.rows('jobs')).toHaveLength(1);
  });

  test('its input is stored whole, in parts of bounded size', async () => {
    const world = await createWorld();
    const input = { file: Buffer.alloc(1_200_000, 'abc'), words: Array.from({ length: 2500 }, (_, n) => `wörd ${n}`) };
    await heldJob(world, undefined, input);
    const [job] = await world.rows('jobs');
    const loaded = (await world.store.transaction([], (tx) => loadValue(tx, job!, INPUT)))!.value as typeof input;
    expect(loaded.words).toEqual(input.words);
    expect(input.file.equals(loaded.file)).toBe(true);
    for (const { bytes } of await world.rows('jobParts')) expect(bytes.length).toBeLessThanOrEqual(512 * 1024);
  });

  test('its lease is renewed, so no other process takes it', async () => {
    const renew = fakeRenewals();
    const world = await createWorld();
    await heldJob(world);
    world.advance(LEASE_MS + 1);
    await renew();
    await eventually(async () => expect((await world.rows('jobs'))[0]!.leaseUntil).toBeGreaterThan(world.now));
    await tickAndSettle(withJob(world, async () => 'Second').core);
    expect(await world.rows('jobs')).toMatchObject([{ state: 'running', attempts: 1 }]);
  });

  test('closing the core waits for it', async () => {
    const world = await createWorld();
    const { core, gate } = await heldJob(world);
    const closed = core.close();
    gate.open();
    await closed;
    expect(await decksMade(world)).toEqual(['First']);
  });
});

describe('cancel', () => {
  test('aborts the job, ends the waiting reply, and leaves nothing', async () => {
    const world = await createWorld();
    const { chat, reply, signal } = await heldJob(world);
    expect((await chat.send('cancel')).ok).toBe(true);
    expect(await reply).toMatchObject({ ok: false, delivery: 'screen' });
    expect(signal.aborted).toBe(true);
    expect(await world.rows('jobs')).toMatchObject([{ state: 'cancelled' }]);
    expect(await world.rows('jobParts')).toEqual([]);
  });

  test('reaches another process when that renews its lease', async () => {
    const renew = fakeRenewals();
    const world = await createWorld();
    const { reply, signal } = await heldJob(world);
    await world.chat('student', { platform: 'telegram' }).send('cancel');
    await renew();
    expect((await reply).ok).toBe(false);
    expect(signal.aborted).toBe(true);
  });

  test('keeps a process that has not heard of it from storing the result', async () => {
    const world = await createWorld();
    const { reply, gate } = await heldJob(world);
    await world.chat('student', { platform: 'telegram' }).send('cancel');
    gate.open();
    expect((await reply).ok).toBe(false);
    expect([await decksMade(world), await world.rows('jobParts')]).toEqual([[], []]);
  });

  test('leaves the job alone when it answers a question, or comes from another chat or user', async () => {
    const world = await createWorld();
    const { chat, reply, gate } = await heldJob(world);
    await chat.send('delete 1', 'cancel');
    await world.chat('student', { platform: 'telegram', chat: { id: 'other' } }).send('cancel');
    await world.chat('other', { platform: 'telegram', chat: chat.chat }).send('cancel');
    gate.open();
    expect((await reply).text).toBe('First');
  });
});

describe('the button on a job’s progress', () => {
  async function withProgress(world: World) {
    const chat = withJob(world, (job) => (job.progress('Half'), gate.pass().then(() => 'First'))).chat();
    const gate = new Gate();
    let data = '';
    const reply = chat.input({ kind: 'text', text: 'work' }, { progress: (_, buttons) => (data = buttons![0]!.data) });
    await gate.reached;
    return { chat, gate, reply, press: { kind: 'press', data } as const };
  }

  test('works in another process, and for its owner alone', async () => {
    const world = await createWorld();
    const { press } = await withProgress(world);
    expect((await world.chat('other', { platform: 'telegram' }).input(press)).code).toBe('press-not-yours');
    expect((await world.chat('student', { platform: 'telegram' }).input(press)).delivery).toBe('screen');
    expect(await world.rows('jobs')).toMatchObject([{ state: 'cancelled' }]);
  });

  test('cancels nothing else once the job is over', async () => {
    const world = await createWorld();
    const { chat, gate, reply, press } = await withProgress(world);
    gate.open();
    await reply;
    const later = await withProgress(world);
    await chat.input(press);
    later.gate.open();
    await later.reply;
    expect((await world.rows('jobs')).map(({ state }) => state)).toEqual(['finished', 'finished']);
  });
});

describe('a checkpoint', () => {
  test('is not worked out again by a retry, and goes with the job', async () => {
    const world = await createWorld();
    const first = vi.fn(async () => 'Fir');
    const second = vi.fn<() => Promise<string>>().mockRejectedValueOnce(new Error()).mockResolvedValue('st');
    const chat = withJob(world, async (job) => (await job.once('a', first)) + (await job.once('b', second))).chat();
    expect((await chat.send('work')).text).toBe('First');
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 2]);
    expect(await world.rows('jobParts')).toEqual([]);
  });

  test('outlives its process, which can store no more of them', async () => {
    const world = await createWorld();
    const first = withJob(world, async (job) => {
      await job.once('a', async () => 'Paid');
      return job.once('b', () => gate.pass().then(() => ' late'));
    });
    const gate = new Gate();
    const reply = first.chat().send('work');
    await gate.reached;
    world.advance(LEASE_MS + 1);
    const second = withJob(world, async (job) => {
      gate.open();
      await reply;
      return (await job.once('a', async () => 'Paid twice')) + (await job.once('b', async () => ' once'));
    });
    senderOf(world, second);
    await tickAndSettle(second.core);
    expect(await decksMade(world)).toEqual(['Paid once']);
  });
});

describe('a job that fails', () => {
  test('is tried again', async () => {
    const world = await createWorld();
    const run = vi.fn().mockRejectedValueOnce(new Error()).mockResolvedValue('Second');
    expect((await withJob(world, run).chat().send('work')).text).toBe('Second');
    expect(await world.rows('jobs')).toMatchObject([{ state: 'finished', attempts: 2, failure: null }]);
  });

  test('is given up after three attempts, and its fault is stored without the message', async () => {
    const world = await createWorld();
    const run = vi.fn().mockRejectedValue(new RangeError('secret'));
    expect((await withJob(world, run).chat().send('work')).ok).toBe(false);
    expect(run).toHaveBeenCalledTimes(3);
    const [job] = await world.rows('jobs');
    expect(job).toMatchObject({ state: 'finished', leaseUntil: null });
    expect(JSON.parse(job!.failure!)).toMatchObject({ fault: { type: 'RangeError' } });
    expect(job!.failure).not.toContain('secret');
    expect(world.errors.splice(0)).toHaveLength(1);
  });

  test('by refusing is not tried again', async () => {
    const world = await createWorld();
    const run = vi.fn().mockRejectedValue(new Refusal('No names left.'));
    expect(await withJob(world, run).chat().send('work')).toMatchObject({ ok: false, text: 'No names left.' });
    expect(run).toHaveBeenCalledOnce();
  });

  test('while it finishes is closed, and changes nothing', async () => {
    const world = await createWorld();
    const chat = withJob(world, async () => 'General knowledge').chat();
    expect((await chat.send('work')).ok).toBe(false);
    expect(await world.rows('jobs')).toMatchObject([{ state: 'finished', resultAttempt: null }]);
    expect(await world.rows('jobParts')).toEqual([]);
  });
});

describe('after a crash', () => {
  test('another process runs the job once the lease is over, and the first can store nothing', async () => {
    const world = await createWorld();
    const first = await heldJob(world);
    const second = withJob(world, async () => 'Second');
    const sender = senderOf(world, second);
    await tickAndSettle(second.core);
    expect(sender.posts).toEqual([]);
    world.advance(LEASE_MS);
    await tickAndSettle(second.core);
    expect(sender.toUser('student')).toEqual(['Second']);
    expect((await second.chat().press('Decks', sender.posts[0])).ok).toBe(true);
    first.gate.open();
    expect((await first.reply).delivery).toBe('silent');
    expect([await decksMade(world), await world.rows('jobParts')]).toEqual([['Second'], []]);
  });

  test('the user hears nothing while the database takes no writes, and gets the result afterwards', async () => {
    const world = await createWorld();
    await heldJob(world);
    const second = withJob(world, async () => 'Second');
    const sender = senderOf(world, second);
    world.advance(LEASE_MS);
    const writes = vi.spyOn(world.store, 'transaction').mockRejectedValue(new StoreUnavailable());
    await tickAndSettle(second.core);
    expect(writes).toHaveBeenCalled();
    expect(sender.posts).toEqual([]);
    writes.mockRestore();
    // The other timers have logged the outage.
    world.errors.length = 0;
    await tickAndSettle(second.core);
    expect(sender.toUser('student')).toEqual(['Second']);
  });

  test('a process that wakes while its successor still runs cannot store its result', async () => {
    const world = await createWorld();
    const first = await heldJob(world);
    const second = withJob(world, () => gate.pass().then(() => 'Second'));
    const gate = new Gate();
    senderOf(world, second);
    world.advance(LEASE_MS);
    await second.core.tick();
    await gate.reached;
    first.gate.open();
    expect((await first.reply).delivery).toBe('silent');
    expect(await world.rows('jobs')).toMatchObject([{ state: 'running', attempts: 2, resultAttempt: null }]);
    gate.open();
    await second.core.close();
    expect(await decksMade(world)).toEqual(['Second']);
  });

  test('of two processes that find the job, one runs it', async () => {
    const world = await createWorld();
    await heldJob(world);
    const run = vi.fn(async () => 'Second');
    const others = [withJob(world, run), withJob(world, run)];
    const senders = others.map((other) => senderOf(world, other));
    world.advance(LEASE_MS);
    await Promise.all(others.map(({ core }) => tickAndSettle(core)));
    expect(run).toHaveBeenCalledOnce();
    expect(senders.flatMap((sender) => sender.toUser('student'))).toEqual(['Second']);
  });

  test.each([
    ['result', () => Promise.resolve('Second'), 'Second'],
    ['refusal', () => Promise.reject(new Refusal('No names left.')), 'No names left.'],
  ])('a process that cannot reach the user stores the %s for one that can', async (_, outcome, text) => {
    const world = await createWorld();
    await heldJob(world);
    const run = vi.fn(outcome);
    world.advance(LEASE_MS);
    await tickAndSettle(withJob(world, run).core);
    expect(await world.rows('jobs')).toMatchObject([{ state: 'ready' }]);
    const third = withJob(world, run);
    const sender = senderOf(world, third);
    await tickAndSettle(third.core);
    expect(sender.toUser('student')).toEqual([text]);
    expect(run).toHaveBeenCalledOnce();
  });

  test('a terminal user gets the result with resume', async () => {
    const world = await createWorld();
    await heldJob(world, { platform: 'terminal' });
    const second = withJob(world, async () => 'Second');
    const sender = senderOf(world, second, 'terminal');
    world.advance(LEASE_MS);
    await tickAndSettle(second.core);
    expect([sender.posts, await decksMade(world)]).toEqual([[], []]);
    const chat = second.chat('student', { platform: 'terminal' });
    expect((await chat.send('resume')).text).toBe('Second');
    expect((await chat.send('resume')).text).not.toBe('Second');
    expect(await decksMade(world)).toEqual(['Second']);
  });

  test('what was asked for in a group goes to the private chat', async () => {
    const world = await createWorld();
    const group = { id: 'class', supportsEphemeral: true, isAdmin: async () => false };
    await heldJob(world, { platform: 'discord', chat: { id: 'channel', group } });
    const second = withJob(world, async () => 'Second');
    const sender = senderOf(world, second, 'discord');
    world.advance(LEASE_MS);
    await tickAndSettle(second.core);
    expect(sender.posts).toMatchObject([{ to: { user: 'student' }, buttons: [] }]);
  });

  test('the event, delivered again, takes the job over and starts no other', async () => {
    const world = await createWorld();
    const { message } = await heldJob(world);
    const chat = withJob(world, async () => 'Second').chat();
    expect((await chat.deliver(message)).text).toBe('Second');
    expect((await chat.deliver(message)).delivery).toBe('silent');
    expect(await world.rows('jobs')).toMatchObject([{ state: 'finished', attempts: 2 }]);
  });

  test('a job that takes down three processes is not given a fourth', async () => {
    const world = await createWorld();
    await heldJob(world);
    for (let crash = 0; crash < 2; crash++) {
      const { core } = withJob(world, () => gate.pass().then(() => 'Never'));
      const gate: Gate = new Gate();
      world.advance(LEASE_MS + 1);
      await core.tick();
      await gate.reached;
    }
    const run = vi.fn();
    const last = withJob(world, run);
    const sender = senderOf(world, last);
    world.advance(LEASE_MS + 1);
    await tickAndSettle(last.core);
    expect(run).not.toHaveBeenCalled();
    expect(sender.posts).toMatchObject([{ ok: false }]);
    expect(world.errors.splice(0)).toHaveLength(1);
  });
});

describe('with a job in flight', () => {
  test('erasing leaves nothing, and the job does not bring the account back', async () => {
    const world = await createWorld();
    const { chat, reply, gate } = await heldJob(world);
    await chat.send('forgetme', 'confirm');
    gate.open();
    expect((await reply).ok).toBe(false);
    for (const name of TABLE_NAMES) expect(await world.rows(name), name).toEqual([]);
  });

  async function linkTo(world: World, larger: 'telegram' | 'discord'): Promise<void> {
    const [own, other] = [world.chat('student', { platform: 'telegram' }), world.chat('me', { platform: 'discord' })];
    await (larger === 'telegram' ? own : other).send('create Larger', 'add a:1');
    await other.send('link');
    expect((await own.send(`link ${(await world.rows('links'))[0]!.code}`, 'confirm')).ok).toBe(true);
  }

  test.each(['telegram', 'discord'] as const)('linking into the %s account lets it finish', async (larger) => {
    const world = await createWorld();
    const { reply, gate } = await heldJob(world);
    await linkTo(world, larger);
    gate.open();
    expect((await reply).text).toBe('First');
    expect((await decksMade(world)).sort()).toEqual(['First', 'Larger']);
  });

  test('unlinking keeps the result out of the collection that its user has left', async () => {
    const world = await createWorld();
    await linkTo(world, 'discord');
    const { reply, gate } = await heldJob(world);
    await world.chat('me', { platform: 'discord' }).send('unlink', 'confirm');
    gate.open();
    expect((await reply).ok).toBe(false);
    expect([await decksMade(world), await world.rows('jobParts')]).toEqual([['Larger'], []]);
  });
});

test('a job and its parts are pruned after a day', async () => {
  const world = await createWorld();
  await heldJob(world);
  world.advance(HOUR);
  await world.core.tick();
  expect(await world.rows('jobParts')).toHaveLength(1);
  world.advance(DAY);
  await world.core.tick();
  expect([await world.rows('jobs'), await world.rows('jobParts')]).toEqual([[], []]);
});
