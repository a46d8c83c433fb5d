import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Scratch } from '../../../src/formats/backup/scratch.ts';
import type { Snapshot } from '../../../src/formats/backup/snapshot.ts';
import { FileError } from '../../../src/protocol/refusal.ts';
import { type DiskFile, fileSize, type MemoryFile } from '../../../src/protocol/reply.ts';
import { upsertRows } from '../../../src/store/rows.ts';
import type { Row } from '../../../src/store/tables.ts';
import type { TestChat } from '../../support/chat.ts';
import { seeded } from '../../support/random.ts';
import { createWorld, DAY, MINUTE, type World, type WorldOptions } from '../../support/world.ts';
import { deckWithPictures } from './pictures.ts';
import { accountOf, everythingOf, importFile, notesOf, run, studyAll } from './support.ts';

const range = (length: number): number[] => Array.from({ length }, (_, n) => n);
const wordList = (cards: number, from = 0): string =>
  range(cards)
    .map((n) => `question ${from + n}\tanswer ${from + n}`)
    .join('\n');
const totalOf = (files: MemoryFile[]): number => files.reduce((sum, { bytes }) => sum + bytes.length, 0);
const contentsOf = ({ bytes }: MemoryFile): Snapshot => JSON.parse(strFromU8(unzipSync(bytes)['collection.json']!));

/** Backs the account up, and restores the parts forwards, backwards and shuffled, each time into a new account. */
async function roundTrip(world: World, chat: TestChat): Promise<MemoryFile[]> {
  const { files } = await run(chat, 'backup');
  const before = await everythingOf(world, chat);
  const random = seeded(2);
  const shuffled = files.map((file) => ({ file, key: random() })).sort((a, b) => a.key - b.key);
  for (const [index, order] of [files, files.toReversed(), shuffled.map(({ file }) => file)].entries()) {
    const other = world.chat(`restorer ${index}`);
    for (const { name, bytes } of order) await importFile(other, name, bytes);
    expect(await everythingOf(world, other)).toEqual(before);
  }
  return files;
}

async function accountWith(name: string, file: string, maxFileBytes?: number, options?: WorldOptions) {
  const world = await createWorld(options);
  const chat = world.chat('a', { maxFileBytes });
  await importFile(chat, name, file);
  return { world, chat };
}

