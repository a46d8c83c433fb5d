import { describe, expect, test, vi } from 'vitest';
import { LEASE_MS } from '../../../src/engine/jobs/lease.ts';
import { RecordingSender } from '../../support/group.ts';
import { Gate, startProcess, tickAndSettle, watchedWorkers } from '../../support/jobs.ts';
import { createWorld, type World } from '../../support/world.ts';
import { decksOf, pairsOf } from './support.ts';

const CLEAN = 'hola\thello\nperro\tdog\n';
const FLAWED = 'hola\thello\ngato\t\nperro\tdog\n';
const PAIRS = ['hola → hello', 'perro → dog'];

function processCountingReads(world: World) {
  const reads = vi.fn();
  const process = startProcess(world, { workers: watchedWorkers(reads) });
  return { ...process, chat: process.chat(), reads };
}

/** Sends a file to a process that never gets to the end of reading it. */
async function crashWhileReading(world: World, file: string): Promise<void> {
  const chat = startProcess(world, { workers: watchedWorkers(() => gate.pass()) }).chat();
  const gate = new Gate();
  void chat.upload('Spanish.txt', file);
  await gate.reached;
  world.advance(LEASE_MS);
}

describe('a staged file', () => {
  test('is read once for its preview, its redrawing and confirm, in whichever process', async () => {
    const world = await createWorld();
    const [first, second] = [processCountingReads(world), processCountingReads(world)];
    const many = Array.from({ length: 2500 }, (_, n) => [`word ${n}`, `meaning ${n}`]);
    await first.chat.upload('Spanish.txt', FLAWED + many.map((sides) => sides.join('\t')).join('\n'));
    await second.chat.send('resume', 'problems 1', 'confirm');
    expect([first.reads.mock.calls.length, second.reads.mock.calls.length]).toEqual([1, 0]);
    expect(await pairsOf(world, first.chat)).toEqual([...PAIRS, ...many.map((sides) => sides.join(' → '))]);
    expect(await world.rows('jobParts')).toEqual([]);
  });

  test('is read again for an adjustment, whose result replaces the first', async () => {
    const world = await createWorld();
    const { chat, reads } = processCountingReads(world);
    await chat.upload('Spanish.txt', FLAWED);
    await chat.send('swap');
    expect(await world.rows('jobParts')).toHaveLength(1);
    await chat.send('confirm');
    expect(reads).toHaveBeenCalledTimes(2);
    expect(await pairsOf(world, chat)).toEqual(['hello → hola', 'dog → perro']);
  });

  test('keeps its result when an adjustment or a second file is refused', async () => {
    const world = await createWorld();
    const { chat, reads } = processCountingReads(world);
    await chat.upload('Spanish.txt', FLAWED);
    expect([(await chat.send('fix 9 a - b')).ok, (await chat.upload('empty.txt', '')).ok]).toEqual([false, false]);
    reads.mockClear();
    await chat.send('confirm');
    expect(reads).not.toHaveBeenCalled();
    expect(await pairsOf(world, chat)).toEqual(PAIRS);
  });

  test('that is a backup is read once', async () => {
    const world = await createWorld();
    const backup = await world.chat('other').send('create Spanish', 'add hola:hello\nperro:dog', 'backup');
    const { chat, reads } = processCountingReads(world);
    await chat.send('create Own');
    expect((await chat.upload('backup.zip', backup.files[0]!.bytes)).view).toBe('import');
    await chat.send('confirm');
    expect(reads).toHaveBeenCalledOnce();
    expect(await pairsOf(world, chat)).toEqual(PAIRS);
  });

  test('loses its result when it is cancelled', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.upload('Spanish.txt', FLAWED);
    await chat.send('cancel');
    expect(await world.rows('jobParts')).toEqual([]);
  });
});

test('a file that needs no preview stores no result', async () => {
  const world = await createWorld();
  await world.chat().upload('Spanish.txt', CLEAN);
  expect(await world.rows('jobs')).toMatchObject([{ state: 'finished', resultAttempt: null }]);
  expect(await world.rows('jobParts')).toEqual([]);
});

test('messages sent straight after a file wait for it', async () => {
  const world = await createWorld();
  const chat = world.chat();
  const replies = await Promise.all([
    chat.upload('Spanish.txt', CLEAN),
    chat.upload('French.txt', 'pain\tbread\nchat\t\nchien\tdog'),
    chat.send('confirm'),
    chat.send('study Spanish'),
  ]);
  expect(replies.map(({ ok, view }) => ok && view)).toEqual(['cards', 'import', 'cards', 'study']);
  expect(await decksOf(world, chat)).toEqual(['General knowledge', 'Spanish', 'French']);
});

test('a worker that stops is given three attempts', async () => {
  const world = await createWorld();
  const { chat, reads } = processCountingReads(world);
  reads.mockRejectedValue(new Error('A worker stopped.'));
  expect((await chat.upload('Spanish.txt', CLEAN)).ok).toBe(false);
  expect(reads).toHaveBeenCalledTimes(3);
  expect(world.errors.splice(0)).toHaveLength(1);
  expect(await world.rows('jobParts')).toEqual([]);
});

describe('after a crash while a file was read', () => {
  test('another process imports it, and tells the user', async () => {
    const world = await createWorld();
    await crashWhileReading(world, CLEAN);
    const sender = new RecordingSender(world, 'telegram');
    await tickAndSettle(world.core);
    const chat = world.chat('student', { platform: 'telegram' });
    expect(await pairsOf(world, chat)).toEqual(PAIRS);
    expect(sender.posts).toMatchObject([{ ok: true, to: { user: 'student' } }]);
    expect((await chat.press('Study', sender.posts[0])).view).toBe('study');
  });

  test('resume shows its preview, which is confirmed with no further reading', async () => {
    const world = await createWorld();
    await crashWhileReading(world, FLAWED);
    const { core, chat, reads } = processCountingReads(world);
    await tickAndSettle(core);
    expect((await chat.send('resume')).view).toBe('import');
    await chat.send('confirm');
    expect(reads).toHaveBeenCalledOnce();
    expect(await pairsOf(world, chat)).toEqual(PAIRS);
  });

  test('a file that is sent before it is resumed does not displace it', async () => {
    const world = await createWorld();
    await crashWhileReading(world, CLEAN);
    const chat = world.chat('student', { platform: 'telegram' });
    expect((await chat.send('import n/Other\nuno - one\ndos - two')).ok).toBe(true);
    const sender = new RecordingSender(world, 'telegram');
    await tickAndSettle(world.core);
    expect(sender.posts).toMatchObject([{ ok: true }]);
    expect(await decksOf(world, chat)).toEqual(expect.arrayContaining(['Spanish', 'Other']));
  });

  test('cancel drops it', async () => {
    const world = await createWorld();
    await crashWhileReading(world, CLEAN);
    const chat = world.chat('student', { platform: 'telegram' });
    expect((await chat.send('cancel')).ok).toBe(true);
    const sender = new RecordingSender(world, 'telegram');
    await tickAndSettle(world.core);
    expect(sender.posts).toEqual([]);
    expect(await decksOf(world, chat)).not.toContain('Spanish');
  });
});
