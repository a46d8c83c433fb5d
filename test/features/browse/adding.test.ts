import { describe, expect, test } from 'vitest';
import { dayOf } from '../../../src/lib/time/days.ts';
import { collectionOf, expectConsistent, notesIn, pairsIn, PNG } from '../../support/collection.ts';
import { createWorld } from '../../support/world.ts';

async function openEmptyDeck(options = {}) {
  const world = await createWorld();
  const chat = world.chat('student', options);
  await chat.send('create D');
  return { world, chat };
}

describe('adding', () => {
  test.each([
    ['add noon:12:00', { front: 'noon', back: '12:00', kind: 'plain' }],
    ['add 猫：cat', { front: '猫', back: 'cat' }],
    ['add 12\\:00:noon', { front: '12:00', back: 'noon' }],
    ['add cat:::gato', { front: 'cat', back: 'gato', kind: 'reversed' }],
    ['add Speed unit?:ft/s', { back: 'ft/s', tags: [] }],
    ['ADD I/O:in and out, N/A or A/B', { front: 'I/O', back: 'in and out, N/A or A/B' }],
    ['add dog:perro t/animals t/lesson 1 h/woof', { back: 'perro', tags: ['animals', 'lesson 1'], hint: 'woof' }],
    ['add a/first q/Q: why? a/last', { front: 'Q: why?', back: 'last' }],
    ['add q/ratio \\a/b a/\\frac{a}{b} \\\\ x', { front: 'ratio a/b', back: '\\frac{a}{b} \\\\ x' }],
    ['add q/Loop?\na/for x in y:\n    print(x)', { front: 'Loop?', back: 'for x in y:\n    print(x)' }],
    ['add q/Say "hi"? a/1 i/1,000', { front: 'Say "hi"?', back: '1', options: ['1,000'] }],
    ['addm f/Red planet? o/Venus o/Mars o/Io b/2', { back: 'Mars', options: ['Venus', 'Io'] }],
    ['add The {{c1::heart}} pumps: {{c2::blood}}', { kind: 'cloze', front: 'The {{c1::heart}} pumps: {{c2::blood}}' }],
    ['add The ==heart== pumps ==blood==', { kind: 'cloze', front: 'The {{c1::heart}} pumps {{c2::blood}}' }],
    ['add a==b==c:a chain', { kind: 'plain', front: 'a==b==c' }],
    ['addc f/_ orbits _ b/Io, Jupiter', { kind: 'cloze', front: '{{c1::Io}} orbits {{c1::Jupiter}}', back: '' }],
    ['addc f/The ___ sat b/cat', { front: 'The {{c1::cat}} sat' }],
    ['add q/__init__ a/constructor', { kind: 'plain', front: '__init__' }],
    ["add '); drop table notes;--:\u0000x", { front: "'); drop table notes;--", back: 'x' }],
  ])('%j', async (line, note) => {
    const { world, chat } = await openEmptyDeck();
    expect((await chat.send(line)).ok).toBe(true);
    expect(await notesIn(world, 'D')).toMatchObject([note]);
    await expectConsistent(world);
  });

  test.each([
    ['add dog', 'card-no-answer'],
    ['add dog:', 'card-no-answer'],
    ['add :perro', 'card-no-question'],
    ['add q/x a/', 'card-no-answer'],
    ['add a:1\nno colon here\nb:2', 'card-bad-line'],
    ['add a:1\nA:1', 'card-given-twice'],
    ['add half:one a/b of it', 'card-two-answers'],
    ['add stray q/x a/y', 'card-text-before-question'],
    ['add q/x a/y i/y', 'card-answer-among-wrong'],
    ['addm f/x o/a o/b b/3', 'card-no-right-option'],
    ['addc f/_ and _ b/one', 'card-blanks-mismatch'],
    ['add The {{c1::}} pumps', 'card-empty-blank'],
    [`add q:${'x'.repeat(20_001)}`, 'card-answer-too-long'],
  ])('bad card %# is refused and changes nothing', async (line, code) => {
    const { world, chat } = await openEmptyDeck();
    const before = await collectionOf(world);
    expect(await chat.send(line)).toMatchObject({ ok: false, code });
    expect(await collectionOf(world)).toEqual(before);
  });

  test.each([
    ['the line', 'add a:1\nno colon here\nb:2', 'Line 2: “no colon here”'],
    ['the range of options', 'addm f/x o/a o/b b/3', 'from 1 to 2'],
    ['the length and its limit', `add q:${'x'.repeat(20_001)}`, '20,001 characters, and the limit is 20,000'],
    ['an example with its braces', 'add The {{c1::}} pumps', 'The {{c1::heart}} pumps blood'],
  ])('a refusal gives %s', async (_, line, detail) => {
    const { chat } = await openEmptyDeck();
    expect((await chat.send(line)).text).toContain(detail);
  });

  test.each([
    ['dog:perro', '“dog”'],
    ['The ==heart== pumps', '“The heart pumps”'],
    ['a:1\nb:::2', '3 cards'],
  ])('the reply and the undo step of add %j say %s', async (cards, name) => {
    const { chat } = await openEmptyDeck();
    expect((await chat.send(`add ${cards}`)).text).toContain(`Added ${name}.`);
    expect((await chat.send('undo')).text).toContain(`adding ${name}`);
  });

  test('several lines are several cards, each with its own tags, and one step to undo', async () => {
    const { world, chat } = await openEmptyDeck();
    await chat.send('add a:1 t/x\n\nb:2\nq/c a/3\nand more\nq/d\na/4');
    expect(await pairsIn(world, 'D')).toEqual(['a → 1', 'b → 2', 'c → 3\nand more', 'd → 4']);
    expect((await notesIn(world, 'D')).map((note) => note.tags)).toEqual([['x'], [], [], []]);
    await chat.send('undo');
    expect(await pairsIn(world, 'D')).toEqual([]);
  });

  test('a duplicate is refused, and another answer asks whether to replace or keep both', async () => {
    const { world, chat } = await openEmptyDeck();
    expect(await chat.send('add Ñu:gnu h/beast', 'add ñu:GNU')).toMatchObject({ ok: false, code: 'card-duplicate' });
    expect((await chat.send('add ñu:wildebeest')).labels).toEqual(['Replace', 'Keep both', 'Cancel']);
    await chat.press('Replace');
    expect(await notesIn(world, 'D')).toMatchObject([{ front: 'Ñu', back: 'wildebeest', hint: 'beast' }]);
    await chat.send('add ñu:gnu');
    await chat.press('Keep both');
    await chat.send('add ñu:antelope', 'cancel');
    expect(await pairsIn(world, 'D')).toEqual(['Ñu → wildebeest', 'ñu → gnu']);
  });

  test('an attached picture goes on the front, and anything else is refused', async () => {
    const { world, chat } = await openEmptyDeck();
    await chat.upload('heart.png', PNG, 'add What is this?:A heart');
    expect((await chat.send('show 1')).files).toMatchObject([{ kind: 'image' }]);
    expect((await notesIn(world, 'D'))[0]!.media).toMatchObject([{ side: 'front' }]);
    expect((await chat.upload('x.png', 'not a picture', 'add a:b')).code).toBe('card-unsupported-media');
    await chat.send('edit 1 no picture');
    expect(await notesIn(world, 'D')).toMatchObject([{ media: [] }]);
  });

  test('the limits on an account’s cards and media are named', async () => {
    const world = await createWorld({ limits: { accountCards: 10, mediaBytes: 10 } });
    const chat = world.chat();
    expect(await chat.send('create D', 'add a:1\nb:::2')).toMatchObject({
      code: 'card-account-full',
      text: expect.stringContaining('10 cards'),
    });
    expect(await chat.upload('a.png', PNG, 'add a:1')).toMatchObject({
      code: 'card-media-full',
      text: expect.stringContaining('0.00000954 MB'),
    });
    expect(await pairsIn(world, 'D')).toEqual([]);
  });
});

