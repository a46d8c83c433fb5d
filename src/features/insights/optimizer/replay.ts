import type { Memory, Scheduler } from '../../../collection/scheduler.ts';
import type { Day, Rating } from '../../../lib/notes/progress.ts';

/** An answer that moved a card's schedule. Lists of them are oldest first, and hold each card's from its first. */
export interface PastAnswer {
  card: number;
  day: Day;
  rating: Rating;
}

/** A review, which is an answer on a later day than the card's last, with the chance that a scheduler gave it. */
export interface Prediction {
  /** Its place among the answers. */
  index: number;
  chance: number;
  recalled: boolean;
}

/** What a scheduler would have predicted for each review, knowing only the answers before it. */
export function replay(answers: readonly PastAnswer[], scheduler: Scheduler): Prediction[] {
  const cards = new Map<number, { memory: Memory; day: Day }>();
  const predictions: Prediction[] = [];
  answers.forEach(({ card, day, rating }, index) => {
    const last = cards.get(card);
    const elapsed = last ? day - last.day : 0;
    if (last && elapsed > 0) {
      predictions.push({ index, chance: scheduler.recall(last.memory.stability, elapsed), recalled: rating > 1 });
    }
    cards.set(card, { memory: scheduler.next(last?.memory, elapsed, rating), day });
  });
  return predictions;
}

/** Keeps one certain and wrong prediction from making the loss infinite. */
const LEAST_CHANCE = 1e-6;

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

/** How surprising the outcomes were, on average. Lower is better. */
export function logLoss(predictions: readonly Prediction[]): number {
  return mean(
    predictions.map(({ chance, recalled }) => -Math.log(Math.max(LEAST_CHANCE, recalled ? chance : 1 - chance))),
  );
}
