import type { Collection } from '../../../collection/collection.ts';
import { scheduledAnswers } from '../queries.ts';
import { readAnswers } from '../stats/history.ts';
import type { PastAnswer } from './replay.ts';

/** With fewer, the reviews held back for the check are too few to tell a better fit from luck. */
export const MIN_REVIEWS = 400;

/**
 * The answers to fit to, and how many of them are reviews. A card that was imported with progress but without its
 * history is left out, since a fit has to follow a card from its first answer.
 */
export async function loadTrainingHistory(collection: Collection): Promise<{ answers: PastAnswer[]; reviews: number }> {
  const lastDays = new Map<number, number>();
  let reviews = 0;
  const answers = await readAnswers(collection, async (reader, params) => {
    const page: PastAnswer[] = [];
    for (const { card, day, rating, kind } of await scheduledAnswers(reader, params)) {
      const lastDay = lastDays.get(card) ?? (kind === 'new' ? day : undefined);
      if (lastDay === undefined) continue;
      if (day > lastDay) reviews++;
      // A change of time zone can set the date back.
      const answer = { card, rating, day: Math.max(day, lastDay) };
      lastDays.set(card, answer.day);
      page.push(answer);
    }
    return page;
  });
  return { answers, reviews };
}
