import type { Collection } from '../collection/collection.ts';
import type { Card } from '../collection/note-rows.ts';
import { memoryOf, type RatingOutcomes, schedulerFor } from '../collection/scheduler.ts';
import type { Day } from '../lib/notes/progress.ts';
import { Rating } from '../lib/notes/rating.ts';
import { dueBeforeExam } from './exam/rules.ts';
import { hashToFraction } from './random.ts';

export type SchedulePolicy = 'always' | 'first-of-day' | 'never';

/** A change of time zone can put the last answer on a later day than today. */
export const answeredToday = ({ lastDay }: Pick<Card, 'lastDay'>, today: Day): boolean =>
  lastDay !== null && lastDay >= today;

export const movesSchedule = (schedules: SchedulePolicy, card: Card, today: Day): boolean =>
  schedules === 'always' || (schedules === 'first-of-day' && !answeredToday(card, today));

/** What each rating would schedule today. It is deterministic, so a button shows the interval that it applies. */
export function previewIntervals(
  { account, today }: Pick<Collection, 'account' | 'today'>,
  card: Pick<Card, 'id' | 'reps' | 'stability' | 'difficulty' | 'lastDay'>,
  exam: Day | undefined,
): RatingOutcomes {
  const scheduler = schedulerFor(account);
  const outcomes = scheduler.outcomes(
    memoryOf(card),
    today - (card.lastDay ?? today),
    hashToFraction(card.id, card.reps),
  );
  if (exam === undefined) return outcomes;
  let longest = Infinity;
  for (const outcome of [outcomes[Rating.Easy], outcomes[Rating.Good], outcomes[Rating.Hard]]) {
    const scheduled = { id: card.id, stability: outcome.stability, lastDay: today, due: today + outcome.interval };
    longest = Math.min(longest, dueBeforeExam(scheduler, scheduled, exam, today) - today);
    outcome.interval = longest;
  }
  return outcomes;
}
