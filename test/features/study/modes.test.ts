import { describe, expect, it } from 'vitest';
import { Rating } from '../../../src/lib/notes/rating.ts';
import { wording } from '../../support/wording.ts';
import { DAY } from '../../support/world.ts';
import { allCards, cardWithFront, finishWith, grade, numbered, reviewsOf, studyAll, withDeck } from './support.ts';

describe('play', () => {
  it('asks every card, shuffled, past the daily limit and across the parts of a long queue', async () => {
    const { world, chat } = await withDeck(numbered(270));
    const asked = await studyAll(chat, 'play');
    expect(new Set(asked).size).toBe(270);
    expect(asked).toHaveLength(270);
    expect(asked.slice(0, 3)).not.toEqual(['q1', 'q2', 'q3']);
    expect(await world.rows('queues')).toEqual([]);
  });

  it('wants two Yes in a row after a miss, and schedules by the first answer of the day alone', async () => {
    const { world, chat } = await withDeck('a:1');
    await chat.send('play');
    const words = ['no', 'yes', 'no', 'yes', 'yes'];
    expect(await finishWith(chat, () => words.shift()!)).toHaveLength(5);
    expect((await reviewsOf(world)).map(({ kind }) => kind)).toEqual(['new', ...Array(4).fill('practice')]);
    expect(await cardWithFront(world, 'a')).toMatchObject({ reps: 1, attempts: 5, correct: 3 });
  });

  it('offers a picker in the decks view', async () => {
    const { chat } = await withDeck('a:1');
    await chat.send('decks', 'play');
    expect((await chat.press('Deck')).card?.front).toBe('a');
  });

  it('starts on cards named by id, but only on the user’s own', async () => {
    const { world, chat } = await withDeck(numbered(3));
    const { id } = await cardWithFront(world, 'q2');
    expect(await studyAll(chat, `play cards:${id},99999`)).toEqual(['q2']);
    expect((await world.chat('stranger').send(`play cards:${id}`)).code).toBe('study-cards-gone');
  });
});

describe('review', () => {
  it('turns cards over and back, wraps both ways, and remembers the place', async () => {
    const { world, chat } = await withDeck(numbered(3));
    expect((await chat.send('review', 'flip')).card).toEqual({ front: 'q1', back: 'a1' });
    expect((await chat.send('flipcard')).card).toEqual({ front: 'q1' });
    expect((await chat.press('Previous')).text).toContain('3/3');
    expect((await chat.press('Next')).card?.front).toBe('q1');
    await chat.send('nextcard', 'endreview');
    expect(await world.rows('reviews')).toEqual([]);
    await world.restart();
    expect((await chat.send('review')).card?.front).toBe('q2');
    expect((await grade(chat, 'classify hard')).card?.front).toBe('q3');
    expect((await chat.send('review')).card?.front).toBe('q3');
    expect(await world.rows('reviews')).toMatchObject([{ rating: Rating.Hard, kind: 'new' }]);
  });

  it('remembers the place in a tag too', async () => {
    const { chat } = await withDeck([]);
    const second = await chat.send('review t/science', 'next');
    expect((await chat.send('stop', 'review t/science')).card).toEqual(second.card);
  });

  it('passes over a suspended card both ways, and ends when none is left', async () => {
    const { chat } = await withDeck(numbered(3));
    expect((await chat.send('review', 'next', 'suspend')).card?.front).toBe('q3');
    expect((await chat.send('prev')).card?.front).toBe('q1');
    expect((await chat.send('suspend', 'suspend')).view).toBe('cards');
  });
});