describe('editing', () => {
  test.each([
    ['edit 1 new:text', { front: 'new', back: 'text', hint: 'h' }],
    ['edit 1 :text', { front: 'dog', back: 'text' }],
    ['edit 1 2 dogs:', { front: '2 dogs', back: 'perro' }],
    ['editcard 1 a/can', { front: 'dog', back: 'can', options: ['gato'] }],
    ['edit 1 t/c', { tags: ['c'] }],
    ['edit 1 +t/c -t/A', { tags: ['b', 'c'] }],
    ['edit 1 t/ h/ i/', { tags: [], hint: '', options: [] }],
    ['edit 1 dog:::perro', { kind: 'reversed' }],
    ['edit 1 q/A {{c1::dog}} barks', { kind: 'cloze', back: '' }],
  ])('%s', async (line, note) => {
    const { world, chat } = await openEmptyDeck();
    expect((await chat.send('add q/dog a/perro t/a t/b h/h i/gato', line)).ok).toBe(true);
    expect(await notesIn(world, 'D')).toMatchObject([note]);
    await expectConsistent(world);
  });

  test('keeps progress, also for the blanks that stay in a cloze text', async () => {
    const { world, chat } = await openEmptyDeck();
    await chat.send('add {{c1::a}} and {{c2::b}}', 'study', 'flip', 'yes');
    const [studied] = (await world.rows('cards')).filter((card) => card.reps > 0);
    await chat.send('edit 1 {{c1::A}} or {{c3::c}}');
    expect(await world.rows('cards')).toContainEqual(studied);
    await expectConsistent(world);
  });

  test('cannot make one card the same as another', async () => {
    const { chat } = await openEmptyDeck();
    expect((await chat.send('add a:1\nb:1', 'edit 2 A:')).code).toBe('card-duplicate');
  });

  test('a refused form can be opened again with what was typed', async () => {
    const { world, chat } = await openEmptyDeck({ platform: 'discord' });
    await chat.press('Add card');
    const refused = await chat.submit({ question: 'a: q/b', answer: 'x', wrong: 'x\ny', tags: 'one, two' });
    expect(refused).toMatchObject({ ok: false, code: 'card-answer-among-wrong' });
    await chat.press('Try again');
    await chat.submit({ wrong: 'y' });
    expect(await notesIn(world, 'D')).toMatchObject([
      { front: 'a: q/b', back: 'x', options: ['y'], tags: ['one', 'two'] },
    ]);
  });

  test('without forms, each missing part is asked for and the next message answers', async () => {
    const { world, chat } = await openEmptyDeck({ platform: 'telegram' });
    expect((await chat.press('Add card')).text).toContain('What is the question?');
    expect((await chat.send('list')).text).toContain('What is the answer?');
    await chat.send('stop: a/b');
    for (const label of ['1', 'Edit', 'Hint']) await chat.press(label);
    await chat.send('help');
    for (const label of ['1', 'Picture']) await chat.press(label);
    await chat.upload('photo.jpg', PNG);
    expect(await notesIn(world, 'D')).toMatchObject([{ front: 'list', back: 'stop: a/b', hint: 'help', media: [{}] }]);
  });

  test('a command with a slash breaks out of a question, and a refused answer is asked for again', async () => {
    const { world, chat } = await openEmptyDeck({ platform: 'telegram' });
    await chat.send('/create');
    expect(await chat.send('d')).toMatchObject({
      ok: false,
      prompt: {},
      code: 'deck-name-taken',
    });
    await chat.send('E');
    await chat.send('/create');
    await chat.send('/decks');
    expect(await chat.send('F')).toMatchObject({ ok: false, code: 'unknown-command' });
    expect((await world.rows('decks')).map((deck) => deck.name).sort()).toEqual(['D', 'E', 'General knowledge']);
  });
});

