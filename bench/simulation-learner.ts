import { FSRSAlgorithm } from 'ts-fsrs';
import { hashToFraction } from '../src/study/random.ts';

/**
 * Not the scheduler's parameters. This learner keeps less from a first meeting (0 to 3), gains less from a review (8),
 * recovers more slowly from a lapse (11), gains less from a repeat on the same day (17), and forgets along a steeper
 * curve (20).
 */
const WEIGHTS = [
  0.17, 1.0, 1.8, 6.5, 6.4133, 0.8334, 3.0194, 0.001, 1.75, 0.1666, 0.796, 1.3, 0.0614, 0.2629, 1.6483, 0.6014, 1.8729,
  0.45, 0.0912, 0.0658, 0.25,
];
const KNOWN_AT_FIRST_SIGHT = 0.3;
/** The chance of a right answer a few cards after seeing it. */
const KNOWN_MINUTES_LATER = 0.9;

const model = new FSRSAlgorithm({ w: WEIGHTS });

interface Trace {
  stability: number;
  difficulty: number;
  day: number;
  answers: number;
}

/** A simulated student. Cards are numbers, and the same seed meets the same luck on a card under any schedule. */
export class Learner {
  answers = 0;
  /** First answers of a day on cards met on an earlier day, and how many were right. */
  reviews = 0;
  recalled = 0;
  readonly #seed: number;
  readonly #traces = new Map<number, Trace>();

  constructor(seed: number) {
    this.#seed = seed;
  }

  get retention(): number {
    return this.recalled / this.reviews;
  }

  /** Some cards fade twice as fast as the usual one and some half as fast, which no scheduler is told. */
  #pace(card: number): number {
    return 2 ** (2 * hashToFraction(card, this.#seed) - 1);
  }

  chance(card: number, day: number): number {
    const trace = this.#traces.get(card);
    return trace ? model.forgetting_curve((day - trace.day) * this.#pace(card), trace.stability) : 0;
  }

  /** How many cards they would be expected to get right on a day. */
  known(day: number): number {
    return [...this.#traces.keys()].reduce((sum, card) => sum + this.chance(card, day), 0);
  }

  /** Tries a card, sees its answer, and learns from that. */
  answer(card: number, day: number): boolean {
    const trace = this.#traces.get(card);
    const isReview = trace !== undefined && trace.day < day;
    const chance = isReview ? this.chance(card, day) : trace ? KNOWN_MINUTES_LATER : KNOWN_AT_FIRST_SIGHT;
    const answers = (trace?.answers ?? 0) + 1;
    const right = hashToFraction(card + this.#seed * 1_000_003, answers) < chance;
    const memory = model.next_state(trace ?? null, trace ? (day - trace.day) * this.#pace(card) : 0, right ? 3 : 1);
    this.#traces.set(card, { ...memory, day, answers });
    this.answers++;
    if (isReview) this.reviews++;
    if (isReview && right) this.recalled++;
    return right;
  }
}
