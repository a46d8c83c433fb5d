import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dayOf } from '../../../src/lib/time/days.ts';
import { localizePlain } from '../../../src/protocol/localize.ts';
import { shortInterval } from '../../../src/protocol/time-phrases.ts';
import type { TestChat } from '../../support/chat.ts';
import { wording } from '../../support/wording.ts';
import { createWorld, DAY } from '../../support/world.ts';
import { allCards, numbered, pairFirst, reviewsOf } from './support.ts';

const MODES = ['study', 'play', 'review', 'test', 'testo', 'choose', 'match'];
const RATINGS = ['Again', 'Hard', 'Good', 'Easy'];
const RUNS = { seed: 7, numRuns: 40 };

/** Days on which a card was answered, each as the days since the last and a rating. */
const history = fc.array(fc.tuple(fc.nat(40), fc.constantFrom(...RATINGS)), { maxLength: 5 });

/** A world in which each run of a property is a new student with these cards. */
async function students() {
  const world = await createWorld();
  let count = 0;
  async function enrol(cards: string, past: [number, string][] = []): Promise<TestChat> {
    const chat = world.chat(`student ${count++}`);
    await chat.send('create Deck', `add ${cards}`, 'settings buttons 4');
    for (const [days, rating] of past) {
      await chat.send('review', 'flip', `rate ${rating}`, 'stop');
      world.advance(days * DAY);
    }
    return chat;
  }
  return { world, enrol };
}

describe('for any history', () => {
  it('undoing answers restores the cards and the log exactly', async () => {
    const { world, enrol } = await students();
    const ratings = fc.array(fc.constantFrom(...RATINGS), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(history, fc.constantFrom(...MODES), ratings, async (past, mode, ratings) => {
      const chat = await enrol(numbered(6), past);
      const snapshot = async () => [await allCards(world), await reviewsOf(world)];
      const before = await snapshot();
      await chat.send(mode);
      for (const rating of ratings) {
        if (mode === 'match') await pairFirst(chat);
        else if (mode === 'test' || mode === 'choose') await chat.send('reveal', 'next');
        else await chat.send('flip', `rate ${rating}`);
      }
      expect(await snapshot()).not.toEqual(before);
      await chat.send(...ratings.map(() => 'undo'));
      expect(await snapshot()).toEqual(before);
    });
    await fc.assert(property, RUNS);
  }, 120_000);

  it('the interval on a button is the one that is applied, with or without an exam', async () => {
    const { world, enrol } = await students();
    const exam = fc.option(fc.integer({ min: 2, max: 60 }));
    const property = fc.asyncProperty(history, fc.constantFrom(...RATINGS), exam, async (past, rating, exam) => {
      const chat = await enrol('a:1', past);
      if (exam) await chat.send(`exam Deck in ${exam} days`);
      world.advance(DAY);
      const label = (await chat.send('play', 'flip')).labels.find((text) => text.startsWith(rating));
      await chat.press(rating);
      const [card] = (await allCards(world)).sort((a, b) => (b.answeredAt ?? 0) - (a.answeredAt ?? 0));
      const days = card!.due - dayOf(world.now, 'UTC');
      expect(label).toBe(`${rating} · ${days === 0 ? 'today' : localizePlain(shortInterval(days), 'en')}`);
    });
    await fc.assert(property, RUNS);
  }, 120_000);
});

describe('after any commands', () => {
  const lines = '/flip,/yes,/no,/next,/prev,/undo,/hint,/suspend,/edit h/x,nonsense,1 2,2 1,1,/rate hard'.split(',');

  it('a session ends once its cards are answered right, or for review on Stop', async () => {
    const { enrol } = await students();
    const noise = fc.array(fc.constantFrom(...lines), { maxLength: 30, size: 'max' });
    const cards = fc.integer({ min: 1, max: 24 });
    const property = fc.asyncProperty(fc.constantFrom(...MODES), cards, noise, async (mode, cards, noise) => {
      const chat = await enrol(numbered(cards));
      await chat.send(mode);
      for (const line of noise) if (chat.last.view === 'study') await chat.send(line);
      if (mode === 'review' && chat.last.view === 'study') await chat.press('Stop');
      for (let turns = 0; turns <= 2 * cards + 1 && chat.last.view === 'study'; turns++) {
        const { card, labels } = chat.last;
        if (!card) await pairFirst(chat);
        else if (card.back === undefined) await chat.send(card.front.replace('q', 'a'));
        else await chat.press(labels.some((label) => label.startsWith('Good')) ? 'Good' : 'Next');
      }
      expect(chat.last.view).toBe('cards');
      expect(chat.last.text).toMatch(
        new RegExp(`${wording('study-summary-complete')}|${wording('study-summary-ended')}`),
      );
      expect(chat.last.text).not.toMatch(/NaN|undefined|-\d/);
    });
    await fc.assert(property, { ...RUNS, numRuns: 70 });
  }, 120_000);
});
