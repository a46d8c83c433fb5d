import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { restorePreview } from '../../../src/features/files/screens/restore.ts';
import { localizePlain } from '../../../src/protocol/localize.ts';
import { encodeText, t } from '../../../src/protocol/phrase.ts';
import { upsertRows } from '../../../src/store/rows.ts';
import type { ChatOptions } from '../../support/chat.ts';
import { createWorld, DAY } from '../../support/world.ts';
import { deckWithPictures } from './pictures.ts';
import { decksOf, everythingOf, importFile, notesOf, pairsOf, run, studyAll } from './support.ts';

/** An account with some of everything, and its backup. */
async function accountWithBackup(options: ChatOptions = {}) {
  const world = await createWorld();
  const chat = world.chat('a', { platform: 'telegram', ...options });
  await chat.send('settings timezone Europe/Berlin', 'settings new 30', 'remind 19:30', 'decks');
  await importFile(chat, 'Art.json', deckWithPictures(4, 6000));
  await chat.send('decks', 'create Spanish::Verbs', 'add ir:::to go', 'add q/ser a/to be t/irregular h/essence');
  await chat.send('decks', 'create Old', 'add a:1', 'decks', 'create Empty');
  for (const deck of ['Art', 'Spanish', 'Old']) await studyAll(chat, `study ${deck}`, 'no');
  world.advance(3 * DAY);
  await studyAll(chat, 'study Spanish');
  await chat.send('decks', 'deldeck Old', 'confirm', 'exam Spanish 2026-06-01', 'decks');
  return { world, chat, files: (await run(chat, 'backup')).files, before: await everythingOf(world, chat) };
}

function edited(bytes: Uint8Array, entry: string, edit: (json: any) => void): Uint8Array {
  const entries = unzipSync(bytes);
  const json = JSON.parse(strFromU8(entries[entry]!));
  edit(json);
  return zipSync({ ...entries, [entry]: strToU8(JSON.stringify(json)) });
}

