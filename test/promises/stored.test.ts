import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { noteFromRow } from '../../src/collection/note-rows.ts';
import type { TableName } from '../../src/store/tables.ts';
import { expectConsistent, pairsIn, PNG } from '../support/collection.ts';
import { scratchFolder } from '../support/scratch.ts';
import { createWorld } from '../support/world.ts';
import { migrationDigests, RELEASES } from './releases.ts';

/** Rows without what a new account numbers afresh, in an order that compares. */
const only = (rows: any[], ...fields: string[]) =>
  rows.map((row) => JSON.stringify(fields.map((field) => row[field]))).sort();

const CONTENT = ['kind', 'front', 'back', 'hint', 'options', 'tags'];

describe.each(RELEASES)('what $version wrote', ({ folder }) => {
  const expected = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
  const start = new Date(expected.now + 1000).toISOString();

  test('its migrations are unchanged', () => {
    expect(migrationDigests()).toMatchObject(expected.migrations);
  });

  test('its database opens whole, its session goes on from the old button, and its steps can be undone', async () => {
    const url = join(scratchFolder(), 'deckhand.db');
    copyFileSync(join(folder, 'deckhand.db'), url);
    const world = await createWorld({ url, start });
    for (const [table, rows] of Object.entries(expected.rows))
      expect(await world.rows(table as TableName), table).toMatchObject(rows as object[]);
    const chat = world.chat('student', { platform: 'telegram' });
    expect((await chat.input({ kind: 'press', data: expected.button })).card).toEqual({
      ...expected.card,
      back: expect.any(String),
    });
    await chat.send('/yes', '/stop', '/undo');
    expect(await pairsIn(world, 'Kinds')).toContain('undone → later');
    expect(Buffer.from((await chat.send('/cd Kinds', '/show 7')).files[0]!.bytes)).toEqual(PNG);
    await expectConsistent(world);
  });

  test('its backup restores the same collection, history and settings', async () => {
    const world = await createWorld({ start });
    expect(
      (await world.chat('new', { platform: 'telegram' }).upload('backup.zip', readFileSync(join(folder, 'backup.zip'))))
        .ok,
    ).toBe(true);
    const same = async (table: TableName, ...fields: string[]) =>
      expect(only(await world.rows(table), ...fields), table).toEqual(only(expected.rows[table], ...fields));
    await same('decks', 'name', 'cardCount', 'examDay');
    await same('notes', ...CONTENT, 'media');
    await same('cards', 'ord', 'due', 'suspended', 'stability', 'difficulty', 'reps', 'lapses', 'attempts', 'mistake');
    await same('reviews', 'at', 'rating', 'kind', 'durationMs');
    await same('sessions', 'mode', 'startedAt', 'attempts');
    await same('media', 'hash', 'size');
    await same('accounts', 'zone', 'theme');
    await same('reminders', 'minute');
  });

  test.each(['csv', 'txt', 'md', 'json', 'apkg'])('its %s export imports as the same cards', async (format) => {
    const world = await createWorld({ start });
    const chat = world.chat();
    const reply = await chat.upload(`Kinds.${format}`, readFileSync(join(folder, `Kinds.${format}`)));
    if (reply.view === 'import') await chat.send('confirm');
    expect(only((await world.rows('notes')).map(noteFromRow), ...CONTENT)).toEqual(
      only(expected.rows.notes.map(noteFromRow), ...CONTENT),
    );
  });
});
