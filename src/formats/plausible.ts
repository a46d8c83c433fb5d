import { DAY_MS, type PastReview, type Progress } from '../lib/notes/progress.ts';
import type { Rating } from '../lib/notes/rating.ts';
import { asCount, asList, asNumber, asRecord } from './unknown-record.ts';

/** The year 2517: past any real date, and within what every database and date library holds. */
const LAST_DAY = 200_000;
const MAX_DURATION_MS = DAY_MS;

/** A schedule from a file, without the values that cannot be true. */
export function plausibleProgress(raw: Partial<Record<keyof Progress, unknown>>): Progress {
  const history = asList(raw.history).flatMap(plausibleReview);
  return withoutUndefined({
    ord: asCount(raw.ord) ?? 0,
    due: rounded(asNumber(raw.due, 0, LAST_DAY)),
    interval: asNumber(raw.interval, 0, LAST_DAY),
    ease: asNumber(raw.ease, 1, 100),
    stability: asNumber(raw.stability, Number.MIN_VALUE, LAST_DAY),
    difficulty: asNumber(raw.difficulty, 1, 10),
    lastReview: plausibleTime(raw.lastReview),
    reps: asCount(raw.reps),
    lapses: asCount(raw.lapses),
    attempts: asCount(raw.attempts),
    correct: asCount(raw.correct),
    lastRating: rating(raw.lastRating),
    suspended: typeof raw.suspended === 'boolean' ? raw.suspended : undefined,
    history: history.length > 0 ? history.sort((a, b) => a.at - b.at) : undefined,
  });
}

/** Milliseconds since 1970. */
export function plausibleTime(value: unknown): number | undefined {
  return rounded(asNumber(value, 1, LAST_DAY * DAY_MS));
}

function plausibleReview(value: unknown): PastReview[] {
  const raw = asRecord(value);
  const at = plausibleTime(raw.at);
  const given = rating(raw.rating);
  if (at === undefined || given === undefined) return [];
  const durationMs = rounded(asNumber(raw.durationMs, 0, MAX_DURATION_MS)) ?? 0;
  const interval = asNumber(raw.interval, 0, LAST_DAY);
  return [{ at, rating: given, durationMs, ...(interval !== undefined && { interval }) }];
}

function rating(value: unknown): Rating | undefined {
  return value === 1 || value === 2 || value === 3 || value === 4 ? value : undefined;
}

function rounded(value: number | undefined): number | undefined {
  return value === undefined ? undefined : Math.round(value);
}

function withoutUndefined(progress: Progress): Progress {
  const known = Object.entries(progress).filter(([, value]) => value !== undefined);
  return { ...Object.fromEntries(known), ord: progress.ord };
}
