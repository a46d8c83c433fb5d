import { describe, expect, test } from 'vitest';
import { collectionOf, listOf, notesIn, pairsIn } from '../../support/collection.ts';
import { createWorld } from '../../support/world.ts';

describe('what a student types without reading the help', () => {
  test('a number opens the deck, card or tag beside it, and a name opens its deck', async () => {
    const chat = (await createWorld()).chat();
    expect((await chat.send('decks', '1')).view).toBe('cards');
    expect((await chat.send('2')).card?.back).toBe('Mercury');
    expect((await chat.send('tags', '1.')).text).toContain('Tag “Art”');
    expect((await chat.send('decks', 'general knowledge')).view).toBe('cards');
    expect((await chat.send('decks', 'find capital', '1')).card?.back).toBe('Canberra');
    expect(await chat.send('decks', '7')).toMatchObject({ ok: false, view: 'decks' });
  });

  test('a deck named like a command does not take its word', async () => {
    const chat = (await createWorld()).chat();
    expect(await chat.send('create flip', 'decks', 'flip')).toMatchObject({ ok: false, view: 'decks' });
  });

  test('"replace or keep both?" is answered in its own words', async () => {
    const world = await createWorld();
    await world.chat().send('create D', 'add a:1', 'add a:2', 'Replace', 'add a:3', 'keep both');
    expect(await pairsIn(world, 'D')).toEqual(['a → 2', 'a → 3']);
  });

  test('a greeting gets the welcome, and the first word of a card is no misspelt command', async () => {
    const world = await createWorld();
    const chat = world.chat();
    expect((await chat.send('Hello!')).text).toContain('Welcome to Deckhand');
    await chat.send('create D', 'red car:coche');
    await chat.press('Add as a card');
    expect(await pairsIn(world, 'D')).toEqual(['red car → coche']);
    const typo = await chat.send('ad dog:perro');
    expect(typo.code).toBe('unknown-command-near');
    expect(typo.buttons[0]?.command).toBe('add dog:perro');
  });

  test('add with a bare name among the decks offers to make that deck', async () => {
    const world = await createWorld();
    const chat = world.chat();
    expect((await chat.send('add Biology')).ok).toBe(false);
    await chat.press('Make the deck');
    expect(await world.rows('decks')).toContainEqual(expect.objectContaining({ name: 'Biology' }));
  });

  test('a number in a list that a search has emptied leads back to the cards', async () => {
    const chat = (await createWorld()).chat();
    expect((await chat.send('open 1', 'find zzz', 'delete 1')).ok).toBe(false);
    expect(listOf((await chat.press('Show all')).text)).toHaveLength(8);
  });

  test('editm with an option’s number but no options changes nothing', async () => {
    const world = await createWorld();
    const chat = world.chat();
    const refused = await chat.send('create D', 'addm f/Red planet? o/Venus o/Mars b/1', 'editm 1 b/2');
    expect(refused.code).toBe('card-number-without-options');
    expect(refused.text).toContain('o/Venus o/Mars b/1');
    expect(await pairsIn(world, 'D')).toEqual(['Red planet? → Venus']);
    await chat.send('editm 1 o/Venus o/Mars b/2');
    expect(await notesIn(world, 'D')).toMatchObject([{ back: 'Mars', options: ['Venus'] }]);
  });
});

describe('odd deck names', () => {
  test('n/ inside a name is text', async () => {
    const world = await createWorld();
    await world.chat().send('create Marked n/a');
    expect(await world.rows('decks')).toContainEqual(expect.objectContaining({ name: 'Marked n/a' }));
  });

  test('a name that holds :: is in the list whole, and pickers tell sub-decks apart', async () => {
    const chat = (await createWorld()).chat();
    expect((await chat.send('create std::vector', 'decks')).text).toContain('std::vector');
    await chat.send('create Maths::vector', 'decks', 'cd');
    expect((await chat.press('Maths › vector')).text).toContain('Maths::vector');
  });

  test('a right-to-left name keeps its line on the left', async () => {
    const chat = (await createWorld()).chat();
    expect((await chat.send('create עברית', 'decks')).text).toContain('2. \u200e\u2068עברית\u2069');
  });

  test('a deck is not offered for merging into itself', async () => {
    const chat = (await createWorld()).chat();
    expect((await chat.send('merge 1')).code).toBe('deck-merge-needs-two');
    const { buttons } = await chat.send('create D', 'merge 1');
    expect(buttons.map(({ label }) => label)).toEqual(['D', 'Back']);
  });
});

describe('the tags view', () => {
  test('an entry that makes several cards counts as that many, and says so', async () => {
    const chat = (await createWorld()).chat();
    const { text } = await chat.send('create D', 'add a:::b t/zoo', 'add ==x== ==y== ==z== t/zoo');
    expect(text).toContain('D · 5 cards');
    expect(listOf(text)).toEqual(['1. a ⇄ b (2 cards)', '2. [x] [y] [z] (3 cards)']);
    expect(listOf((await chat.send('tags', 'sort cards')).text)[0]).toBe('1. zoo · 5 cards');
    expect((await chat.send('open 1')).text).toContain('Tag “zoo”');
    expect(listOf((await chat.send('tags', 'sort name')).text)[0]).toBe('1. Art · 1 card');
  });

  test('clear asks, takes every tag off, keeps the cards, and is one step to undo', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.send('tags', 'clear');
    const before = await collectionOf(world);
    expect(before.taggings).toHaveLength(8);
    await chat.press('Confirm');
    expect(await collectionOf(world)).toMatchObject({ taggings: [], cards: before.cards });
    await chat.send('undo');
    expect(await collectionOf(world)).toEqual(before);
  });
});
