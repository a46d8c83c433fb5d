import { expect, test } from 'vitest';
import { listOf, notesIn, pairsIn } from '../../support/collection.ts';
import { createWorld } from '../../support/world.ts';

// Someone who knows one of the six desktop apps types what they are used to.

async function start() {
  const world = await createWorld();
  return { world, chat: world.chat() };
}

test('3VIA', async () => {
  const { world, chat } = await start();
  await chat.send(
    'create Trivia',
    'add q/7 x 8 a/56 t/Maths',
    'add q/Capital of Laos? a/Vientiane t/Asia',
    'edit 1 q/8 x 7',
  );
  expect(listOf((await chat.send('learn Asia')).text)).toEqual(['1. Capital of Laos? → Vientiane']);
  expect((await chat.send('testo t/Asia')).card?.front).toBe('Capital of Laos?');
  expect((await chat.send('ans Luang Prabang')).text).toContain('Vientiane');
  expect((await chat.send('n')).view).toBe('cards');
  expect((await chat.send('testm t/Science')).view).toBe('study');
  await chat.send('exit', 'learn', 'select 1', 'delete 2', 'undo', 'redo', 'history');
  expect(await pairsIn(world, 'Trivia')).toEqual(['8 x 7 → 56']);
});

test('Know-It-All', async () => {
  const { world, chat } = await start();
  await chat.send(
    'addfolder Body',
    'add q/Largest organ? a/skin i/liver h/you wear it',
    'add q/Pump? a/heart',
    'cd ..',
  );
  await chat.send('editfolder 2 Anatomy', 'cd 2', 'search organ', 'delete 1', 'list', 'sort score');
  expect((await chat.send('test', 'reveal')).card).toEqual({ front: 'Pump?', back: 'heart' });
  expect((await chat.send('end', 'report')).ok).toBe(true);
  expect(await pairsIn(world, 'Anatomy')).toEqual(['Pump? → heart']);
  await chat.send('cd ..', 'deletefolder 2', 'confirm');
  expect(await world.rows('decks')).toHaveLength(1);
});

test('Anakin', async () => {
  const { world, chat } = await start();
  await chat.send('newdeck n/Rivers', 'newcard q/Vienna? a/Danub', 'newcard q/Paris? a/Seine', 'editcard 1 a/Danube');
  await chat.send('cd ..', 'editdeck 2 n/Waters', 'review 2', 'flipcard', 'classify hard');
  expect((await chat.send('nextcard', 'prevcard')).card?.front).toBe('Paris?');
  expect(listOf((await chat.send('endreview', 'cd 2', 'list hard')).text)).toEqual(['1. Vienna? → Danube']);
  await chat.send('list', 'rank', 'sort name', 'delcard 1');
  expect(await pairsIn(world, 'Waters')).toEqual(['Vienna? → Danube']);
  await chat.send('deldeck 2', 'confirm');
  expect(await world.rows('decks')).toHaveLength(1);
});

test('TopDeck', async () => {
  const { world, chat } = await start();
  await chat.send(
    'add n/Metals',
    'add q/Tin? a/Sn t/Chem',
    'back',
    'edit 2 n/Elements',
    'select 2',
    'edit 1 q/Symbol for tin?',
  );
  expect(listOf((await chat.send('find "for tin"')).text)).toHaveLength(1);
  expect((await chat.send('study', 'Sn')).verdict).toBe('right');
  expect(await notesIn(world, 'Elements')).toMatchObject([{ front: 'Symbol for tin?', tags: ['Chem'] }]);
  await chat.send('back', 'clear', 'confirm');
  expect(await world.rows('decks')).toEqual([]);
});

test('Flashy', async () => {
  const { world, chat } = await start();
  await chat.send(
    'create Space',
    'addc f/Star? b/Sun t/near',
    'addc f/_ orbits _ b/Io, Jupiter',
    'addm f/Red? o/Venus o/Mars b/2',
  );
  await chat.send('editc 1 b/The Sun -t/near +t/bright', 'editm 3 o/Mars o/Pluto b/1', 'schedule 2 today');
  expect(listOf((await chat.send('showdue')).text)).toEqual(['1. [Io] orbits [Jupiter] (due today)']);
  expect((await chat.send('list -t', 'selectc 1')).text).toContain('Blank 1');
  expect((await chat.send('research 2')).reply.text).toContainEqual(
    expect.objectContaining({ type: 'link', url: 'https://duckduckgo.com/?q=Red%3F' }),
  );
  await chat.send('study', 'flip', 'answer c/2', 'stop', 'list', 'deletec 2', 'theme t/dark');
  expect(await notesIn(world, 'Space')).toMatchObject([
    { back: 'The Sun', tags: ['bright'] },
    { back: 'Mars', options: ['Pluto'] },
  ]);
  expect(await world.rows('accounts')).toMatchObject([{ theme: 'dark' }]);
});

test('FlashSpeed', async () => {
  const { world, chat } = await start();
  await chat.send(
    'create Français',
    'add chat:dog',
    'add pain:bread',
    'edit 1 :cat',
    'edit 2 le pain:',
    'return',
    'rename 2 French',
  );
  const summary = await chat.send('select 2', 'delete 2', 'play 2', 'flip', 'yes');
  expect(summary.text).toContain('100%');
  expect(await pairsIn(world, 'French')).toEqual(['chat → cat']);
  await chat.send('remove 2', 'confirm', 'reset', 'confirm');
  expect(await world.rows('decks')).toEqual([]);
});
