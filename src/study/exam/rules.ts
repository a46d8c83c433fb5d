import { type Deck, withSubdecksOfEach } from '../../collection/decks.ts';
import type { Scheduler } from '../../collection/scheduler.ts';
import type { Day } from '../../lib/notes/progress.ts';
import { scatter } from '../chance.ts';

/** A card that would be weaker than this on the day gets one more review before it. */
const EXAM_RECALL = 0.97;
/** Those last reviews are spread over at most this many days. */
const LAST_REVIEW_DAYS = 14;
/** With this few days left, cards of one note no longer wait for each other. */
export const FINAL_DAYS = 3;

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

/** The days on which new cards are started. The last fifth, up to a week, is left for them to settle. */
const learningDays = (daysLeft: number): number => Math.max(1, daysLeft - Math.min(7, Math.ceil(daysLeft / 5)));

/** New cards a day: enough to meet them all in time, and never fewer than usual. */
export const newPerDay = (unseen: number, daysLeft: number, usual: number): number =>
  Math.max(usual, Math.ceil(unseen / learningDays(daysLeft)));

export interface Scheduled {
  id: number;
  stability: number;
  lastDay: Day;
  due: Day;
}

/** How many days before the exam a card's last review may be. A stronger card keeps longer, so it can go earlier. */
export function lastReviewDays(scheduler: Scheduler, stability: number): number {
  let days = 1;
  while (days < LAST_REVIEW_DAYS && scheduler.recall(stability, days + 1) >= EXAM_RECALL) days++;
  return days;
}

/** When a card is due, given an exam: as it was, unless it would not be seen again and would be shaky on the day. */
export function dueBeforeExam(scheduler: Scheduler, card: Scheduled, exam: Day, today: Day): Day {
  const free = exam - Math.max(today, card.lastDay + 1);
  if (card.due < exam || free < 1) return card.due;
  if (scheduler.recall(card.stability, exam - card.lastDay) >= EXAM_RECALL) return card.due;
  const days = Math.min(free, lastReviewDays(scheduler, card.stability));
  return exam - 1 - Math.floor(scatter(card.id, exam) * days);
}
