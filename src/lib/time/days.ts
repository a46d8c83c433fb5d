import { type Day, DAY_MS } from '../notes/progress.ts';
import { HOUR_MS, instantOfLocalTime, offsetAt } from './offset.ts';

export const DEFAULT_ZONE = 'UTC';

/** The study day rolls over this long after midnight, so that a late night still counts as the day before. */
const ROLLOVER_MS = 4 * HOUR_MS;

interface DayBounds {
  day: Day;
  start: number;
  end: number;
}

/** Caches the last day looked up in each zone, since an offset from `Intl` costs more than a whole button press. */
const boundsByZone = new Map<string, DayBounds>();

function boundsAround(at: number, zone: string): DayBounds {
  let day = Math.floor((at + offsetAt(at, zone) - ROLLOVER_MS) / DAY_MS);
  // Where clocks go back across 04:00, the day has rolled over already and must not roll back.
  if (at >= dayStart(day + 1, zone)) day++;
  return { day, start: dayStart(day, zone), end: dayStart(day + 1, zone) };
}

/** The user's study day at a moment. It rolls over at 04:00 on their clock. */
export function dayOf(at: number, zone: string): Day {
  let bounds = boundsByZone.get(zone);
  if (!bounds || at < bounds.start || at >= bounds.end) {
    bounds = boundsAround(at, zone);
    boundsByZone.set(zone, bounds);
  }
  return bounds.day;
}

/** The date on a zone's calendar, which changes at midnight. */
export const calendarDayOf = (at: number, zone: string): Day => Math.floor((at + offsetAt(at, zone)) / DAY_MS);

/** The moment at which a user's study day begins. */
export function dayStart(day: Day, zone: string): number {
  const bounds = boundsByZone.get(zone);
  if (bounds?.day === day) return bounds.start;
  if (bounds?.day === day - 1) return bounds.end;
  return instantOfLocalTime(day * DAY_MS + ROLLOVER_MS, zone);
}
