import { describe, expect, it } from 'vitest';
import { HASH_LENGTH } from '../../../src/features/make/fingerprints.ts';
import { MAX_REMEMBERED } from '../../../src/features/make/limits.ts';
import { insertRows } from '../../../src/store/rows.ts';
import { codeIn } from '../../support/group.ts';
import { createWorld, DAY, type World } from '../../support/world.ts';
import { LECTURE, notesIn, notesOn, TERMS, termsIn, termsInDeck } from './notes.ts';

const GROWN = notesOn(TERMS);

/** The terms of the open preview, by number. */
async function drafted(world: World): Promise<string[]> {
  const rows = (await world.rows('drafts')).sort((a, b) => a.number - b.number);
  return rows.flatMap(({ note }) => termsIn(note));
}

async function afterFirstWeek(...lines: string[]) {
  const world = await createWorld();
  const chat = world.chat('ann', { platform: 'telegram' });
  await chat.upload('Volcanoes.md', LECTURE, '/make 7');
  await chat.send(...lines);
  world.advance(7 * DAY);
  await world.core.tick();
  return { world, chat };
}

describe('notes that are sent again', () => {
  it('give nothing that was imported, rewritten, dropped or deleted, and go into the same deck', async () => {
    const { world, chat } = await afterFirstWeek('drop 1', 'edit 2 Why?:So', 'confirm', 'edit 2 How?:Thus', 'delete 3');
    const before = await termsInDeck(world, 'Volcanoes');
    await chat.upload('final (2).md', GROWN);
    expect(await drafted(world)).toEqual(['geyser', 'basalt']);
    expect((await chat.send('more')).code).toBe('make-no-more');
    await chat.send('confirm');
    expect(await termsInDeck(world, 'Volcanoes')).toEqual([...before, 'geyser', 'basalt']);
  });

  it('are known when pasted, with a dropped sentence reworded', async () => {
    const { world, chat } = await afterFirstWeek('drop 4', 'confirm');
    await chat.send(`/make\n${GROWN.replace('A fast flow', 'A very quick flow')}`);
    expect(await drafted(world)).toEqual(['geyser', 'basalt']);
  });

  it('keep last week’s leftovers behind More', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.send(`make 3\n${LECTURE}`, 'confirm');
    const imported = await termsInDeck(world, 'Volcanoes');
    await chat.send(`make 9\n${GROWN}`);
    expect(await drafted(world)).toEqual(['geyser', 'basalt']);
    await chat.send('confirm', `make\n${GROWN}`);
    expect(await drafted(world)).toEqual([]);
    expect((await chat.send('confirm')).code).toBe('import-nothing-yet');
    await chat.press('More');
    expect(await drafted(world)).toEqual(termsIn(LECTURE).filter((term) => !imported.includes(term)));
  });

  it.each([[['drop 1', 'cancel']], [['drop 1', 'confirm', 'undo']]])('are drafted afresh after %j', async (lines) => {
    const { world, chat } = await afterFirstWeek(...lines);
    await chat.upload('Volcanoes.md', LECTURE, '/make 7');
    expect(await drafted(world)).toEqual(termsIn(LECTURE));
  });

  it('are known again after a redo, and when every draft was dropped', async () => {
    const { world, chat } = await afterFirstWeek('drop 1-7', 'confirm', 'undo', 'redo');
    expect((await world.rows('decks')).map(({ name }) => name)).not.toContain('Volcanoes');
    await chat.upload('Volcanoes.md', LECTURE);
    expect(await drafted(world)).toEqual([]);
  });

  it('bring back what was dropped or deleted when asked, but no card that exists', async () => {
    const { world, chat } = await afterFirstWeek('drop 1', 'confirm', 'delete 1');
    await chat.upload('Volcanoes.md', LECTURE);
    await chat.press('Bring back');
    expect(await drafted(world)).toEqual(['magma', 'caldera']);
  });

  it('are new to another user', async () => {
    const { world } = await afterFirstWeek('confirm');
    await world.chat('bob').upload('Volcanoes.md', LECTURE, 'make 7');
    expect(await drafted(world)).toHaveLength(7);
  });
});

describe('what is remembered', () => {
  it('holds no word of the notes, follows a link, and is erased with the account', async () => {
    const { world, chat } = await afterFirstWeek('drop 2-7', 'confirm');
    expect(termsIn(JSON.stringify([await world.rows('draftings'), await world.rows('drafts')]))).toEqual([]);
    const larger = world.chat('ann', { platform: 'discord' });
    await larger.send('/create Other', '/add a:1\nb:2\nc:3', `/link ${codeIn(await chat.send('/link'))}`, '/confirm');
    await larger.upload('Renamed.md', GROWN);
    expect(await drafted(world)).toEqual(['geyser', 'basalt']);
    await larger.send('/confirm');
    expect(await notesIn(world, 'Volcanoes')).toHaveLength(3);
    await larger.send('/forgetme', '/confirm');
    expect(await world.rows('draftings')).toEqual([]);
  });

  it('is bounded, and the oldest goes first', async () => {
    const { world, chat } = await afterFirstWeek('confirm');
    const [first] = await world.rows('draftings');
    const large = { ...first!, id: 2, hashes: 'x'.repeat(HASH_LENGTH * (MAX_REMEMBERED - 10)) };
    await world.store.transaction([large.account], (tx) => insertRows(tx, 'draftings', [large]));
    await chat.send(`/make\n${notesOn(['geyser'])}`, '/confirm');
    expect((await world.rows('draftings')).map(({ id }) => id).sort()).toEqual([2, 3]);
  });
});

it('lets drafts expire, and says so', async () => {
  const { world, chat } = await afterFirstWeek('drop 1');
  expect(await world.rows('drafts')).toEqual([]);
  expect(await chat.send('/confirm')).toMatchObject({ ok: false, code: 'make-expired', view: 'decks' });
});
