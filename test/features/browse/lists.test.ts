import { describe, expect, test } from 'vitest';
import { collectionOf, expectConsistent, listOf, manyCards, notesIn, pairsIn } from '../../support/collection.ts';
import { createWorld, DAY } from '../../support/world.ts';

const shownNumbers = (text: string) => listOf(text).map((line) => parseInt(line));
const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

describe('numbers', () => {
  test('pages count on, forwards, backwards and by jumps', async () => {
    const chat = (await createWorld()).chat();
    const expectPage = (text: string, from: number, to: number) =>
      expect(listOf(text)).toEqual(range(from, to).map((n) => `${n}. q${n} → a${n}`));
    expectPage((await chat.send('create D', manyCards(45))).text, 41, 45);
    expectPage((await chat.press('Previous')).text, 31, 40);
    expectPage((await chat.send('page 2')).text, 11, 20);
    expectPage((await chat.press('Next')).text, 21, 30);
    expectPage((await chat.send('resume')).text, 21, 30);
    expectPage((await chat.send('page 1', 'page 4')).text, 31, 40);
    expectPage((await chat.send('page 99')).text, 41, 45);
    expectPage((await chat.send('delete 41-45')).text, 31, 40);
  });

  test('a range reaches across pages', async () => {
    const world = await createWorld();
    await world.chat().send('create D', manyCards(25), 'list', 'delete 2-23, 25');
    expect(await pairsIn(world, 'D')).toEqual(['q1 → a1', 'q24 → a24']);
  });

  test.each([
    ['delete 4', 'from 1 to 3'],
    ['delete 0', 'from 1 to 3'],
    ['delete 1 9', 'no card 9'],
    ['delete 3-1', 'Write it as 1-3'],
    ['delete 1-99999999999999999999999', 'from 1 to 3'],
    ['delete first', 'not a number'],
    ['show 1-2', 'one card at a time'],
    ['move 1 Nowhere', 'no deck called'],
    ['schedule 1 03/04', 'Type 3 Apr or 4 Mar'],
    ['schedule 1 2001-01-01', 'passed'],
    ['find "half open', 'never closed'],
    ['list t/none', 'No card has the tag'],
    ['sort size', 'Sort by name, score, due or created'],
    ['rename 2 general KNOWLEDGE', 'already have'],
    [`create ${'x'.repeat(301)}`, 'up to 300'],
  ])('bad input %# changes nothing and says what to do', async (line, message) => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.send('create D', manyCards(3));
    const before = await collectionOf(world);
    expect(await chat.send(line)).toMatchObject({ ok: false, text: expect.stringContaining(message) });
    expect(await collectionOf(world)).toEqual(before);
  });

  test('after a change in another chat, a number means what was shown or is refused', async () => {
    const world = await createWorld();
    const [here, there] = [world.chat(), world.chat('student', { chat: { id: 'other' } })];
    await here.send('create D', manyCards(15), 'list');
    await there.send('open D', 'delete 1');
    expect((await here.send('delete 3')).text).toContain('Deleted “q3”');
    await there.send('list', 'delete 1');
    expect((await here.send('delete 12')).code).toBe('browse-list-changed');
    await there.send('move 1 General knowledge');
    expect((await here.send('delete 1')).code).toBe('browse-list-changed');
    expect(await notesIn(world, 'D')).toHaveLength(11);
  });

  test('a deck’s number holds when another chat deletes the one above it', async () => {
    const world = await createWorld();
    const [here, there] = [world.chat(), world.chat('student', { chat: { id: 'other' } })];
    await here.send('create A', 'create B', 'decks');
    await there.send('delete A');
    expect((await here.send('delete 2')).code).toBe('deck-gone');
    expect((await here.send('delete 3')).text).toContain('Deleted “B”');
  });

  test('a list by due date is out of date once a card has been answered', async () => {
    const world = await createWorld();
    const [here, there] = [world.chat(), world.chat('student', { chat: { id: 'other' } })];
    await here.send('create D', manyCards(15), 'sort due');
    await there.send('study D', 'flip', 'yes');
    expect((await here.send('delete 12')).code).toBe('browse-list-changed');
  });
});

