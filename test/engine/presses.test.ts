import { describe, expect, test } from 'vitest';
import { ownerTag } from '../../src/engine/buttons.ts';
import { toReply } from '../../src/engine/presenter.ts';
import { said } from '../support/chat.ts';
import { collectionOf, pairsIn } from '../support/collection.ts';
import { createWorld, MINUTE } from '../support/world.ts';

describe('a press counts once', () => {
  test('a double tap, an old button and another user’s press change nothing', async () => {
    const world = await createWorld();
    const [chat, other] = [world.chat(), world.chat('other')];
    await other.send('study 1', 'flip');
    const question = await chat.send('study 1');
    const answer = await chat.press('Show answer');
    expect(await other.press('Yes', answer)).toMatchObject({ ok: false, delivery: 'toast' });
    const [first, second] = await Promise.all([chat.press('Yes', answer), chat.press('Yes', answer)]);
    expect([first.delivery, second.delivery]).toEqual(['screen', 'toast']);
    await chat.press('Show answer');
    for (const [label, on] of [
      ['Yes', answer],
      ['Show answer', question],
    ] as const) {
      expect(await chat.press(label, on)).toMatchObject({ ok: false, delivery: 'toast' });
    }
    expect(await world.rows('reviews')).toHaveLength(1);
  });

  test('a button that outlives its screen still works for its owner alone', async () => {
    const world = await createWorld();
    const [owner, other] = [world.chat('owner'), world.chat('other')];
    for (const chat of [owner, other]) await chat.send('decks');
    const timeless = { label: 'Study', command: 'study', scope: 'owner' } as const;
    const post = said(
      toReply({ text: 'Time to study', buttons: [[timeless]] }, { language: 'en', owner: ownerTag(owner.user) }),
    );
    expect(await other.press('Study', post)).toMatchObject({ ok: false, delivery: 'toast' });
    expect(await owner.press('Study', post)).toMatchObject({ ok: true, view: 'study' });
  });

  test('a button of one chat does not work in another', async () => {
    const world = await createWorld();
    const [here, there] = [world.chat(), world.chat('student', { chat: { id: 'other' } })];
    await there.send('delete 1');
    expect((await there.press('Confirm', await here.send('delete 1'))).delivery).toBe('toast');
  });

  test.each(['later', 'after a restart'])('a press whose edit was lost draws the screen again %s', async (when) => {
    const world = await createWorld();
    const chat = world.chat();
    const answer = await chat.send('study 1', 'flip');
    const lost = await chat.press('Yes');
    if (when === 'later') world.advance(MINUTE);
    else await world.restart();
    expect(await chat.press('Yes', answer)).toMatchObject({ delivery: 'screen', card: lost.card });
    expect(await world.rows('reviews')).toHaveLength(1);
    expect((await chat.press('Show answer')).ok).toBe(true);
  });

  test('help and a refusal leave the buttons before them working', async () => {
    const chat = (await createWorld()).chat();
    const question = await chat.send('study 1');
    await chat.send('/help');
    await chat.send('/rename 1 X');
    expect((await chat.press('Show answer', question)).card?.back).toBe('Canberra');
  });

  test.each(['', 'junk', '..', 'x.y.z', '..~5'])('data %j gets a short answer', async (data) => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.send('decks');
    const before = await collectionOf(world);
    expect((await chat.input({ kind: 'press', data })).text).not.toBe('');
    expect(await collectionOf(world)).toEqual(before);
  });

  test('a command too long for a button still works from one', async () => {
    const world = await createWorld();
    const chat = world.chat();
    const back = 'очень длинный ответ '.repeat(10).trim();
    await chat.send('create D');
    const offer = await chat.send(`вопрос: ${back}`);
    for (const { data } of offer.buttons) expect(Buffer.byteLength(data)).toBeLessThanOrEqual(64);
    await chat.press('Add as a card');
    expect(await pairsIn(world, 'D')).toEqual([`вопрос → ${back}`]);
  });
});

test('an event that is delivered again has no second effect, also after a restart', async () => {
  const world = await createWorld();
  const chat = world.chat();
  await chat.send('create D', 'add a:1\nb:2', 'delete 1');
  await world.restart();
  expect((await chat.deliver(chat.lastMessage)).delivery).toBe('silent');
  expect(await pairsIn(world, 'D')).toEqual(['b → 2']);
});

test('one user’s messages run in the order that they came', async () => {
  const world = await createWorld();
  const chat = world.chat();
  await Promise.all(['create D', 'add a:1', 'add b:2', 'delete 1', 'add c:3'].map((line) => chat.send(line)));
  expect(await pairsIn(world, 'D')).toEqual(['b → 2', 'c → 3']);
});

test('two users never see each other’s decks, not even by id', async () => {
  const world = await createWorld();
  const [owner, other] = [world.chat('owner'), world.chat('other')];
  await owner.send('create Secret', 'add hidden:word t/private');
  const [deck, note] = [
    (await world.rows('decks')).find((d) => d.name === 'Secret')!,
    (await world.rows('notes')).find((n) => n.front === 'hidden')!,
  ];
  for (const line of ['decks', 'find i', 'tags', `cd id:${deck.id}`, 'cd 1', `show id:${note.id}`, 'history']) {
    expect((await other.send(line)).text).not.toMatch(/Secret|hidden|private/);
  }
});

test('an aside offers no button that the view would refuse', async () => {
  const chat = (await createWorld()).chat();
  expect((await chat.send('report 1')).labels).toContain('Study');
  await chat.upload('General knowledge.txt', 'a\t1\nb\t2');
  expect((await chat.send('report 1')).labels).not.toContain('Study');
});

test('a double tap on erasing an account does not make a new one', async () => {
  const world = await createWorld();
  const chat = world.chat();
  const question = await chat.send('forgetme');
  await Promise.all([chat.press('Confirm', question), chat.press('Confirm', question)]);
  expect(await world.rows('accounts')).toEqual([]);
});
