import { expect, test } from 'vitest';
import { collectionOf, manyCards, pairsIn, PNG } from '../support/collection.ts';
import { createWorld, DAY } from '../support/world.ts';

test('only the last change is undone, and it is named', async () => {
  const world = await createWorld();
  const undone = await world.chat().send('create A', 'add a:1', 'rename B', 'undo');
  expect(undone.text).toContain('Undid renaming “A” to “B”');
  expect(await pairsIn(world, 'A')).toEqual(['a → 1']);
});

test.each([
  [['create E'], 'creating “E”'],
  [['delete 2-3'], 'deleting “A” and “B”'],
  [['delete 2-5'], 'deleting 4 decks'],
  [['clear', 'confirm'], 'deleting all 5 decks'],
  [['merge 2 3'], 'merging “A” and “B” into “A”'],
  [['merge 2-5 n/E'], 'merging 4 decks into “E”'],
  [['tags', 'edit 1 n/x'], 'renaming the tag “Art” to “x”'],
  [['tags', 'delete 1'], 'removing the tag “Art”'],
  [['tags', 'delete 1-2'], 'removing 2 tags'],
  [['tags', 'clear', 'confirm'], 'removing all 4 tags'],
])('undo and redo name %j, also after a restart', async (commands, name) => {
  const world = await createWorld();
  const chat = world.chat();
  await chat.send('create A', 'create B', 'create C', 'create D', 'decks', ...commands);
  await world.restart();
  expect((await chat.send('undo')).text).toContain(`Undid ${name}.`);
  expect((await chat.press('Redo')).text).toContain(`Redid ${name}.`);
});

test('a change is named in the language of whoever undoes it', async () => {
  const world = await createWorld();
  await world.chat().send('create A');
  expect((await world.chat('student', { language: 'en-XA' }).send('undo')).text).toContain('çŕéáťíñĝ “A”');
});

test('navigating makes no undo step', async () => {
  const world = await createWorld();
  await world.chat().send('create B', 'decks', 'open 1', 'add a:1', 'open 2', 'cd 2', 'sort name', 'undo');
  expect(await pairsIn(world, 'General knowledge')).toHaveLength(8);
  expect(await pairsIn(world, 'B')).toEqual([]);
});

test('200 steps are kept across a restart, and a new change ends redo', async () => {
  const world = await createWorld();
  const chat = world.chat();
  await chat.send('create D', ...Array.from({ length: 205 }, (_, index) => `add q${index}:a`));
  await world.restart();
  for (let step = 0; step < 200; step++) expect((await chat.send('undo')).ok).toBe(true);
  expect((await chat.send('undo')).code).toBe('undo-nothing-to-undo');
  expect(await pairsIn(world, 'D')).toHaveLength(5);
  expect((await chat.send('redo', 'add new:card', 'redo')).code).toBe('undo-nothing-to-redo');
  expect(await world.rows('steps')).toHaveLength(2);
});

test('undoing a delete brings back progress, history, tags and the picture, also after pruning', async () => {
  const world = await createWorld();
  const chat = world.chat();
  await chat.send('create D');
  await chat.upload('a.png', PNG, 'add a:1 t/x');
  await chat.send('study', 'flip', 'no', 'flip', 'yes');
  const before = await collectionOf(world);
  await chat.send('remove D', 'confirm');
  world.advance(3 * DAY);
  await world.core.tick();
  const shown = await chat.send('undo', 'open D', 'show 1');
  expect(await collectionOf(world)).toEqual(before);
  expect(await world.rows('reviews')).toHaveLength(2);
  expect(Buffer.from(shown.files[0]!.bytes)).toEqual(PNG);
});

test('undo asks before it removes cards that have been answered since, and redo brings the answers back', async () => {
  const world = await createWorld();
  const chat = world.chat();
  await chat.send('create D', 'add a:1\nb:2', 'study', 'flip', 'yes', 'stop');
  const studied = await collectionOf(world);
  expect((await chat.send('undo')).text).toContain('with 1 answer');
  expect(await collectionOf(world)).toEqual(studied);
  await chat.press('Confirm');
  expect(await pairsIn(world, 'D')).toEqual([]);
  await chat.press('Redo');
  expect(await collectionOf(world)).toEqual(studied);
});

test.each(['edit 1 :one', 'schedule 1 today', 'move 1 1'])(
  'undoing “%s” leaves a later answer standing',
  async (line) => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.send('open 1', 'clear', 'confirm', 'create D', 'add a:1', line, 'decks', 'study', 'flip', 'yes');
    const [{ due, stability }] = (await world.rows('cards')) as any;
    expect((await chat.send('undo')).labels).toContain('Redo');
    expect(await world.rows('cards')).toMatchObject([{ due, stability, reps: 1 }]);
    expect(await pairsIn(world, 'D')).toEqual(['a → 1']);
  },
);

test('a step is as large as its change, not as the collection', async () => {
  const world = await createWorld();
  await world.chat().send('create D', manyCards(1000), 'edit 1000 :changed');
  const changes = await world.rows('changes');
  const last = Math.max(...changes.map((change) => change.step));
  expect(
    changes
      .filter((change) => change.step === last)
      .map((change) => change.reverse)
      .join('').length,
  ).toBeLessThan(500);
});
