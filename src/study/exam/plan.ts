import type { Collection } from '../../collection/collection.ts';
import { allDecks, type Deck, withSubdecks } from '../../collection/decks.ts';
import type { Card } from '../../collection/note-rows.ts';
import { memoryOf, type Scheduler, schedulerFor } from '../../collection/scheduler.ts';
import type { Day } from '../../lib/notes/progress.ts';
import { hashToFraction } from '../random.ts';
import { mapCards } from '../scope.ts';
import { dueBeforeExam, examDays, lastReviewDays, type Scheduled } from './rules.ts';

/** When a card would be due had the exam not pulled it forward. */
function dueWithoutExam(scheduler: Scheduler, card: Scheduled, reps: number, exam: Day): Day {
  const usual = card.lastDay + scheduler.interval(card.stability, hashToFraction(card.id, reps - 1));
  const broughtForward =
    usual >= exam && card.due < exam && card.due >= exam - lastReviewDays(scheduler, card.stability);
  return broughtForward ? usual : card.due;
}

/** Sets, moves or clears a deck's exam and reschedules its cards. Returns how many reviews were brought forward. */
export async function setExam(collection: Collection, deck: Deck, examDay: Day | null): Promise<number> {
  const { account, journal, today } = collection;
  const scheduler = schedulerFor(account);
  const decks = await allDecks(collection);
  const changed = decks.map((other) => (other.id === deck.id ? { ...other, examDay } : other));
  const [before, after] = [examDays(decks, today), examDays(changed, today)];
  const moves: [Card, { due: Day }][] = [];
  await mapCards(collection, { decks: withSubdecks(decks, deck) }, (card) => {
    const { id, lastDay } = card;
    const memory = memoryOf(card);
    if (!memory || lastDay === null || card.due <= lastDay) return;
    const [old, exam] = [before[card.deck], after[card.deck]];
    const scheduled = { id, stability: memory.stability, lastDay, due: card.due };
    if (old !== undefined && old !== exam) scheduled.due = dueWithoutExam(scheduler, scheduled, card.reps, old);
    const due = exam === undefined ? scheduled.due : dueBeforeExam(scheduler, scheduled, exam, today);
    if (due !== card.due) moves.push([card, { due }]);
  });
  await journal.update('decks', [[deck, { examDay }]]);
  await journal.update('cards', moves);
  return moves.filter(([card, { due }]) => due < card.due).length;
}
