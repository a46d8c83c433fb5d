import type { Collection } from '../../collection/collection.ts';
import { allDecks, type Deck, withSubdecks } from '../../collection/decks.ts';
import { type Card, NEW_CARD_DUE } from '../../collection/note-rows.ts';
import { schedulerFor } from '../../collection/scheduler.ts';
import type { Day } from '../../lib/notes/progress.ts';
import { Rating } from '../../lib/notes/rating.ts';
import { previewIntervals } from '../preview-intervals.ts';
import { hashToFraction } from '../random.ts';
import { mapCards } from '../scope.ts';
import { newPerDay } from './rules.ts';

/** How many simulations are run. In a small deck, each card is simulated several times. */
const TRIALS = 600;
/** The assumed chance of knowing a card that has never been studied. */
const NEW_CARD_RECALL = 0.3;

export interface Forecast {
  cards: number;
  unseen: number;
  newPerDay: number;
  /** The mean over the days left, misses included. */
  answersPerDay: number;
  /** The share of the deck recalled on the day: if the plan is kept, and with no more study. */
  recall: number;
  recallUnstudied: number;
}

type State = Pick<Card, 'id' | 'due' | 'reps' | 'stability' | 'difficulty' | 'lastDay'>;

function recallOn({ account }: Collection, { stability, lastDay }: State, day: Day): number | undefined {
  return stability === null || lastDay === null ? undefined : schedulerFor(account).recall(stability, day - lastDay);
}

/** Simulates one card's reviews up to the exam with the scheduler's model, for a student who studies every day. */
function simulateCard(
  collection: Collection,
  start: State,
  exam: Day,
  trial: number,
): { answers: number; recall: number } {
  const { account, today } = collection;
  let card = start;
  let answers = 0;
  for (let day = Math.max(today, card.due); day < exam; day = card.due) {
    const chance = recallOn(collection, card, day) ?? NEW_CARD_RECALL;
    const rating: Rating = hashToFraction(trial, answers++) < chance ? Rating.Good : Rating.Again;
    const { stability, difficulty, interval } = previewIntervals({ account, today: day }, card, exam)[rating];
    card = { id: card.id, stability, difficulty, lastDay: day, due: day + interval, reps: card.reps + 1 };
  }
  return { answers, recall: recallOn(collection, card, exam) ?? 0 };
}

export async function forecastExam(collection: Collection, deck: Deck, exam: Day): Promise<Forecast> {
  const { account, today } = collection;
  const decks = withSubdecks(await allDecks(collection), deck);
  const cards = await mapCards(collection, { decks }, ({ id, due, reps, stability, difficulty, lastDay }): State => {
    return { id, due, reps, stability, difficulty, lastDay };
  });
  const unseen = cards.filter((card) => card.due === NEW_CARD_DUE);
  const perDay = Math.min(unseen.length, newPerDay(unseen.length, exam - today, account.newPerDay));
  unseen.forEach((card, place) => (card.due = today + Math.floor(place / perDay)));
  const sum = { answers: 0, recall: 0, unstudied: 0 };
  for (let trial = 0; trial < TRIALS && cards.length > 0; trial++) {
    const card = cards[Math.floor((trial * cards.length) / TRIALS)] as State;
    const { answers, recall } = simulateCard(collection, card, exam, trial);
    sum.answers += answers;
    sum.recall += recall;
    sum.unstudied += recallOn(collection, card, exam) ?? 0;
    await collection.tx.yieldAndMaybeCommit();
  }
  return {
    cards: cards.length,
    unseen: unseen.length,
    newPerDay: perDay,
    answersPerDay: ((sum.answers / TRIALS) * cards.length) / (exam - today),
    recall: sum.recall / TRIALS,
    recallUnstudied: sum.unstudied / TRIALS,
  };
}
