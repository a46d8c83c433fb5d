import { describe, expect, it } from 'vitest';
import { schedulerFor } from '../../../src/collection/scheduler.ts';
import { dayOf } from '../../../src/lib/time/days.ts';
import { examDays } from '../../../src/study/exam/rules.ts';
import { wording } from '../../support/wording.ts';
import { DAY, type World } from '../../support/world.ts';
import { allCards, cardWithFront, finishWith, numbered, reviewsOf, studyAll, withDeck } from './support.ts';

const todayIn = (world: World): number => dayOf(world.now, 'UTC');

describe('exam', () => {
  it('says what it costs, meets every card in time, and has each one fresh on the day', async () => {
    const { world, chat } = await withDeck(numbered(40));
    const { text } = await chat.send('settings new 2', 'exam Deck in 10 days');
    expect(text).toMatch(/Thu 12 Mar, in 10 days[^]*5 new cards a day, for 8 days[^]*minutes[^]*on the day: 9\d%/);
    expect(text).not.toContain(wording('exam-too-near'));
    for (let day = 0; day < 10; day++, world.advance(DAY)) await studyAll(chat);
    const scheduler = schedulerFor({ weights: null, retention: 0.9 });
    const studied = (await allCards(world)).filter(({ stability }) => stability !== null);
    expect(studied).toHaveLength(40);
    for (const { stability, lastDay } of studied) {
      expect(scheduler.recall(stability!, todayIn(world) - lastDay!)).toBeGreaterThan(0.965);
    }
  });

  it('pulls a review forward, and puts it back on off or undo', async () => {
    const { world, chat } = await withDeck('a:1');
    await chat.send('study', 'flip', 'rate easy');
    const { due } = await cardWithFront(world, 'a');
    expect((await chat.send('exam friday')).text).toContain('1 review brought forward');
    expect((await cardWithFront(world, 'a')).due).toBeLessThan(todayIn(world) + 4);
    await chat.send('exam Deck off');
    expect((await cardWithFront(world, 'a')).due).toBe(due);
    expect((await chat.send('exam Deck friday', 'undo')).text).toContain('setting the exam');
    expect((await cardWithFront(world, 'a')).due).toBe(due);
  });

  it('covers sub-decks, and gives way to the usual schedule afterwards', async () => {
    const { world, chat } = await withDeck([]);
    await chat.send('create Deck::Part', 'add a:1', 'exam Deck in 3 days', 'study', 'flip', 'rate easy');
    expect((await reviewsOf(world))[0]!.interval).toBeLessThan(3);
    world.advance(4 * DAY);
    await chat.send(`add ${numbered(30)}`, 'study');
    expect(await finishWith(chat)).toHaveLength(21);
    expect((await reviewsOf(world))[1]!.interval).toBeGreaterThan(10);
  });

  it('holds each deck to the earliest exam of its own and those above it', async () => {
    const { world, chat } = await withDeck('a:1');
    for (const name of ['Deck::Early', 'Deck::Late', 'Deck::Late::Part', 'Deckhand'])
      await chat.send(`create ${name}`, 'add b:2');
    await chat.send('exam Deck::Early in 3 days', 'exam Deck in 10 days', 'exam Deck::Late in 20 days');
    const decks = await world.rows('decks');
    const daysLeft = (elapsed: number) => {
      const days = examDays(decks, todayIn(world) + elapsed);
      return Object.fromEntries(
        decks.filter(({ id }) => id in days).map(({ id, name }) => [name, days[id]! - todayIn(world)]),
      );
    };
    expect(daysLeft(0)).toEqual({ Deck: 10, 'Deck::Early': 3, 'Deck::Late': 10, 'Deck::Late::Part': 10 });
    expect(daysLeft(10)).toEqual({ 'Deck::Late': 20, 'Deck::Late::Part': 20 });
  });

  it('says when the date is too near, and still plans, both directions of a card included', async () => {
    const { chat } = await withDeck([numbered(30), 'dog:::perro']);
    expect((await chat.send('exam Deck tomorrow')).text).toContain(wording('exam-too-near'));
    expect((await chat.press('Study')).text).toContain('1/32');
  });

  it.each([
    ['exam Deck today', 'exam-date-today'],
    ['exam Deck yesterday', 'exam-date-passed'],
    ['exam Deck someday', 'time-unreadable-date'],
    ['exam Deck in 5 years', 'exam-date-too-far'],
    ['exam Nothing friday', 'deck-not-found'],
    ['exam Deck off', 'exam-not-set'],
  ])('refuses “%s”', async (line, code) => {
    const { chat } = await withDeck('a:1');
    expect(await chat.send(line)).toMatchObject({ ok: false, code });
  });

  it('names the deck that it cannot find without the date', async () => {
    const { chat } = await withDeck('a:1');
    expect((await chat.send('exam Nothing friday')).text).toContain('“Nothing”');
  });

  it('reads “1 June” in an open deck as a date, and “1 1 June” as a deck and a date', async () => {
    const { chat } = await withDeck('a:1');
    expect((await chat.send('exam 1 June')).text).toContain('“Deck”: Mon 1 Jun');
    expect((await chat.send('exam 1 1 June')).text).toContain('“General knowledge”: Mon 1 Jun');
  });

  it('leads on by buttons and a question, and later shows how the plan stands', async () => {
    const { world, chat } = await withDeck('a:1', { platform: 'telegram' });
    await chat.send('decks', 'exam');
    expect((await chat.press('Deck')).labels).toContain('In 2 weeks');
    await chat.send('20 March');
    world.advance(DAY);
    expect((await chat.send('exam Deck')).text).toContain('in 17 days');
  });
});