describe('a backup', () => {
  it('restores everything into a new account on another Deckhand', async () => {
    const { files, before } = await accountWithBackup();
    const world = await createWorld({ start: '2026-03-06T12:00:00Z' });
    const chat = world.chat('b', { platform: 'discord' });
    expect(files).toMatchObject([{ name: 'deckhand-backup-2026-03-05.zip' }]);
    expect((await chat.upload(files[0]!.name, files[0]!.bytes)).text).toContain('Restored your backup');
    expect(before).toMatchObject({ reminder: 19 * 60 + 30, settings: { zone: 'Europe/Berlin' } });
    expect(await everythingOf(world, chat)).toEqual(before);
  });

  it('does not bring back a deleted sample deck, and is one step to undo', async () => {
    const world = await createWorld();
    const [chat, other] = [world.chat(), world.chat('other')];
    await chat.send('delete 1', 'confirm', 'create A', 'add a:1');
    await studyAll(chat, 'study A');
    const [file] = (await run(chat, 'backup')).files;
    await other.send('decks');
    const untouched = await everythingOf(world, other);
    await other.upload(file!.name, file!.bytes);
    expect(await decksOf(world, other)).toEqual(['A']);
    await other.press('Undo');
    expect(await everythingOf(world, other)).toEqual(untouched);
  });

  it('doubles nothing in the account that made it, even after a rename', async () => {
    const { world, chat, files } = await accountWithBackup();
    await chat.send('decks', 'rename 3 Español');
    const before = await everythingOf(world, chat);
    expect(await chat.upload(files[0]!.name, files[0]!.bytes)).toMatchObject({
      view: 'import',
      text: expect.stringContaining('already have every card and answer'),
    });
    await chat.press('Import');
    expect(await everythingOf(world, chat)).toEqual(before);
  });

  it('brings a deleted deck back, and its answers with it', async () => {
    const { world, chat, files, before } = await accountWithBackup();
    await chat.send('decks', 'deldeck Spanish', 'confirm');
    await importFile(chat, files[0]!.name, files[0]!.bytes);
    expect(await everythingOf(world, chat)).toEqual(before);
  });

  it('merges into an account in use: the later schedule, both histories, its own settings', async () => {
    const { world, files, before } = await accountWithBackup();
    const other = world.chat('other');
    await other.send('settings new 5', 'create spanish::verbs', 'add q/ser a/to be t/mine', 'add tener:to have');
    world.advance(DAY);
    await studyAll(other, 'study spanish');
    const [own] = await notesOf(world, other);
    await importFile(other, files[0]!.name, files[0]!.bytes);
    const merged = await everythingOf(world, other);
    expect(merged.notes).toHaveLength(before.notes.length + 1);
    expect(merged.reviews).toHaveLength(before.reviews.length + 2);
    expect(merged.settings).toMatchObject({ newPerDay: 5, zone: 'Europe/Berlin' });
    const [ser] = await notesOf(world, other);
    expect(ser).toMatchObject({ tags: '["mine","irregular"]', hint: 'essence', cards: [{ due: own!.cards[0]!.due }] });
    expect(ser!.cards[0]!.attempts).toBe(merged.reviews.filter((review) => review.includes('"ser 0"')).length);
    await importFile(other, files[0]!.name, files[0]!.bytes);
    expect(await everythingOf(world, other)).toEqual(merged);
  });

  it('keeps an edit made since, unless asked', async () => {
    const world = await createWorld();
    const chat = world.chat();
    const [file] = (await chat.send('create A', 'add a:1', 'backup')).files;
    await chat.send('edit 1 b:2');
    await importFile(chat, file!.name, file!.bytes);
    expect(await pairsOf(world, chat)).toEqual(['b → 2']);
    await chat.upload(file!.name, file!.bytes);
    await chat.press('Use the backup’s version');
    expect(await pairsOf(world, chat)).toEqual(['a → 1']);
  });

  it.each(['forwards', 'backwards'])('is split into parts that restore %s', async (order) => {
    const { world, files, before } = await accountWithBackup({ maxFileBytes: 10_000 });
    const other = world.chat('other');
    expect(files.length).toBeGreaterThan(3);
    for (const { name, bytes } of order === 'forwards' ? files : files.toReversed()) {
      expect(bytes.length).toBeLessThanOrEqual(10_000);
      await importFile(other, name, bytes);
    }
    expect(await everythingOf(world, other)).toEqual(before);
  });

  it('of a newer format is refused', async () => {
    const chat = (await createWorld()).chat();
    const [file] = (await run(chat, 'backup')).files;
    const newer = edited(file!.bytes, 'deckhand-backup.json', (json) => (json.version = 3));
    expect(await chat.upload(file!.name, newer)).toMatchObject({ ok: false, code: 'backup-too-new' });
  });

  it.each<[string, (json: any) => void, string]>([
    ['with a wrong time zone', (json) => (json.settings.zone = 'Mars/Base'), 'settings.zone'],
    ['with wrong weights', (json) => (json.settings.weights = '[1]'), 'settings.weights'],
    ['with half a day', (json) => (json.notes[0].cards[0].due = 0.5), 'notes.0.cards.0.due'],
    ['without its decks', (json) => (json.decks = []), 'decks'],
    ['with a reminder at 24:00', (json) => (json.reminder = 24 * 60), 'reminder'],
    ['with a reminder before 00:00', (json) => (json.reminder = -1), 'reminder'],
    ['with a reminder as text', (json) => (json.reminder = '19:30'), 'reminder'],
  ])('%s is refused as damaged, and changes nothing', async (_, edit, path) => {
    const world = await createWorld();
    const [chat, other] = [world.chat(), world.chat('other')];
    const [file] = (await chat.send('create A', 'add a:1', 'backup')).files;
    await run(other, 'decks');
    const before = await everythingOf(world, other);
    const reply = await other.upload(file!.name, edited(file!.bytes, 'collection.json', edit));
    expect(reply).toMatchObject({ ok: false, code: 'backup-damaged-field', text: expect.stringContaining(path) });
    expect(await everythingOf(world, other)).toEqual(before);
  });

  it('holds a session’s title as plain text, where the database holds a phrase', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await studyAll(chat, 'study 1');
    const [session] = await world.rows('sessions');
    const title = encodeText(t('count-decks', { count: 2 }));
    await world.store.transaction([session!.account], (tx) => upsertRows(tx, 'sessions', [{ ...session!, title }]));
    const [file] = (await run(chat, 'backup')).files;
    const { sessions } = JSON.parse(strFromU8(unzipSync(file!.bytes)['collection.json']!));
    expect(sessions).toMatchObject([{ title: '2 decks' }]);
  });

  it('with a field that no feature knows restores', async () => {
    const { world, files, before } = await accountWithBackup();
    const other = world.chat('other');
    const extended = edited(files[0]!.bytes, 'collection.json', (json) => (json.streaks = { longest: 12 }));
    await importFile(other, files[0]!.name, extended);
    expect(await everythingOf(world, other)).toEqual(before);
  });

  it('names a reminder in its preview, also in one that release 0.1.0 stored', async () => {
    const world = await createWorld();
    const [chat, other] = [world.chat('a', { platform: 'telegram' }), world.chat('b', { platform: 'telegram' })];
    const [file] = (await chat.send('remind 19:30', 'backup')).files;
    await run(other, 'create Own');
    expect((await other.upload(file!.name, file!.bytes)).text).toContain('Settings from it: reminder.');

    const none = { cards: 0, first: [] };
    const groups = { added: none, changed: none, held: none };
    const merge = { ...groups, newDecks: 0, shared: 0, advanced: 0, reviews: 0, settings: [] };
    const stored = { merge, takenOn: 20_000, part: 1, parts: 1, reminder: true };
    expect(localizePlain(restorePreview(stored, 20_000).text, 'en')).toContain('Settings from it: reminder.');
  });

  it('that was cut off is refused', async () => {
    const chat = (await createWorld()).chat();
    const [file] = (await run(chat, 'backup')).files;
    expect(await chat.upload(file!.name, file!.bytes.subarray(0, 400))).toMatchObject({
      ok: false,
      code: 'read-damaged',
    });
  });
});
