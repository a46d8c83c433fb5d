import { type Day, DAY_MS } from '../notes/progress.ts';
import { shortMonth, shortWeekday, toCalendar, weekdayOf } from './calendar.ts';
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

/** "today", "tomorrow", "yesterday", "Mon 4 Jan"; with the year when it is another and not in the coming months. */
export function formatDay(day: Day, today: Day): string {
  if (day === today) return 'today';
  if (day === today + 1) return 'tomorrow';
  if (day === today - 1) return 'yesterday';
  const { year, month, date } = toCalendar(day);
  const text = `${shortWeekday(weekdayOf(day))} ${date} ${shortMonth(month)}`;
  return year === toCalendar(today).year || Math.abs(day - today) <= 90 ? text : `${text} ${year}`;
}

const UNITS = {
  minute: 'm',
  hour: 'h',
  day: 'd',
  month: 'mo',
  year: 'y',
};

function measure(days: number): [number, keyof typeof UNITS] {
  const minutes = Math.round(days * 24 * 60);
  if (days === 0) return [0, 'day'];
  if (minutes < 60) return [Math.max(1, minutes), 'minute'];
  if (minutes < 23.5 * 60) return [Math.round(minutes / 60), 'hour'];
  if (days < 59.5) return [Math.round(days), 'day'];
  if (days < 364) return [Math.round(days / 3.044) / 10, 'month'];
  return [Math.round(days / 36.525) / 10, 'year'];
}

/** "3 days", "2 months", "1.5 years". A fraction of a day gives hours or minutes. */
export function formatInterval(days: number): string {
  const [count, unit] = measure(days);
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}

/** "3d", "2mo", "1.5y", for a button. */
export function shortInterval(days: number): string {
  const [count, unit] = measure(days);
  return `${count}${UNITS[unit]}`;
}

/** "45 s", "3 min 20 s", "1 h 5 min". */
export function formatDuration(ms: number): string {
  const seconds = Math.max(0, Math.round(ms / 1000));
  if (seconds < 60) return `${seconds} s`;
  const minutes = Math.floor(seconds / 60);
  if (minutes < 60) return seconds % 60 === 0 ? `${minutes} min` : `${minutes} min ${seconds % 60} s`;
  const hours = Math.floor(minutes / 60);
  return minutes % 60 === 0 ? `${hours} h` : `${hours} h ${minutes % 60} min`;
}
