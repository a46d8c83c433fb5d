import { type Deck, withSubdecksOfEach } from '../../collection/decks.ts';
import type { Scheduler } from '../../collection/scheduler.ts';
import type { Day } from '../../lib/notes/progress.ts';
import { hashToFraction } from '../random.ts';

/** A card whose predicted recall on the exam day is below this gets one more review beforehand. */
const EXAM_RECALL = 0.97;
/** Those last reviews are spread over at most this many days. */
const LAST_REVIEW_DAYS = 14;
/** This close to an exam, several cards of one note may be asked on the same day. */
export const EXAM_FINAL_DAYS = 3;

/** The day of the next exam for each deck that has one, its own or that of a deck above it. */
export type ExamDays = Record<number, Day>;

export function examDays(decks: readonly Deck[], today: Day): ExamDays {
  const days: ExamDays = {};
  const upcoming = decks.filter(
    (deck): deck is Deck & { examDay: Day } => deck.examDay !== null && deck.examDay > today,
  );
  if (upcoming.length === 0) return days;
  const covered = withSubdecksOfEach(decks, upcoming);
  for (const { id: top, examDay } of upcoming) {
    for (const { id } of covered.get(top) ?? []) days[id] = Math.min(examDay, days[id] ?? examDay);
  }
  return days;
}

const CONSOLIDATION_DIVISOR = 5;
const MAX_CONSOLIDATION_DAYS = 7;

/** How many days are used to start new cards. The last fifth, up to a week, is kept for reviewing them. */
const learningDays = (daysLeft: number): number =>
  Math.max(1, daysLeft - Math.min(MAX_CONSOLIDATION_DAYS, Math.ceil(daysLeft / CONSOLIDATION_DIVISOR)));

/** New cards a day: enough to start them all in time, and never fewer than the usual limit. */
export const newPerDay = (unseen: number, daysLeft: number, usual: number): number =>
  Math.max(usual, Math.ceil(unseen / learningDays(daysLeft)));

export interface Scheduled {
  id: number;
  stability: number;
  lastDay: Day;
  due: Day;
}

/** How many days before the exam a card's last review may fall. A more stable card can be reviewed earlier. */
export function lastReviewDays(scheduler: Scheduler, stability: number): number {
  let days = 1;
  while (days < LAST_REVIEW_DAYS && scheduler.recall(stability, days + 1) >= EXAM_RECALL) days++;
  return days;
}

/** A card's due day, brought forward if it has no review before the exam and its recall would then be too low. */
export function dueBeforeExam(scheduler: Scheduler, card: Scheduled, exam: Day, today: Day): Day {
  const daysAvailable = exam - Math.max(today, card.lastDay + 1);
  if (card.due < exam || daysAvailable < 1) return card.due;
  if (scheduler.recall(card.stability, exam - card.lastDay) >= EXAM_RECALL) return card.due;
  const days = Math.min(daysAvailable, lastReviewDays(scheduler, card.stability));
  return exam - 1 - Math.floor(hashToFraction(card.id, exam) * days);
}