describe('search', () => {
  test.each([
    ['CAFE', ['Café']],
    ['strasse', ['Straße']],
    ['ΟΔΟΣ', ['οδός']],
    ['ЁЖ', ['ёж']],
    ['東京', ['東京タワー']],
    ['ﾀﾜｰ', ['東京タワー']],
    ['か', []],
    ['%', ['100%']],
    ['_', ['a_b']],
    ['!', ['hey!']],
    ['\\', ['c\\d']],
    ["it's", ["it's"]],
    ['5"', ['5" nail']],
    ['\\"', ['5" nail']],
    ['shop coffee', ['Café']],
    ['“shop coffee”', []],
    ['"coffee shop"', ['Café']],
    ['drinks', ['Café']],
    ['c1', []],
  ])('find %s', async (words, fronts) => {
    const chat = (await createWorld()).chat();
    const others = ['Straße', 'οδός', 'ёж', '東京タワー', 'がっこう', '100%', 'a_b', 'hey!', 'c\\d', "it's", '5" nail'];
    await chat.send(
      'create D',
      `add Café:coffee shop t/drinks\n{{c1::x}} y\n${others.map((front) => `${front}:x`).join('\n')}`,
    );
    const found = listOf((await chat.send(`find ${words}`)).text);
    expect(found.map((line) => /^\d+\. (.*) →/.exec(line)?.[1])).toEqual(fronts);
  });

  test('numbers follow the results', async () => {
    const world = await createWorld();
    await world.chat().send('create D', 'add a:1\nb:2\nab:3', 'find b', 'delete 2');
    expect(await pairsIn(world, 'D')).toEqual(['a → 1', 'b → 2']);
  });

  test('from the decks it lists decks and then cards, and each number acts on its own kind', async () => {
    const world = await createWorld();
    const chat = world.chat();
    const found = await chat.send('create Quiz', manyCards(12, 'quiz'), 'decks', 'find quiz');
    expect(shownNumbers(found.text)).toEqual(range(1, 10));
    expect(listOf((await chat.press('Next')).text)[0]).toBe('11. quiz10 → a10 (in Quiz)');
    expect((await chat.send('delete 2')).text).toContain('Deleted “quiz1”');
    expect((await chat.press('11')).text).toContain('quiz11');
    await chat.press('Suspend');
    expect(await chat.send('open 1')).toMatchObject({
      view: 'cards',
      text: expect.stringContaining('quiz11 → a11 (suspended)'),
    });
  });
});

describe('cards', () => {
  test('filters, orders and the record follow the answers', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.send(
      'create D',
      'add c:1 t/two words\nb:2\na:3',
      'review',
      'flip',
      'rate easy',
      'flip',
      'rate again',
      'stop',
    );
    const fronts = async (line: string) =>
      listOf((await chat.send(line)).text)
        .map((item) => item[3])
        .join('');
    expect(await fronts('list easy')).toBe('c');
    expect(await fronts('list hard')).toBe('b');
    expect(await fronts('list -t')).toBe('ba');
    expect(await fronts('list t/TWO words easy')).toBe('c');
    expect(await fronts('due in 3 days')).toBe('b');
    await chat.send('list');
    expect(await fronts('sort name')).toBe('abc');
    expect(await fronts('sort due')).toBe('bca');
    expect(await fronts('rank')).toBe('bac');
    world.advance(DAY);
    expect((await chat.send('show 1')).text).toMatch(
      /1 attempt, 0 right · \d+% chance of recall\nLast mistake: yesterday/,
    );
  });

  test('schedule tells its numbers from its date', async () => {
    const chat = (await createWorld()).chat();
    await chat.send('create D', manyCards(4), 'schedule 1 2 3 days', 'schedule 4 10 March');
    expect(listOf((await chat.send('due 5 March')).text)).toEqual([
      '1. q1 → a1 (due Thu 5 Mar)',
      '2. q2 → a2 (due Thu 5 Mar)',
    ]);
  });

  test('a suspended card is not studied until it is unsuspended', async () => {
    const chat = (await createWorld()).chat();
    expect((await chat.send('create D', 'add a:1\nb:2', 'suspend 1', 'study')).card?.front).toBe('b');
    expect((await chat.send('stop', 'unsuspend 1', 'suspend 2', 'study')).card?.front).toBe('a');
  });

  test('move takes all or none', async () => {
    const world = await createWorld();
    const chat = world.chat();
    expect((await chat.send('create A', 'add b:2', 'create B', 'add a:1\nb:2\nc:3', 'move 1-2 A')).ok).toBe(false);
    await chat.send('move 1 3 2');
    expect(await pairsIn(world, 'A')).toEqual(['b → 2', 'a → 1', 'c → 3']);
    await expectConsistent(world);
  });
});

