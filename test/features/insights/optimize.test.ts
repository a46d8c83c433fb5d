import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Scheduler } from '../../../src/collection/scheduler.ts';
import { fit, MAX_TRAINING_ANSWERS, trainingItems } from '../../../src/features/insights/optimizer/fit.ts';
import { logLoss, type PastAnswer, replay } from '../../../src/features/insights/optimizer/replay.ts';
import type { Rating } from '../../../src/lib/notes/rating.ts';
import { dayOf } from '../../../src/lib/time/days.ts';
import { seeded } from '../../support/random.ts';
import { createWorld, type World, type WorldOptions } from '../../support/world.ts';
import { seedReviews } from './history.ts';

const REAL_LOG = '../shared/samples/revlog-py-fsrs.csv';

/** Each card is reviewed five times. `recall` gives the learner's chance on each day from 0 to about 230. */
function simulate(cards: number, recall: (day: number) => number): PastAnswer[] {
  const random = seeded(7);
  const answers = Array.from({ length: cards }, (_, index) => {
    const start = index % 200;
    return [0, 2, 6, 12, 20, 30].map((after): PastAnswer => {
      const rating = after === 0 || random() < recall(start + after) ? 3 : 1;
      return { card: 1000 + index, day: 20_000 + start + after, rating };
    });
  });
  return answers.flat().sort((a, b) => a.day - b.day);
}

async function learner(answers: PastAnswer[], options: WorldOptions = {}) {
  const world = await createWorld(options);
  const chat = world.chat();
  await chat.send('decks');
  await seedReviews(world, answers);
  return { world, chat };
}

const weightsIn = async (world: World) => (await world.rows('accounts'))[0]?.weights;

describe('optimize', () => {
  it('says how many more reviews it needs', async () => {
    const { chat } = await learner(simulate(30, () => 0.9));
    expect((await chat.send('optimize')).text).toContain('I need 250 more reviews');
  });

  it('refuses any argument but off', async () => {
    const { chat } = await learner([]);
    expect(await chat.send('optimize now')).toMatchObject({ ok: false, code: 'optimize-bad-argument' });
  });

  it('does not count cards whose first answers are unknown', async () => {
    const { world, chat } = await learner([]);
    await seedReviews(
      world,
      simulate(100, () => 0.9),
      'review',
    );
    expect((await chat.send('optimize')).text).toContain('I need 400 more reviews');
  });

  it('adopts a better fit from a real worker, keeps it, and can drop it', async () => {
    const { world, chat } = await learner(
      simulate(400, () => 0.6),
      { realWorkers: true },
    );
    expect((await chat.send('optimize')).text).toMatch(/now fits your memory[^]*1,600 reviews[^]*latest 400/);
    const weights = await weightsIn(world);
    expect(JSON.parse(weights!)).toHaveLength(21);

    expect((await chat.send('optimize')).text).toContain('stays as it is');
    expect(await weightsIn(world)).toBe(weights);
    await chat.press('Use the standard schedule');
    expect(await weightsIn(world)).toBeNull();
  });

  it('turns down a fit to old habits that recent reviews do not bear out', async () => {
    const { world, chat } = await learner(simulate(400, (day) => (day < 165 ? 0.5 : 0.97)));
    expect((await chat.send('optimize')).text).toContain('stays as it is');
    expect(await weightsIn(world)).toBeNull();
  });

  it('does not let the reviews that judge the fit shape it', async () => {
    const answers = simulate(200, () => 0.8);
    const changedLately = answers.map((answer, at) =>
      at > answers.length - 150 ? { ...answer, rating: 1 as const } : answer,
    );
    const [a, b] = [await fit({ answers, weights: null }), await fit({ answers: changedLately, weights: null })];
    expect(b.weights).toBe(a.weights);
    expect(b.remembered).toBeLessThan(a.remembered);
  });

  it.each([0, 1])('copes with a learner whose chance is always %d', async (chance) => {
    const { chat } = await learner(simulate(80, () => chance));
    expect(await chat.send('optimize')).toMatchObject({ ok: true, text: expect.not.stringContaining('NaN') });
    expect((await chat.send('study 1', 'flip', 'yes')).ok).toBe(true);
  });
});

describe.skipIf(!existsSync(REAL_LOG))('a real review log', () => {
  function readLog(): PastAnswer[] {
    const rows = readFileSync(REAL_LOG, 'utf8')
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(','));
    return rows
      .map(([card, rating, time]) => ({ card: Number(card), rating: Number(rating) as Rating, at: Date.parse(time!) }))
      .sort((a, b) => a.at - b.at)
      .map(({ card, rating, at }) => ({ card, rating, day: dayOf(at, 'UTC') }));
  }

  it('gives the log loss known for the default parameters on its last fifth', () => {
    const predictions = replay(readLog(), new Scheduler(undefined, 0.9));
    expect(predictions).toHaveLength(6276);
    const loss = logLoss(predictions.slice(Math.floor(predictions.length * 0.8)));
    expect(Math.abs(loss - 0.4513)).toBeLessThan(0.005);
  });

  it('is one that fitting does not help, so the defaults stay', async () => {
    const { world, chat } = await learner(readLog());
    expect((await chat.send('optimize')).text).toContain('stays as it is');
    expect(await weightsIn(world)).toBeNull();
  });
});

it('fits a long history whose latest reviews hold no new card', async () => {
  const random = seeded(5);
  const answers: PastAnswer[] = [];
  for (let round = 0; round < 24; round++) {
    for (let card = 0; card < 3000; card++) answers.push({ card, day: round * 5, rating: random() < 0.9 ? 3 : 1 });
  }
  expect((await fit({ answers, weights: null })).trainingSize).toBeGreaterThan(50_000);
});

it('bounds the work of a fit when every card has a long history, and keeps the first and latest reviews', () => {
  const answers: PastAnswer[] = [];
  for (let round = 0; round < 64; round++) {
    for (let card = 0; card < 1000; card++) answers.push({ card, day: round * 5, rating: 3 });
  }
  const lengths = trainingItems(answers, 0).map((item) => item.length);
  const total = lengths.reduce((sum, length) => sum + length);
  expect(total).toBeLessThanOrEqual(MAX_TRAINING_ANSWERS);
  expect(total).toBeGreaterThan(MAX_TRAINING_ANSWERS - 64);
  expect(lengths.filter((length) => length === 2)).toHaveLength(1000);
  expect(lengths.filter((length) => length === 64)).toHaveLength(1000);
});
