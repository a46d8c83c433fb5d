import { describe, expect, it } from 'vitest';
import { pruneStudy } from '../../../src/study/prune.ts';
import { wording } from '../../support/wording.ts';
import { DAY } from '../../support/world.ts';
import { cardWithFront, finishWith, grade, numbered, otherChat, studyAll, withDeck } from './support.ts';

describe('a session', () => {
  it('keeps five grades of twenty across a restart, and goes on from the old message’s button', async () => {
    const { world, chat } = await withDeck(numbered(20));
    await chat.send('study');
    for (let card = 0; card < 5; card++) await grade(chat, 'yes');
    await world.restart();
    expect((await chat.press('Show answer')).text).toMatch(/6\/20[^]*a6/);
    expect(await world.rows('reviews')).toHaveLength(5);
  });

  it.each(['play', 'review', 'test', 'testo', 'choose', 'match'])('of %s is the same after a restart', async (mode) => {
    const { world, chat } = await withDeck(numbered(6));
    const { text, labels } = await chat.send(mode);
    await world.restart();
    expect(await chat.send('/resume')).toMatchObject({ text, labels });
  });

  it('counts a double tap once, and keeps Yes and No in their place', async () => {
    const { world, chat } = await withDeck(numbered(3));
    await chat.send('study');
    const first = await chat.press('Show answer');
    await chat.press('Yes', first);
    await chat.press('Yes', first);
    expect(await world.rows('reviews')).toHaveLength(1);
    const second = await chat.press('Show answer');
    for (const { reply } of [first, second]) expect(reply.buttons[0]?.map(({ label }) => label)).toEqual(['Yes', 'No']);
  });

  it('drops no missed card when a retry is stopped half way', async () => {
    const { chat } = await withDeck(numbered(10));
    await chat.send('test');
    for (let card = 0; card < 10; card++) await chat.send('reveal', 'next');
    await chat.press('Retry 10 missed');
    await chat.send('a1', 'a2', 'a3', 'reveal', 'next', 'reveal', 'next', 'stop');
    await chat.press('Retry 7 missed');
    const asked = [];
    for (; chat.last.card; await chat.send('reveal', 'next')) asked.push(chat.last.card.front);
    expect(asked).toEqual(['q4', 'q5', 'q6', 'q7', 'q8', 'q9', 'q10']);
  });

  it('skips a card for later, and goes back to it', async () => {
    const { chat } = await withDeck(numbered(3));
    expect((await chat.send('study', 'skip')).card?.front).toBe('q2');
    expect((await chat.send('prev')).card?.front).toBe('q1');
    await chat.send('next');
    expect(await finishWith(chat)).toEqual(['q2', 'q3', 'q1']);
  });

  it.each(['end', 'endreview', 'back', 'exit', 'quit'])(
    'ends on %s, back in the view that it came from',
    async (word) => {
      const { chat } = await withDeck(numbered(2));
      const reply = await chat.send('study', 'a1', word);
      expect(reply).toMatchObject({ view: 'cards', text: expect.stringContaining('1 right') });
      expect(reply.exit ?? false).toBe(word === 'quit');
    },
  );

  it.each(['/decks', '/play 1'])('ends cleanly on %s', async (line) => {
    const { world, chat } = await withDeck(numbered(2));
    await chat.send('test', 'a1', line);
    expect(await world.rows('sessions')).toMatchObject([{ mode: 'test', attempts: 1 }]);
  });

  it('makes other changes wait for its end', async () => {
    const { chat } = await withDeck('a:1');
    await chat.send('study');
    for (const line of ['/add b:2', '/delete 1', '/exam Deck friday']) {
      expect(await chat.send(line)).toMatchObject({ ok: false, card: { front: 'a' } });
    }
  });

  it('stays as small with 2,000 cards as with 50, however many are missed', async () => {
    const { world, chat } = await withDeck([0, 500, 1000, 1500].map((from) => numbered(500, from)));
    await chat.send('play');
    for (let card = 0; card < 60; card++) await grade(chat, card % 3 ? 'yes' : 'no');
    expect((await world.rows('views'))[0]!.state.length).toBeLessThan(800);
  });

  it('is final after a day, and leaves no queue once pruned', async () => {
    const { world, chat } = await withDeck(numbered(30));
    await chat.send('play', 'flip', 'yes', 'stop');
    await otherChat(world).send('play Deck');
    world.advance(2 * DAY);
    const [account] = await world.rows('accounts');
    await world.store.transaction([account!.id], (tx) => pruneStudy({ tx, account: account!, now: world.now }));
    expect(await world.rows('queues')).toHaveLength(1);
    expect(await chat.press('Undo last answer')).toMatchObject({
      code: 'study-undo-too-old',
    });
  });
});

