import { describe, expect, it } from 'vitest';
import { wording } from '../../support/wording.ts';
import { allCards, board, numbered, otherChat, pairFirst, withDeck } from './support.ts';

describe('match', () => {
  it('goes in timed rounds of up to five, logs every pair, and leaves the schedule alone', async () => {
    const { world, chat } = await withDeck(numbered(11));
    await chat.send('testm');
    const sizes = [];
    while (chat.last.view === 'study') {
      sizes.push(board(chat.last).questions.length);
      world.advance(2000);
      expect((await pairFirst(chat)).verdict).toBe('right');
    }
    expect(sizes).toEqual([5, 4, 3, 2, 1, 3, 2, 1, 3, 2, 1]);
    expect(chat.last.text).toMatch(/That round took 6 s[^]*100% in 22 s/);
    expect(await world.rows('reviews')).toHaveLength(11);
    expect((await allCards(world)).filter(({ due }) => due !== 0)).toEqual([]);
  });

  it('takes two taps in either order, and offers a mispaired card again', async () => {
    const { chat } = await withDeck(numbered(2));
    await chat.send('match');
    await chat.press('q1');
    expect((await chat.press('a2')).verdict).toBe('wrong');
    await chat.press('a1');
    expect((await chat.press('q1')).verdict).toBe('right');
    await pairFirst(chat);
    expect(board(await chat.press('Retry 1 missed')).questions).toEqual([['1', 'q1']]);
  });

  it.each(['1 1', '1 2'])('lets equal answers stand for each other: %s', async (first) => {
    const { chat } = await withDeck(['2+2:4', '8/2:4']);
    expect((await chat.send('match', first)).verdict).toBe('right');
    const end = await chat.send(first === '1 1' ? '2 2' : '2 1');
    expect(end).toMatchObject({ verdict: 'right', view: 'cards' });
    expect(end.text).toContain('2 right, 0 wrong');
  });

  it.each(['1 1', '1 2'])('lets equal questions stand for each other: %s', async (first) => {
    const { world, chat } = await withDeck('bank:shore');
    await chat.send('add bank:lender');
    await chat.press('Keep both');
    expect((await chat.send('match', first, first === '1 1' ? '2 2' : '2 1')).text).toContain('2 right, 0 wrong');
    expect(new Set((await world.rows('reviews')).map(({ card }) => card)).size).toBe(2);
  });

  it('counts no attempt for a number that is not on the board, or for other text', async () => {
    const { world, chat } = await withDeck(numbered(2));
    expect((await chat.send('match', '1 7')).code).toBe('study-pair-unknown-answer');
    expect(chat.last.text).toMatch(/\b7\b/);
    expect((await chat.send('hello')).code).toBe('study-pairs-only');
    expect(await world.rows('reviews')).toEqual([]);
  });

  it('undoes a pair, gives a hint, and suspends the tapped question', async () => {
    const { chat } = await withDeck(numbered(3));
    const start = board(await chat.send('match'));
    await pairFirst(chat);
    expect(board(await chat.send('undo'))).toEqual(start);
    expect((await chat.send('hint')).text).toContain('Question 1: a·');
    expect((await chat.send('suspend')).code).toBe('study-pair-select-first');
    await chat.press('q2');
    expect(
      board(await chat.send('suspend'))
        .answers.map(([, text]) => text)
        .sort(),
    ).toEqual(['a1', 'a3']);
  });

  it('ends when its cards are deleted in another chat', async () => {
    const { world, chat } = await withDeck(numbered(7));
    await chat.send('match');
    await otherChat(world).send('delete Deck', 'confirm');
    expect(await chat.send('1 1')).toMatchObject({ ok: true, view: 'cards' });
    expect(chat.last.text).toContain(wording('study-summary-no-score'));
  });
});
