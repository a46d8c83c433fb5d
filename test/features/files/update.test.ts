import { describe, expect, it } from 'vitest';
import { createWorld } from '../../support/world.ts';
import { decksOf, importFile, notesOf, pairsOf, studyAll } from './support.ts';

const BEFORE = 'Capitol of France?\tParis\npain\tbred\ngato\tcat\nperro\tdog\n';
const AFTER = 'Capital of France?\tParis\npain\tbread\ngato\tcat\nsol\tsun\n';

async function studied(content = BEFORE) {
  const world = await createWorld();
  const chat = world.chat();
  await importFile(chat, 'Mix.txt', content);
  await studyAll(chat, 'study Mix');
  return { world, chat, before: await notesOf(world, chat) };
}

describe('uploading edited notes again', () => {
  it('shows what is new, changed and gone, and writes nothing yet', async () => {
    const { world, chat, before } = await studied();
    const { text, view } = await chat.upload('Mix.txt', AFTER);
    expect(view).toBe('import');
    expect(text).toMatch(/1 new\n• sol → sun/);
    expect(text).toMatch(/2 changed.*\n.*was: Capitol of France\?.*\n.*was: bred/);
    expect(text).toMatch(/1 gone.*\n• perro → dog/);
    expect(await notesOf(world, chat)).toEqual(before);
  });

  it('keeps each card’s progress and the cards that are gone, in one undo step', async () => {
    const { world, chat, before } = await studied();
    await importFile(chat, 'Mix.txt', AFTER);
    const after = await notesOf(world, chat);
    expect(after.map(({ front }) => front)).toEqual(['Capital of France?', 'pain', 'gato', 'perro', 'sol']);
    expect(before.every(({ cards }) => cards[0]!.reps === 1)).toBe(true);
    expect(after.slice(0, 4).map(({ cards }) => cards)).toEqual(before.map(({ cards }) => cards));
    await chat.press('Undo');
    expect(await notesOf(world, chat)).toEqual(before);
  });

  it('deletes the cards that are gone when asked', async () => {
    const { world, chat } = await studied();
    await chat.upload('Mix.txt', AFTER);
    expect((await chat.press('delete')).text).toContain('1 deleted');
    expect(await pairsOf(world, chat)).not.toContain('perro → dog');
  });

  it('does not delete a card that the preview did not show', async () => {
    const { world, chat } = await studied();
    await chat.upload('Mix.txt', AFTER);
    await world.chat('student', { chat: { id: 'elsewhere' } }).send('open Mix', 'add luna:moon');
    expect(await chat.press('delete')).toMatchObject({ view: 'import', text: expect.stringContaining('2 gone') });
    expect(await pairsOf(world, chat)).toContain('luna → moon');
  });

  it('says when nothing has changed', async () => {
    const { world, chat, before } = await studied();
    expect((await chat.upload('mix.csv', BEFORE)).text).toContain('Nothing has changed');
    expect((await chat.press('Import')).buttons.map(({ command }) => command)).not.toContain('undo');
    expect(await notesOf(world, chat)).toEqual(before);
  });

  it.each([
    ['teh\tder', 'the\tder', 1],
    ['recieve\tbekommen', 'receive\tbekommen', 1],
    ['cafe\tcoffee', 'café\tcoffee', 1],
    ['big\tgroß', 'large\tgroß', 2],
    ['他\ttā', '她\ttā', 2],
    ['Is 7 prime?\tyes\nIs 2 prime?\tyes', 'Is 5 prime?\tyes\nIs 2 prime?\tyes', 3],
    ['banco\tbank', 'banco\tbench\nbanco\tbank', 2],
  ])('makes of %j and then %j %i cards', async (first, second, count) => {
    const world = await createWorld();
    const chat = world.chat();
    await importFile(chat, 'A.txt', first);
    await importFile(chat, 'A.txt', second);
    expect(await pairsOf(world, chat)).toHaveLength(count);
  });

  it('keeps the hints, tags and reverse cards that the file cannot hold', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.send('create Mix', 'add pain:::bred', 'edit 1 h/bakery t/food');
    await importFile(chat, 'Mix.txt', 'pain\tbread');
    expect(await notesOf(world, chat)).toMatchObject([
      { back: 'bread', kind: 'reversed', hint: 'bakery', tags: '["food"]' },
    ]);
  });

  it('leaves a card in the sub-deck that it was moved to', async () => {
    const { world, chat } = await studied();
    await chat.send('decks', 'create Mix::Hard', 'open Mix', 'move 1 Mix::Hard');
    await importFile(chat, 'Mix.txt', AFTER);
    expect((await notesOf(world, chat)).filter(({ front }) => front.includes('France'))).toMatchObject([
      { deck: 'Mix::Hard', front: 'Capital of France?' },
    ]);
  });

  it('follows a guid through a rewritten card and a renamed deck', async () => {
    const file = (row: string) => `#separator:tab\n#guid column:1\n${row}`;
    const { world, chat, before } = await studied(file('f7Kq2xPw9a\told question\told answer'));
    await chat.send('decks', 'rename 2 Renamed');
    await importFile(chat, 'Mix.txt', file('f7Kq2xPw9a\tsomething else\tentirely'));
    expect(await notesOf(world, chat)).toMatchObject([
      { deck: 'Renamed', front: 'something else', cards: before[0]!.cards },
    ]);
    expect(await decksOf(world, chat)).not.toContain('Mix');
    expect((await chat.press('Study')).text).toContain('Renamed');
  });

  it('does not take a row number for a card in another deck', async () => {
    const { world, chat } = await studied('#separator:tab\n#guid column:1\n1\tuno\tone');
    await importFile(chat, 'French.txt', '#separator:tab\n#guid column:1\n1\tpain\tbread');
    expect(await pairsOf(world, chat)).toEqual(['uno → one', 'pain → bread']);
  });

  it('finds the deck of a file whose name a platform has altered', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.send('create Unit 1: verbs', 'add ir:to go');
    expect((await chat.upload('Unit_1_verbs.txt', 'ir\tto go')).text).toContain('Nothing has changed');
  });
});
