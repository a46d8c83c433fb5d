import { describe, expect, test } from 'vitest';
import { newDeck, withSubdecks, withSubdecksOfEach } from '../../src/collection/decks.ts';
import { expectConsistent, notesIn } from '../support/collection.ts';
import { seeded } from '../support/random.ts';
import { createWorld } from '../support/world.ts';

describe('several decks or tags at once', () => {
  test('one pass finds the same sub-decks as a search for each deck', () => {
    const random = seeded(7);
    const part = () => ['a', 'b', ':', '::', '::'][Math.floor(random() * 5)];
    const names = new Set(Array.from({ length: 400 }, (_, at) => Array.from({ length: 1 + (at % 6) }, part).join('')));
    const decks = [...names].map((name, id) => newDeck(1, id, name));
    const tops = decks.filter(() => random() < 0.5);
    const expected = new Map(tops.map((top) => [top.id, withSubdecks(decks, top)]));
    expect([...expected.values()].some((subtree) => subtree.length > 10)).toBe(true);
    expect(withSubdecksOfEach(decks, tops)).toEqual(expected);
  });

  test('tags that share cards are all removed, the others stay, and undo brings them back', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.send('reset', 'yes', 'create D', 'add a:1 t/w t/x t/z', 'add b:2 t/X t/y', 'add c:3 t/z');
    const tags = async () => (await notesIn(world, 'D')).map((note) => note.tags);
    await chat.send('tags', 'delete 1-3');
    expect(await tags()).toEqual([['z'], [], ['z']]);
    await expectConsistent(world);
    await chat.send('undo');
    expect(await tags()).toEqual([['w', 'x', 'z'], ['x', 'y'], ['z']]);
    await expectConsistent(world);
  });

  test('sub-decks whose cards were added alternately are deleted together, and undo brings them back', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.send(
      'create A::x',
      'add a:1',
      'create A::y::z',
      'add b:2',
      'create AB',
      'add c:3',
      'cd A::x',
      'add d:4',
    );
    const fronts = async () => (await world.rows('notes')).flatMap(({ front }) => (front.length === 1 ? [front] : []));
    await chat.send('remove A', 'yes');
    expect(await fronts()).toEqual(['c']);
    await expectConsistent(world);
    await chat.send('undo');
    expect((await fronts()).sort()).toEqual(['a', 'b', 'c', 'd']);
    await expectConsistent(world);
  });
});