describe('a change in another chat', () => {
  it('never puts a grade on the next card when the one that shows is deleted', async () => {
    const { world, chat } = await withDeck(numbered(4));
    await chat.send('study', 'flip');
    await otherChat(world).send('open Deck', 'suspend 2', 'delete 1');
    expect(await chat.press('Yes')).toMatchObject({ card: { front: 'q3' }, text: expect.stringContaining('1/2') });
    expect(await world.rows('reviews')).toEqual([]);
  });

  it.each(['play', 'review'])('ends a long %s whose deck is deleted', async (mode) => {
    const { world, chat } = await withDeck(numbered(300));
    await chat.send(mode);
    await otherChat(world).send('delete Deck', 'confirm');
    expect((await chat.press('Show answer')).text).toContain(wording('study-summary-ended'));
  });

  it('shows an edit, in the options too', async () => {
    const { world, chat } = await withDeck('q/Sky? a/green i/red');
    await chat.send('test');
    await otherChat(world).send('open Deck', 'edit 1 :blue');
    expect((await chat.press('green')).text).toContain(wording('study-card-changed'));
    expect((await chat.press('blue')).verdict).toBe('right');
  });

  it('spares a card that was studied there, and will not undo over it', async () => {
    const { world, chat } = await withDeck(numbered(3));
    await chat.send('study', 'flip', 'no');
    await studyAll(otherChat(world), 'study Deck');
    expect((await chat.send('undo')).code).toBe('study-undo-answered-elsewhere');
    expect(chat.last.view).toBe('cards');
    expect((await cardWithFront(world, 'q3')).attempts).toBe(1);
  });
});

describe('undo in a session', () => {
  it('takes back answers, edits and suspensions, newest first, and nothing from before it', async () => {
    const { world, chat } = await withDeck(numbered(4));
    await chat.send('study', 'a1', 'edit two:2', '2', 'suspend');
    expect(chat.last.text).toMatch(/3\/3[^]*q4/);
    expect((await chat.send('undo')).text).toMatch(/Undid suspending[^]*3\/4[^]*q3/);
    expect((await chat.send('undo')).card?.front).toBe('two');
    expect((await chat.send('undo')).card?.front).toBe('q2');
    expect((await chat.send('undo')).card?.front).toBe('q1');
    expect((await chat.send('undo')).code).toBe('study-undo-nothing-yet');
    expect(await world.rows('reviews')).toEqual([]);
    expect(await finishWith(chat)).toEqual(['q1', 'q2', 'q3', 'q4']);
  });

  it('takes back the answer that ended it, with its score', async () => {
    const { world, chat } = await withDeck('a:1');
    await chat.send('study', 'flip', 'yes');
    expect(await chat.press('Undo last answer')).toMatchObject({ view: 'study', card: { front: 'a' } });
    expect(await world.rows('sessions')).toEqual([]);
    expect((await chat.send('no', 'stop')).text).toContain('1 attempt: 0 right');
  });

  it('goes on with all its cards when reopened after an early stop', async () => {
    const { chat } = await withDeck(numbered(40));
    await chat.send('play', 'flip', 'yes', 'stop');
    await chat.press('Undo last answer');
    expect(await finishWith(chat)).toHaveLength(40);
  });
});