describe('decks and tags', () => {
  test('the sample deck stays deleted', async () => {
    const world = await createWorld();
    await world.chat().send('delete 1', 'confirm');
    await world.restart();
    expect((await world.chat().send('decks')).ok).toBe(true);
    expect(await world.rows('decks')).toEqual([]);
  });

  test('merging keeps progress, and of a repeated card the one that was studied', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.send(
      'create A',
      'add a:1 t/x\nb:2',
      'create B',
      'add A:1 t/y',
      'study',
      'flip',
      'yes',
      'decks',
      'merge 2 3 n/B',
    );
    expect(await notesIn(world, 'B')).toMatchObject([{ front: 'b' }, { front: 'A', tags: ['y', 'x'] }]);
    expect((await world.rows('cards')).filter((card) => card.reps === 1)).toHaveLength(1);
    await expectConsistent(world);
  });

  test('sub-decks are counted in their parent, and follow when it is renamed or deleted', async () => {
    const world = await createWorld();
    const chat = world.chat();
    const list = await chat.send('create Bio::Cells', 'add a:1', 'create bio :: Genes', 'add b:2', 'decks');
    expect(list.text).toContain('2. Bio\n    0 due · 2 new · 2 cards in 2 sub-decks');
    expect(listOf((await chat.press('Open Bio')).text)).toEqual(['1. Cells', '2. Genes']);
    await chat.send('rename Bio Life', 'open genes');
    expect(await pairsIn(world, 'Life::Genes')).toEqual(['b → 2']);
    expect((await chat.send('remove Life')).text).toContain('2 sub-decks and 2 cards');
    await chat.send('yes');
    expect(await world.rows('decks')).toHaveLength(1);
  });

  test.each([
    ['delete General knowledge', '“General knowledge” with 8 cards'],
    ['delete A', '“A” with 1 sub-deck and 1 card'],
    ['delete 1-4', '4 decks with 1 sub-deck and 9 cards'],
    ['clear', 'all 5 decks with 9 cards'],
  ])('“%s” says what will go, and then what went', async (line, what) => {
    const chat = (await createWorld()).chat();
    await chat.send('create A::x', 'add a:1', 'create B', 'create C', 'decks');
    expect((await chat.send(line)).text).toContain(`Delete ${what}?`);
    expect((await chat.press('Confirm')).text).toContain(`Deleted ${what}.`);
  });

  test('a question is asked again if the collection changes before it is confirmed', async () => {
    const world = await createWorld();
    const [here, there] = [world.chat(), world.chat('student', { chat: { id: 'other' } })];
    await here.send('delete 1');
    await there.send('open 1', 'add a:1');
    expect((await here.press('Confirm')).text).toContain('Delete “General knowledge” with 9 cards?');
  });

  test('another command closes a question', async () => {
    const chat = (await createWorld()).chat();
    expect((await chat.send('clear', 'decks', 'confirm')).code).toBe('help-nothing-to-confirm');
  });

  test('a tag has one spelling, and is renamed and removed across decks', async () => {
    const world = await createWorld();
    const chat = world.chat();
    expect(listOf((await chat.send('create D', 'add a:1 t/ART', 'tags')).text)[0]).toBe('1. Art · 2 cards');
    expect((await chat.send('edit 1 n/science')).code).toBe('tag-rename-taken');
    expect(listOf((await chat.send('edit 1 n/art', 'open 1')).text)).toHaveLength(2);
    expect((await notesIn(world, 'D'))[0]!.tags).toEqual(['art']);
    await chat.send('tags', 'find ar', 'delete 1');
    expect((await notesIn(world, 'D'))[0]!.tags).toEqual([]);
    await expectConsistent(world);
  });
});
