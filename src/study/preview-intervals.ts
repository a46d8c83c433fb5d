import type { Collection } from '../collection/collection.ts';
import type { Card } from '../collection/note-rows.ts';
import { memoryOf, type Prospects, schedulerFor } from '../collection/scheduler.ts';
import type { Day } from '../lib/notes/progress.ts';
import { Rating } from '../lib/notes/rating.ts';
import { scatter } from './chance.ts';
import { dueBeforeExam } from './exam/rules.ts';

export type Schedules = 'always' | 'first-of-day' | 'never';

/** A change of time zone can put the last answer on a later day than today. */
export const answeredToday = ({ lastDay }: Pick<Card, 'lastDay'>, today: Day): boolean =>
  lastDay !== null && lastDay >= today;

export const movesSchedule = (schedules: Schedules, card: Card, today: Day): boolean =>
  schedules === 'always' || (schedules === 'first-of-day' && !answeredToday(card, today));

/** What each rating would do today. It depends on nothing but the card, so a button shows what its press applies. */
export function previewIntervals(
  { account, today }: Pick<Collection, 'account' | 'today'>,
  card: Pick<Card, 'id' | 'reps' | 'stability' | 'difficulty' | 'lastDay'>,
  exam: Day | undefined,
): Prospects {
  const scheduler = schedulerFor(account);
  const prospects = scheduler.prospects(memoryOf(card), today - (card.lastDay ?? today), scatter(card.id, card.reps));
  if (exam === undefined) return prospects;
  let longest = Infinity;
  for (const prospect of [prospects[Rating.Easy], prospects[Rating.Good], prospects[Rating.Hard]]) {
    const scheduled = { id: card.id, stability: prospect.stability, lastDay: today, due: today + prospect.interval };
    longest = Math.min(longest, dueBeforeExam(scheduler, scheduled, exam, today) - today);
    prospect.interval = longest;
  }
  return prospects;
}
