import { expect, test } from 'vitest';
import { createWorld } from '../../support/world.ts';

test('help on a command lists its aliases as words to type, and each of them works', async () => {
  const world = await createWorld();
  const { reply } = await world.chat().send('help create');
  for (const alias of ['newdeck', 'addfolder']) {
    expect(reply.text).toContainEqual({ type: 'code', content: [alias] });
    await world.chat().send(`${alias} ${alias}`);
  }
  expect((await world.rows('decks')).map(({ name }) => name)).toEqual(expect.arrayContaining(['newdeck', 'addfolder']));
});

test('of two commands that do the same, the overview describes the first', async () => {
  const { text } = await (await createWorld()).chat().send('help');
  const described = [...text.matchAll(/^\/(\w+) – /gm)].map(([, name]) => name);
  expect(described).toContain('create');
  expect(described).not.toContain('add');
});
