import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Memory, memoryOf, Scheduler, schedulerFor } from '../../src/collection/scheduler.ts';
import { Rating } from '../../src/lib/notes/rating.ts';
import { dayOf } from '../../src/lib/time/days.ts';
import { hasSamples, sample } from '../support/samples.ts';

const scheduler = schedulerFor({ weights: null, retention: 0.9 });
const fuzz = fc.double({ min: 0, max: 1, maxExcluded: true, noNaN: true });

describe('the scheduler', () => {
  it.each([
    [2, 2, 2],
    [10, 8, 12],
    [30, 27, 33],
    [100, 93, 107],
  ])('spreads an interval of %i days over %i to %i, as Anki does', (days, low, high) => {
    expect([scheduler.interval(days, 0), scheduler.interval(days, 0.999999)]).toEqual([low, high]);
  });

  it('keeps Hard ≤ Good ≤ Easy ≤ 30 days for 200 days of stability under a 30-day maximum', () => {
    const capped = new Scheduler(undefined, 0.9, 30);
    const stability = fc.oneof(fc.constant(200), fc.double({ min: 0.01, max: 500, noNaN: true }));
    fc.assert(
      fc.property(stability, fc.nat(400), fuzz, (stability, elapsed, fuzz) => {
        const outcomes = capped.outcomes({ stability, difficulty: 5 }, elapsed, fuzz);
        const days = [
          1,
          outcomes[Rating.Hard].interval,
          outcomes[Rating.Good].interval,
          outcomes[Rating.Easy].interval,
          30,
        ];
        expect(days).toEqual(days.toSorted((a, b) => a - b));
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('asks sooner for a higher retention', () => {
    expect(schedulerFor({ weights: null, retention: 0.97 }).interval(100)).toBeLessThan(scheduler.interval(100) / 3);
  });

  it('schedules a card that a file gave an impossible memory', () => {
    expect(scheduler.outcomes(memoryOf({ stability: 0, difficulty: 0.2 }), -3, 0.5)[Rating.Good].interval).toBe(1);
  });
});

describe.skipIf(!hasSamples)('replaying a real review log', () => {
  it('predicts its last fifth with the log loss known for the default parameters', () => {
    const reviews = sample('revlog-py-fsrs.csv')
      .toString()
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(','))
      .map(([card, rating, time]) => ({ card, rating: Number(rating) as Rating, at: Date.parse(time!) }))
      .sort((a, b) => a.at - b.at);
    const cards = new Map<unknown, { memory: Memory; day: number }>();
    const losses: number[] = [];
    for (const { card, rating, at } of reviews) {
      const day = dayOf(at, 'UTC');
      const last = cards.get(card);
      const elapsed = day - (last?.day ?? day);
      if (last && elapsed > 0) {
        const chance = scheduler.recall(last.memory.stability, elapsed);
        losses.push(-Math.log(rating === Rating.Again ? 1 - chance : chance));
      }
      cards.set(card, { memory: scheduler.next(last?.memory, elapsed, rating), day });
    }
    const scored = losses.slice(Math.floor(losses.length * 0.8));
    expect(losses).toHaveLength(6276);
    expect(scored.reduce((sum, loss) => sum + loss) / scored.length).toBeCloseTo(0.4513, 3);
  });
});
