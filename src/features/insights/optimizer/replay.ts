import type { Memory, Scheduler } from '../../../collection/scheduler.ts';
import type { Day } from '../../../lib/notes/progress.ts';
import { Rating } from '../../../lib/notes/rating.ts';

/** An answer that moved a card's schedule. A list of them is oldest first, and has each card's whole history. */
export interface PastAnswer {
  card: number;
  day: Day;
  rating: Rating;
}

/** A review, which is an answer on a later day than the card's last, with its predicted probability of recall. */
export interface Prediction {
  /** Its index in the list of answers. */
  index: number;
  probability: number;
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
      predictions.push({
        index,
        probability: scheduler.recall(last.memory.stability, elapsed),
        recalled: rating > Rating.Again,
      });
    }
    cards.set(card, { memory: scheduler.next(last?.memory, elapsed, rating), day });
  });
  return predictions;
}

/** Keeps one certain and wrong prediction from making the loss infinite. */
const MIN_PROBABILITY = 1e-6;

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

/** The mean binary cross-entropy of the predictions. Lower is better. */
export function logLoss(predictions: readonly Prediction[]): number {
  return mean(
    predictions.map(
      ({ probability, recalled }) => -Math.log(Math.max(MIN_PROBABILITY, recalled ? probability : 1 - probability)),
    ),
  );
}