describe('test', () => {
  it('asks each card once, weakest first, and stores the score', async () => {
    const { world, chat } = await withDeck(numbered(3));
    await chat.send('test', 'a1', 'wrong', 'next', 'stop');
    expect((await chat.send('test')).card?.front).toBe('q2');
    expect(await chat.send('a2')).toMatchObject({ verdict: 'right', card: { front: 'q3' } });
    expect(await chat.send('reveal')).toMatchObject({ verdict: 'wrong', card: { front: 'q3', back: 'a3' } });
    expect(chat.last.buttons.map(({ command }) => command)).toEqual(['next', 'edit', 'undo', 'stop']);
    await chat.press('Next');
    expect(await chat.send('a1')).toMatchObject({ verdict: 'right', text: expect.stringContaining('67%') });
    expect(await world.rows('sessions')).toContainEqual(
      expect.objectContaining({ mode: 'test', attempts: 3, correct: 2 }),
    );
  });

  it('takes a count after a deck, after a tag, or alone in an open deck', async () => {
    const { chat } = await withDeck(numbered(9));
    expect((await chat.send('test 7')).text).toContain('Deck · 1/7');
    expect((await chat.send('/test 1 3')).text).toContain('General knowledge · 1/3');
    expect((await chat.send('/test t/Science 2')).text).toContain('Science · 1/2');
    expect((await chat.send('stop', 'create Unit 2', 'add a:1\nb:2\nc:3', 'test Unit 2')).text).toContain('1/3');
    expect((await chat.send('/test Deck 0')).code).toBe('study-bad-count');
    const named = await chat.input({ kind: 'options', command: 'test', values: { deck: 'Deck', count: '4' } });
    expect(named.text).toContain('Deck · 1/4');
  });

  it('waits for an answer before going on', async () => {
    const { chat } = await withDeck(numbered(2));
    expect(await chat.send('test', 'next')).toMatchObject({ code: 'study-cannot-skip', card: { front: 'q1' } });
  });

  it('turns a miss into a right answer on “I was right”', async () => {
    const { world, chat } = await withDeck('big:large\nb:2');
    await chat.send('test', 'huge');
    expect(await cardWithFront(world, 'big')).toMatchObject({ mistake: 'huge', correct: 0 });
    expect((await chat.press('I was right')).card?.front).toBe('b');
    expect(await cardWithFront(world, 'big')).toMatchObject({ mistake: null, attempts: 1, correct: 1 });
    expect(await world.rows('reviews')).toMatchObject([{ rating: Rating.Good, kind: 'new' }]);
  });

  it('asks for 1–2 when given an option that does not exist, and counts no attempt', async () => {
    const { world, chat } = await withDeck('q/Sky? a/blue i/red');
    expect(await chat.send('test', 'ans 9')).toMatchObject({
      code: 'study-option-unknown',
      text: expect.stringContaining('1–2'),
    });
    expect(await world.rows('reviews')).toEqual([]);
    expect((await chat.send(`ans ${/(\d)\. blue/.exec(chat.last.text)![1]}`)).verdict).toBe('right');
  });

  it.each(['test', 'play'])('stores no score for a %s that is stopped before any answer', async (mode) => {
    const { world, chat } = await withDeck('a:1');
    const { text, ok } = await chat.send(mode, 'stop');
    expect(ok).toBe(true);
    expect(text).toContain(wording('study-summary-no-score'));
    expect(text).not.toMatch(/NaN|%/);
    expect(await world.rows('sessions')).toEqual([]);
  });

  it('moves the schedule again on the next day', async () => {
    const { world, chat } = await withDeck('a:1');
    await chat.send('test', '1');
    const { due } = await cardWithFront(world, 'a');
    await chat.send('test', '1');
    expect((await cardWithFront(world, 'a')).due).toBe(due);
    world.advance(DAY);
    await chat.send('test', '1');
    expect((await cardWithFront(world, 'a')).due).toBeGreaterThan(due);
  });
});

describe('testo', () => {
  it('shows the attempt beside the answer, and leaves the marking to the student', async () => {
    const { world, chat } = await withDeck('Why?:Because of the tilt\nb:2');
    const reply = await chat.send('testo', 'the axis leans');
    expect(reply.text).toContain('You typed: the axis leans\nAnswer: Because of the tilt');
    expect(reply.verdict).toBeUndefined();
    await chat.press('Yes');
    expect((await chat.send('2')).card).toEqual({ front: 'b', back: '2' });
    expect((await chat.press('No')).text).toContain('1 right, 1 wrong');
    expect((await allCards(world)).filter(({ attempts }) => attempts === 1)).toHaveLength(2);
  });
});

describe('choose', () => {
  it('offers other answers of the deck on buttons, and never one that is also right', async () => {
    const { chat } = await withDeck('perro:dog\ncan:Dog\ngato:cat\npez:fish\nave:bird');
    const { labels } = await chat.send('choose');
    expect(labels.slice(0, 4).sort()).toEqual(['bird', 'cat', 'dog', 'fish']);
    expect((await chat.press('dog')).verdict).toBe('right');
    expect(await chat.press('cat')).toMatchObject({ verdict: 'wrong', card: { back: 'Dog' } });
    expect((await chat.send('yes')).code).toBe('study-miss-is-final');
  });

  it('draws options from the same side for a card asked back to front', async () => {
    const { chat } = await withDeck('perro:::dog\ngato:::cat');
    const reply = await chat.send('choose', 'dog');
    expect(reply.card?.front).toBe('dog');
    expect(reply.labels.slice(0, 2).sort()).toEqual(['gato', 'perro']);
  });

  it('puts long options in the text, with numbers on the buttons', async () => {
    const long = 'a very long answer that fits on no button';
    const { chat } = await withDeck(`a:${long}\nb:another`);
    const { text, labels } = await chat.send('choose');
    expect(labels.slice(0, 2)).toEqual(['1', '2']);
    expect((await chat.press(new RegExp(`(\\d)\\. ${long}`).exec(text)![1]!)).verdict).toBe('right');
  });

  it('letters options that are numbers, so that a typed number is the answer itself', async () => {
    const { chat } = await withDeck('1+1:2\n0+1:1\n2+1:3');
    expect((await chat.send('choose')).text).toMatch(/^A\. \d$/m);
    expect((await chat.send('2')).verdict).toBe('right');
    expect((await chat.send(/^(\w)\. 1$/m.exec(chat.last.text)![1]!.toLowerCase())).verdict).toBe('right');
  });

  it('asks for typing when the deck has no other answer', async () => {
    const { chat } = await withDeck('a:one');
    expect((await chat.send('choose')).text).toContain(wording('study-prompt-type'));
    expect((await chat.send('one')).verdict).toBe('right');
  });
});
