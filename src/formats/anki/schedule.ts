import type { Day, Progress } from '../../lib/notes/progress.ts';
import { plausibleProgress } from '../plausible.ts';
import { asNumber, asRecord, tryJson, type UnknownRecord } from '../unknown-record.ts';

export interface Calendar {
  /** When the collection's first day began, in seconds since 1970. Due dates count days from it. */
  created: number;
  minutesWest?: number;
  /** The first scheduler had no Hard button while learning. */
  threeButtons: boolean;
}

/* eslint-disable deckhand/no-sentences -- SQL columns */
export const CARD_COLUMNS = 'id, nid, did, ord, type, queue, due, ivl, factor, reps, lapses, odue, odid, data';
export const REVIEW_COLUMNS = 'id, cid, ease, ivl, factor, time, type';
/* eslint-enable deckhand/no-sentences */

export const CardType = { new: 0, learning: 1, review: 2 } as const;
export const Queue = { suspended: -1, new: 0, review: 2, dayLearning: 3 } as const;
export const ReviewType = { learn: 0, review: 1, relearn: 2, filtered: 3, manual: 4 } as const;

export const DAY_SECONDS = 86_400;
/** A due value above this is a time, not a count of days. */
const FIRST_TIMESTAMP = 1_000_000_000;
/** A day begins at 04:00, so this offset gives the right date from Hawaii to New Zealand. */
const UNKNOWN_ZONE_MINUTES_WEST = -9.5 * 60;

const number = (value: unknown): number => asNumber(value) ?? 0;

/** Nothing for a card that is new and not suspended. */
export function readProgress(card: UnknownRecord, reviews: UnknownRecord[], calendar: Calendar): Progress | undefined {
  const suspended = card.queue === Queue.suspended || undefined;
  if (number(card.type) === CardType.new) return suspended && { ord: 0, suspended };
  const history = readHistory(reviews, calendar);
  const memory = asRecord(tryJson(card.data));
  const last = history.at(-1);
  return plausibleProgress({
    due: dueDay(card, calendar),
    interval: Math.max(0, number(card.ivl)),
    ease: number(card.factor) / 1000,
    stability: memory.s,
    difficulty: memory.d,
    lastReview: last?.at ?? number(memory.lrt) * 1000,
    reps: card.reps,
    lapses: card.lapses,
    lastRating: last?.rating,
    suspended,
    history,
  });
}

function dueDay(card: UnknownRecord, { created, minutesWest = UNKNOWN_ZONE_MINUTES_WEST }: Calendar): Day {
  const borrowed = number(card.odid) !== 0 && number(card.odue) !== 0;
  const due = number(borrowed ? card.odue : card.due);
  const firstDay = Math.floor((created - minutesWest * 60) / DAY_SECONDS);
  return firstDay + (due > FIRST_TIMESTAMP ? Math.floor((due - created) / DAY_SECONDS) : due);
}

/** The answers since the card was last reset, without previews and changes made by hand. */
function readHistory(reviews: UnknownRecord[], calendar: Calendar): UnknownRecord[] {
  let history: UnknownRecord[] = [];
  for (const { id, ease, ivl, factor, time, type } of reviews.sort((a, b) => number(a.id) - number(b.id))) {
    if (type === ReviewType.manual && factor === 0) history = [];
    if (number(ease) === 0 || (type === ReviewType.filtered && factor === 0)) continue;
    const learning = type === ReviewType.learn || type === ReviewType.relearn;
    const shifted = calendar.threeButtons && learning && (ease === 2 || ease === 3);
    history.push({ at: id, rating: shifted ? ease + 1 : ease, durationMs: time, interval: Math.max(0, number(ivl)) });
  }
  return history;
}
