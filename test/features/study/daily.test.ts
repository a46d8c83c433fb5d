import { describe, expect, it } from 'vitest';
import { Rating } from '../../../src/lib/notes/rating.ts';
import { createWorld, DAY } from '../../support/world.ts';
import { cardWithFront, finishWith, grade, numbered, reviewsOf, studyAll, withDeck } from './support.ts';

describe('study', () => {
  it('works as a first message, by buttons alone, to a summary', async () => {
    const world = await createWorld();
    const chat = world.chat();
    const first = await chat.send('/study 1');
    expect(first).toMatchObject({ ok: true, view: 'study', card: { front: 'What is the capital of Australia?' } });
    expect(first.text).toContain('1/8');
    expect(first.text).not.toContain('Canberra');
    expect((await chat.press('Show answer')).card?.back).toBe('Canberra');
    await chat.press('No');
    while (chat.last.card) {
      world.advance(5000);
      await chat.press('Show answer');
      await chat.press('Yes');
    }
    expect(chat.last.view).toBe('decks');
    expect(chat.last.text).toMatch(/9 attempts: 8 right, 1 wrong\n89% in 40 s/);
    expect(chat.last.text).toContain('Australia? → Canberra');
    expect(await world.rows('sessions')).toMatchObject([{ mode: 'study', attempts: 9, correct: 8 }]);
  });

  it('brings a miss back a few cards later, until it is right', async () => {
    const { chat } = await withDeck(numbered(6));
    await chat.send('study');
    let misses = 2;
    const asked = await finishWith(chat, (front) => (front === 'q1' && misses-- > 0 ? 'no' : 'yes'));
    expect(asked).toEqual(['q1', 'q2', 'q3', 'q4', 'q1', 'q5', 'q6', 'q1']);
    expect(chat.last.view).toBe('cards');
  });

  it('says when the next cards are due, and offers play', async () => {
    const { chat } = await withDeck('a:1');
    await studyAll(chat);
    const reply = await chat.send('study');
    expect(reply).toMatchObject({ ok: true, view: 'cards' });
    expect(reply.text).toContain('due on Wed 4 Mar');
    expect((await chat.press('Play')).card?.front).toBe('a');
  });

  it('gives 20 new cards a day, and more on request', async () => {
    const { world, chat } = await withDeck(numbered(55));
    expect(await studyAll(chat)).toHaveLength(20);
    expect((await chat.send('study')).text).toMatch(/limit.*\n.*tomorrow/);
    await chat.press('A few more');
    expect(await finishWith(chat)).toHaveLength(10);
    world.advance(DAY);
    expect(await studyAll(chat)).toHaveLength(20);
  });

  it('counts the limits within the deck, so a new deck can always be studied', async () => {
    const { chat } = await withDeck(numbered(25));
    await studyAll(chat);
    await chat.send('create Other', 'add x:1');
    expect(await studyAll(chat)).toEqual(['x']);
  });

  it('gives 200 reviews a day, and holds new cards back while more are waiting', async () => {
    const { chat } = await withDeck(numbered(215));
    await chat.send('schedule 1-205 today');
    const asked = await studyAll(chat);
    expect(new Set(asked).size).toBe(200);
    expect(asked.filter((front) => Number(front.slice(1)) > 205)).toEqual([]);
  });

  it('counts earlier sessions of the day against the review limit', async () => {
    const { world, chat } = await withDeck(numbered(8));
    await studyAll(chat);
    world.advance(5 * DAY);
    await chat.send('settings reviews 5', 'study', 'flip', 'yes', 'flip', 'yes', 'stop');
    expect(await studyAll(chat)).toHaveLength(3);
    expect((await chat.send('study')).card).toBeUndefined();
  });

  it('asks due cards before new ones', async () => {
    const { world, chat } = await withDeck('old:1');
    await studyAll(chat);
    await chat.send('add new:2');
    world.advance(3 * DAY);
    expect(await studyAll(chat)).toEqual(['old', 'new']);
  });

  it('keeps a miss for later today when the session is stopped, whatever the limits', async () => {
    const { chat } = await withDeck(numbered(3));
    await chat.send('settings new 1', 'study', 'flip', 'no', 'stop');
    expect(await studyAll(chat)).toEqual(['q1']);
  });

  it('asks the cards of one note on different days', async () => {
    const { world, chat } = await withDeck(['dog:::perro', '{{c1::A}} and {{c2::B}}']);
    expect(await studyAll(chat)).toEqual(['dog', '[...] and B']);
    expect((await chat.send('study')).text).toContain('tomorrow');
    world.advance(DAY);
    expect(await studyAll(chat)).toEqual(['perro', 'A and [...]']);
  });

  it('takes all decks in the decks view, sharing the new cards between them', async () => {
    const { chat } = await withDeck(numbered(30));
    await chat.send('create Other', `add ${numbered(30, 101)}`, 'decks');
    const asked = await studyAll(chat);
    expect(asked).toHaveLength(20);
    expect(asked).toEqual(expect.arrayContaining(['What is the capital of Australia?', 'q1', 'q101']));
  });

  it('takes all decks from an open one when told to', async () => {
    const { chat } = await withDeck('a:1');
    expect(await studyAll(chat, 'study all')).toHaveLength(9);
    expect((await chat.press('Practise more')).text).toContain('All decks · 1/9');
    expect((await chat.send('/test all 4')).text).toContain('All decks · 1/4');
    await chat.send('/stop', 'create All', 'add b:2');
    expect(await studyAll(chat, 'study all')).toEqual(['b']);
  });

  it('takes sub-decks with their deck, and a tag across decks', async () => {
    const { chat } = await withDeck(['q/a a/1 t/red wine', 'b:2']);
    await chat.send('create Deck::Part', 'add c:3', 'create Other', 'add q/d a/4 t/Red Wine');
    expect(await studyAll(chat, 'study t/RED wine')).toEqual(['a', 'd']);
    await chat.press('Practise more');
    expect((await finishWith(chat)).sort()).toEqual(['a', 'd']);
    expect(await studyAll(chat, 'study Deck')).toEqual(['b', 'c']);
  });

  it('refuses an empty deck, an unknown tag and a deck that is all suspended', async () => {
    const { chat } = await withDeck([]);
    for (const mode of ['study', 'play', 'review', 'test', 'testo', 'choose', 'match']) {
      expect(await chat.send(mode)).toMatchObject({
        code: 'study-deck-empty',
        view: 'cards',
      });
    }
    expect((await chat.send('study t/none')).code).toBe('study-tag-unknown');
    expect((await chat.send('add a:1', 'suspend 1', 'study')).code).toBe('study-all-suspended-in');
  });

  it('grades only once the answer shows, under every spelling', async () => {
    const { world, chat } = await withDeck(numbered(12));
    expect(await chat.send('study', '/yes')).toMatchObject({ code: 'study-reveal-first', card: { front: 'q1' } });
    const words = ['y', 'n', 'rate hard', 'rate EASY', 'classify normal', 'answer c/0', 'answer c/1', 'answer c/2'];
    const { Again, Hard, Good, Easy } = Rating;
    for (const word of words) await grade(chat, word);
    expect((await reviewsOf(world)).map(({ rating }) => rating)).toEqual([
      Good,
      Again,
      Hard,
      Easy,
      Good,
      Again,
      Hard,
      Good,
    ]);
    expect((await grade(chat, 'rate 1')).code).toBe('study-bad-rating');
    expect((await chat.send('rate well')).code).toBe('study-bad-rating');
  });

  it('tags a card at its eighth lapse, offers to edit it, and undoes the tag with the answer', async () => {
    const { world, chat } = await withDeck('hard:1');
    const tags = async () => (await world.rows('taggings')).filter(({ key }) => key === 'leech');
    for (let day = 0; day < 8; day++) {
      await chat.send('study', 'flip', 'no', 'flip', 'yes');
      world.advance(3 * DAY);
    }
    expect(await tags()).toEqual([]);
    await chat.send('add easy:2', 'study');
    expect((await grade(chat, 'no')).text).toContain('“hard” 8 times');
    expect(await tags()).toHaveLength(1);
    await chat.send('undo');
    expect(await tags()).toEqual([]);
    expect((await cardWithFront(world, 'hard')).lapses).toBe(7);
    await chat.send('no');
    const { prefill } = await chat.press('Edit that card');
    await chat.send(prefill!.replace('q/hard', 'q/softer'));
    expect(await cardWithFront(world, 'softer')).toMatchObject({ lapses: 8 });
    expect(chat.last.card?.front).toBe('easy');
  });
});
