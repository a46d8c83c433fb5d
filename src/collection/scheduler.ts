import { FSRSAlgorithm, S_MIN } from 'ts-fsrs';
import { Rating } from '../lib/notes/rating.ts';
import type { Account, Collection } from './collection.ts';
import type { Card } from './note-rows.ts';

const MAX_INTERVAL = 36_500;
const SCHEDULERS_KEPT = 500;
const MIN_DIFFICULTY = 1;
const MAX_DIFFICULTY = 10;

export interface Memory {
  stability: number;
  difficulty: number;
}

/** What a rating leads to. */
export interface RatingOutcome extends Memory {
  /** Days until the card is due. After Again it is 0: the card is not finished for today. */
  interval: number;
}

export type RatingOutcomes = Record<Rating, RatingOutcome>;

/** FSRS in whole days. It has no learning steps in minutes, since a missed card returns within its session. */
export class Scheduler {
  readonly #fsrs: FSRSAlgorithm;
  readonly #maximum: number;

  constructor(weights: number[] | undefined, retention: number, maximum = MAX_INTERVAL) {
    this.#fsrs = new FSRSAlgorithm({ w: weights, request_retention: retention });
    this.#maximum = maximum;
  }

  /** The memory after an answer. A new card has none before it. */
  next(memory: Memory | undefined, elapsedDays: number, rating: Rating): Memory {
    return this.#fsrs.next_state(memory ?? null, Math.max(0, elapsedDays), rating);
  }

  /** The chance of recall, from 0 to 1. */
  recall(stability: number, elapsedDays: number): number {
    return this.#fsrs.forgetting_curve(Math.max(0, elapsedDays), stability);
  }

  /** The days until recall falls to the retention asked for. `fuzz`, from 0 up to 1, picks a day near that. */
  interval(stability: number, fuzz = 0.5): number {
    const ideal = Math.min(stability * this.#fsrs.interval_modifier, this.#maximum);
    const spread = fuzzSpread(ideal);
    const low = Math.max(1, Math.round(ideal - spread));
    const high = Math.max(low, Math.min(this.#maximum, Math.round(ideal + spread)));
    return low + Math.floor(fuzz * (high - low + 1));
  }

  /** The outcome of each rating. The intervals keep the order Hard ≤ Good ≤ Easy ≤ the maximum. */
  outcomes(memory: Memory | undefined, elapsedDays: number, fuzz: number): RatingOutcomes {
    const successful = (rating: Rating, least: number): RatingOutcome => {
      const { stability, difficulty } = this.next(memory, elapsedDays, rating);
      return { stability, difficulty, interval: Math.max(least, this.interval(stability, fuzz)) };
    };
    const hard = successful(Rating.Hard, 1);
    const good = successful(Rating.Good, hard.interval);
    return {
      [Rating.Again]: { ...this.next(memory, elapsedDays, Rating.Again), interval: 0 },
      [Rating.Hard]: hard,
      [Rating.Good]: good,
      [Rating.Easy]: successful(Rating.Easy, good.interval),
    };
  }
}

/** Anki's fuzz ranges, which keep cards that were learnt together from always coming due together. */
function fuzzSpread(days: number): number {
  if (days < 2.5) return 0;
  const part = (from: number, to: number): number => Math.max(0, Math.min(days, to) - from);
  return 1 + 0.15 * part(2.5, 7) + 0.1 * part(7, 20) + 0.05 * part(20, Infinity);
}

const schedulers = new Map<string, Scheduler>();

export function schedulerFor({ weights, retention }: Pick<Account, 'weights' | 'retention'>): Scheduler {
  const key = `${retention} ${weights}`;
  let scheduler = schedulers.get(key);
  if (!scheduler) {
    if (schedulers.size >= SCHEDULERS_KEPT) schedulers.clear();
    scheduler = new Scheduler(weights === null ? undefined : (JSON.parse(weights) as number[]), retention);
    schedulers.set(key, scheduler);
  }
  return scheduler;
}

/** Kept within what FSRS accepts, since a file can bring any numbers. */
export function memoryOf({ stability, difficulty }: Pick<Card, 'stability' | 'difficulty'>): Memory | undefined {
  if (stability === null || difficulty === null) return undefined;
  return {
    stability: Math.max(S_MIN, stability),
    difficulty: Math.min(MAX_DIFFICULTY, Math.max(MIN_DIFFICULTY, difficulty)),
  };
}

/** The chance of recalling a card today, or nothing for one that was never studied. */
export function recallChance(
  { account, today }: Pick<Collection, 'account' | 'today'>,
  { stability, lastDay }: Pick<Card, 'stability' | 'lastDay'>,
): number | undefined {
  if (stability === null || lastDay === null) return undefined;
  return schedulerFor(account).recall(Math.max(S_MIN, stability), today - lastDay);
}