describe('the parts of a backup', () => {
  it('add up to about the whole when cards share pictures', async () => {
    const uses = range(60).map((n) => [n % 20, (n * 7 + 1) % 20]);
    const { world, chat } = await accountWith('Art.json', deckWithPictures(20, 20_000, uses), 100_000);
    const whole = (await run(world.chat('a'), 'backup')).files;
    const files = await roundTrip(world, chat);
    expect(whole).toHaveLength(1);
    expect(files.length).toBeLessThanOrEqual(6);
    expect(totalOf(files)).toBeLessThan(1.05 * totalOf(whole));
    for (const { bytes } of files) expect(bytes.length).toBeLessThanOrEqual(100_000);
  });

  it('add up to about the whole when there are many decks', async () => {
    const cards = range(400).map((n) => ({ deck: `Deck ${(n * 7919) % 1000}`, front: `q${n}`, back: `a${n}` }));
    const deck = JSON.stringify({ format: 'deckhand-deck', version: 1, name: 'Decks', cards });
    const { world, chat } = await accountWith('Decks.json', deck, 6000);
    const files = await roundTrip(world, chat);
    expect(files.length).toBeGreaterThan(1);
    expect(files.flatMap((file) => contentsOf(file).decks).length).toBeLessThan(1.1 * cards.length);
  });

  it('hold every picture of a card whose pictures do not fit in one part', async () => {
    const { world, chat } = await accountWith('Art.json', deckWithPictures(5, 8000, [range(5)]), 20_000);
    await studyAll(chat, 'study Art');
    for (const { bytes } of await roundTrip(world, chat)) expect(bytes.length).toBeLessThanOrEqual(20_000);
  });

  it('leave out only the picture that no part has room for, and name it', async () => {
    const { chat } = await accountWith('Big.json', deckWithPictures(1, 30_000), 20_000);
    const { text, files } = await run(chat, 'backup');
    expect(text).toContain('“0.png”');
    expect(files.flatMap((file) => contentsOf(file).notes).map(({ back }) => back)).toContain('Painter 0');
    expect(totalOf(files)).toBeLessThan(20_000);
  });

  it('hold a history that is too long for one part, and count each answer once', async () => {
    const world = await createWorld({ limits: { unpackedBytes: 20_000 } });
    const chat = world.chat();
    await chat.send('create A', 'add a:1');
    const card = (await notesOf(world, chat))[0]!.cards[0]!;
    const reviews = range(200).map((n): Row<'reviews'> => ({
      ...{ account: card.account, card: card.id, deck: card.deck, at: world.now - DAY + n, day: 20_513 },
      ...{ rating: 3, kind: 'practice', durationMs: 1000 + n, interval: 0, session: null, before: null },
    }));
    await world.store.transaction([await accountOf(world, chat)], async (tx) => {
      await upsertRows(tx, 'reviews', reviews);
      await upsertRows(tx, 'cards', [{ ...card, attempts: 200, correct: 200, answeredAt: reviews.at(-1)!.at }]);
    });
    expect((await roundTrip(world, chat)).length).toBeGreaterThan(1);
  });

  it('keep two cards that say the same, although they are in different parts', async () => {
    const { world, chat } = await accountWith('Words.txt', wordList(60), undefined, {
      limits: { unpackedBytes: 15_000 },
    });
    const notes = (await world.rows('notes')).filter(({ front }) => front === 'question 0' || front === 'question 59');
    const [first, last] = notes.sort((a, b) => a.id - b.id);
    await world.store.transaction([first!.account], (tx) => upsertRows(tx, 'notes', [{ ...first!, id: last!.id }]));
    const files = await roundTrip(world, chat);
    const holders = files.filter((file) => contentsOf(file).notes.some(({ front }) => front === 'question 0'));
    expect(holders).toHaveLength(2);
  });

  it('hold no more cards than an import may', async () => {
    const { world, chat } = await accountWith('Words.txt', wordList(30), undefined, { limits: { importCards: 30 } });
    await importFile(chat, 'More.txt', wordList(30, 30));
    for (const file of await roundTrip(world, chat)) {
      expect(contentsOf(file).notes.flatMap((note) => note.cards).length).toBeLessThanOrEqual(30);
    }
  });

  it('join the cards that a far larger deck has already', async () => {
    const { world, chat } = await accountWith('Words.txt', wordList(10, 295));
    const other = world.chat('other');
    await importFile(other, 'Words.txt', wordList(300));
    const [file] = (await run(chat, 'backup')).files;
    await importFile(other, file!.name, file!.bytes);
    expect((await notesOf(world, other)).map(({ front }) => front)).toEqual(range(305).map((n) => `question ${n}`));
  });

  it.each(['backup', 'forgetme'])('from %s stay on disk, and show the account as it was', async (command) => {
    const { chat } = await accountWith('Art.json', deckWithPictures(6, 8000), 20_000);
    const asked = await run(chat, command);
    const { reply, files } = command === 'backup' ? asked : await chat.press('Backup');
    expect(files.length).toBeGreaterThan(2);
    await chat.send('forgetme', 'confirm');
    for (const [index, file] of reply.files.entries()) {
      expect(file).not.toHaveProperty('bytes');
      expect(fileSize(file)).toBe(files[index]!.bytes.length);
      expect(Buffer.compare((file as DiskFile).read(), files[index]!.bytes)).toBe(0);
    }
  });

  it.each(['forwards', 'backwards'])('as release 0.1.0 wrote them restore %s', async (order) => {
    const folder = 'test/fixtures/releases/0.1.0/backup-parts';
    const names = readdirSync(folder)
      .filter((name) => name.endsWith('.zip'))
      .sort();
    const world = await createWorld({ start: '2026-03-06T12:00:00Z' });
    const chat = world.chat('a', { platform: 'telegram' });
    for (const name of order === 'forwards' ? names : names.toReversed())
      await importFile(chat, name, readFileSync(join(folder, name)));
    const released = JSON.parse(readFileSync(join(folder, 'account.json'), 'utf8'));
    const restored = await everythingOf(world, chat);
    const laterColumns = { passage: null, remark: null, answers: null, places: null };
    expect({ ...restored, notes: restored.notes.map((note) => JSON.parse(note)) }).toEqual({
      ...released,
      notes: released.notes.map((note: string) => ({ ...JSON.parse(note), ...laterColumns })),
    });
  });

  it('are dropped once they have gone unread for a quarter of an hour', async () => {
    const { chat } = await accountWith('Art.json', deckWithPictures(6, 8000), 20_000);
    const timers = vi.spyOn(globalThis, 'setTimeout');
    onTestFinished(() => timers.mockRestore());
    const file = (await run(chat, 'backup')).reply.files[0] as DiskFile;
    expect(file.read()).toHaveLength(file.size);
    timers.mock.calls.find(([, ms]) => ms === 15 * MINUTE)![0]();
    expect(file.read).toThrow();
  });
});

describe('a backup’s scratch file', () => {
  it('is closed when the work on it fails', async () => {
    const scratch = new Scratch();
    scratch.addFile('a', Buffer.from('a'));
    await expect(scratch.closingOnError(() => Promise.reject(new RangeError()))).rejects.toThrow(RangeError);
    expect(() => scratch.file('a')).toThrow();
  });

  it('turns a full disk into a refusal', async () => {
    const full = new Database.SqliteError('database or disk is full', 'SQLITE_FULL');
    await expect(new Scratch().closingOnError(() => Promise.reject(full))).rejects.toThrow(FileError);
  });

  it.skipIf(process.platform !== 'linux')('is private and has no name, so a crash leaves nothing (Linux)', () => {
    const scratch = new Scratch();
    // More than its cache holds.
    scratch.addFile('a', Buffer.alloc(30_000_000));
    const large = () =>
      readdirSync('/proc/self/fd')
        .flatMap((fd) => statSync(`/proc/self/fd/${fd}`, { throwIfNoEntry: false }) ?? [])
        .filter(({ size }) => size > 10_000_000);
    expect(large().map(({ nlink, mode }) => ({ nlink, mode: mode & 0o777 }))).toEqual([{ nlink: 0, mode: 0o600 }]);
    scratch.close();
    expect(large()).toEqual([]);
  });
});
