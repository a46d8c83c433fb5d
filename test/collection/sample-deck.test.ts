import { expect, test } from 'vitest';
import { isUnused } from '../../src/collection/snapshot/sample.ts';
import { command } from '../../src/engine/command.ts';
import { notesIn } from '../support/collection.ts';
import { withCommands } from '../support/features.ts';
import { createWorld } from '../support/world.ts';

/** Succeeds only in an account that holds nothing but an untouched sample deck. */
const unused = command({
  name: 'unused',
  help: '',
  examples: [],
  run: async (ctx) => ({ ok: await isUnused(ctx), text: 'checked' }),
});

test('the English sample deck is the one that 0.1.0 made, so that those are still recognised', async () => {
  const world = await createWorld();
  await world.chat().send('decks');
  const notes = await notesIn(world, 'General knowledge');
  expect(notes.map(({ front, back, hint, tags }) => [front, back, hint, ...tags])).toEqual([
    ['What is the capital of Australia?', 'Canberra', 'It is not Sydney.', 'Geography'],
    ['Which planet is closest to the Sun?', 'Mercury', '', 'Science'],
    ['Which element has the symbol Fe?', 'Iron', '', 'Science'],
    ['Who painted the Mona Lisa?', 'Leonardo da Vinci', '', 'Art'],
    ['Which is the largest ocean?', 'The Pacific', '', 'Geography'],
    ['How many sides does a hexagon have?', '6', '', 'Maths'],
    ['Which gas do plants take in to make their food?', 'Carbon dioxide', '', 'Science'],
    ['In which country is Machu Picchu?', 'Peru', '', 'Geography'],
  ]);
});

test('a new account gets the sample deck in its language', async () => {
  const world = await createWorld();
  await world.chat('student', { language: 'en-XA' }).send('decks');
  const notes = await notesIn(world, 'Ĝéñéŕáĺ ķñóŵĺéďĝé');
  expect(notes).toHaveLength(8);
  expect(notes[2]).toMatchObject({ back: 'Íŕóñ', tags: ['Šçíéñçé'] });
});

test.each([
  ['en', 'en'],
  ['en', 'en-XA'],
  ['en-XA', 'en'],
])('a sample deck made in %s counts as untouched for a reader of %s, until it is changed', async (made, read) => {
  const world = await createWorld({ features: withCommands(unused) });
  await world.chat('student', { language: made }).send('decks');
  const chat = world.chat('student', { language: read });
  expect((await chat.send('unused')).ok).toBe(true);
  expect((await chat.send('rename 1 Mine', 'unused')).ok).toBe(false);
  expect((await chat.send('undo', 'unused')).ok).toBe(true);
  expect((await chat.send('open 1', 'edit 1 :Sydney', 'unused')).ok).toBe(false);
});
