import { schedulerFor } from '../../../collection/scheduler.ts';
import { computeParameters, type TrainingAnswer } from './optimizer.ts';
import { logLoss, mean, type PastAnswer, replay } from './replay.ts';

/** The share of reviews, the newest, that is left out of training and used to evaluate the fit. */
const HOLDOUT_SHARE = 0.2;
/** These two bound time and memory. Older reviews, and a card's later answers, are left out of training. */
const MAX_TRAINING_REVIEWS = 50_000;
const MAX_ANSWERS_PER_CARD = 64;
/** Training time grows with the total number of answers in all items: about fifteen seconds for this many. */
export const MAX_TRAINING_ANSWERS = 1_000_000;
/** The fit starts from cards' first reviews and fails without any, so this many are taken even if they are older. */
const MIN_FIRST_REVIEWS = 5000;
/** The least relative fall in log loss that counts as an improvement and not as rounding error. */
const MIN_GAIN = 0.001;

/** How a set of parameters did on the reviews that were held back. */
export interface Accuracy {
  logLoss: number;
  /** The share of them that it expected to be remembered. */
  expected: number;
}

export interface Fit {
  /** The fitted parameters, as a JSON array. */
  weights: string;
  isBetter: boolean;
  /** The number of reviews trained on, and the number held back. */
  trainingSize: number;
  holdoutSize: number;
  /** The share of the held-back reviews that were remembered. */
  remembered: number;
  current: Accuracy;
  fitted: Accuracy;
}

/** One item for each review from `from` on: the card's answers up to and including it. */
export function trainingItems(answers: readonly PastAnswer[], from: number): TrainingAnswer[][] {
  const cards = new Map<number, { firstDay: number; day: number; reviews: TrainingAnswer[] }>();
  const items: TrainingAnswer[][] = [];
  answers.forEach(({ card, day, rating }, index) => {
    const { firstDay, day: lastDay, reviews } = cards.get(card) ?? { firstDay: day, day, reviews: [] };
    if (reviews.length === MAX_ANSWERS_PER_CARD) return;
    reviews.push({ rating, elapsedDays: day - lastDay });
    cards.set(card, { firstDay, day, reviews });
    const wanted = index >= from || (lastDay === firstDay && items.length < MIN_FIRST_REVIEWS);
    if (day > lastDay && wanted) items.push([...reviews]);
  });
  return dropOldestItems(items);
}

/** Leaves out the oldest items until the rest are within the bound. Cards' first reviews stay. */
function dropOldestItems(items: TrainingAnswer[][]): TrainingAnswer[][] {
  let total = items.reduce((sum, item) => sum + item.length, 0);
  return items.filter((item) => {
    const isFirstReview = item.slice(0, -1).every((answer) => answer.elapsedDays === 0);
    if (total <= MAX_TRAINING_ANSWERS || isFirstReview) return true;
    total -= item.length;
    return false;
  });
}

/** Fits the scheduler to the older reviews, and compares it with the current one on the newer. */
export async function fit({ answers, weights }: { answers: PastAnswer[]; weights: string | null }): Promise<Fit> {
  // The retention asked for has no bearing on predictions.
  const predict = (json: string | null) => replay(answers, schedulerFor({ weights: json, retention: 0.9 }));
  const before = predict(weights);
  const split = Math.floor(before.length * (1 - HOLDOUT_SHARE));
  const items = trainingItems(answers.slice(0, before[split]?.index), before[split - MAX_TRAINING_REVIEWS]?.index ?? 0);
  const parameters = await computeParameters(items);
  const fittedWeights = JSON.stringify(parameters.map((value) => Number(value.toFixed(4))));

  const accuracy = (predictions: typeof before): Accuracy => {
    const recent = predictions.slice(split);
    return { logLoss: logLoss(recent), expected: mean(recent.map(({ probability }) => probability)) };
  };
  const [current, fitted] = [accuracy(before), accuracy(predict(fittedWeights))];
  return {
    weights: fittedWeights,
    isBetter: fitted.logLoss < current.logLoss * (1 - MIN_GAIN),
    trainingSize: items.length,
    holdoutSize: before.length - split,
    remembered: mean(before.slice(split).map(({ recalled }) => Number(recalled))),
    current,
    fitted,
  };
}
