import { type Day, DAY_MS } from '../notes/progress.ts';
import { HOUR_MS, momentOf, offsetAt } from './offset.ts';

export const DEFAULT_ZONE = 'UTC';

/** The date turns this long after midnight, so that a late night still counts as the day before. */
const TURN_MS = 4 * HOUR_MS;

interface Bounds {
  day: Day;
  start: number;
  end: number;
}

/** The last day asked about in each zone. Asking Intl for an offset costs far more than the rest of a press. */
const latest = new Map<string, Bounds>();

function boundsAround(at: number, zone: string): Bounds {
  let day = Math.floor((at + offsetAt(at, zone) - TURN_MS) / DAY_MS);
  // Where clocks go back across 04:00, the date has turned already and stays turned.
  if (at >= dayStart(day + 1, zone)) day++;
  return { day, start: dayStart(day, zone), end: dayStart(day + 1, zone) };
}

/** The user's date at a moment. It turns at 04:00 on their clock. */
export function dayOf(at: number, zone: string): Day {
  let bounds = latest.get(zone);
  if (!bounds || at < bounds.start || at >= bounds.end) {
    bounds = boundsAround(at, zone);
    latest.set(zone, bounds);
  }
  return bounds.day;
}

/** The date on a zone's calendar, which turns at midnight. */
export const calendarDayOf = (at: number, zone: string): Day => Math.floor((at + offsetAt(at, zone)) / DAY_MS);

/** The moment at which a user's date begins. */
export function dayStart(day: Day, zone: string): number {
  const bounds = latest.get(zone);
  if (bounds?.day === day) return bounds.start;
  if (bounds?.day === day - 1) return bounds.end;
  return momentOf(day * DAY_MS + TURN_MS, zone);
}