describe('a card in full', () => {
  test.each([
    ['cat:::gato', { front: 'cat', back: 'gato' }],
    [
      'q/{{c1::Io::moon}} orbits {{c2::Jupiter}} a/Since 1610',
      { front: '[moon] orbits Jupiter', back: 'Io orbits Jupiter\nSince 1610' },
    ],
    ['The ==heart== pumps', { front: 'The [...] pumps', back: 'The heart pumps' }],
    ['q/Loop? a/```py\n  pass\n```', { front: 'Loop?', back: '```py\n  pass\n```' }],
  ])('gives programs the sides of %j as plain text', async (line, card) => {
    const { chat } = await openEmptyDeck();
    expect((await chat.send(`add ${line}`, 'show 1')).card).toEqual(card);
  });

  test.each([
    ['Today', 0],
    ['Tomorrow', 1],
    ['In 7 days', 7],
  ])('is scheduled by the button %s', async (label, days) => {
    const { world, chat } = await openEmptyDeck();
    await chat.send('add a:1', 'show 1');
    await chat.press('Set due date');
    await chat.press(label);
    const [note] = await notesIn(world, 'D');
    const cards = (await world.rows('cards')).filter((card) => card.note === note!.id);
    expect(cards).toMatchObject([{ due: dayOf(world.now, 'UTC') + days }]);
  });
});
