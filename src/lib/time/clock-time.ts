import { DAY_MS } from '../notes/progress.ts';
import { MINUTE_MS, offsetAt } from './offset.ts';

const NAMED_TIMES: Record<string, string> = { noon: '12:00', midday: '12:00', midnight: '0:00' };
const TIME = /^(\d{1,2}?)(?:[:.h時时点]? ?(\d\d)分?(?::\d\d)?|[h時时点])? ?(?:o'?clock ?)?(?:([ap])\.? ?m?\.?)?$/;

export interface TimeProblem {
  code: 'unreadable-time' | 'no-such-time';
}

/** A time of day as people type it, in minutes after midnight. Without am or pm it is on the 24-hour clock. */
export function parseTime(text: string): { minutes: number } | { problem: TimeProblem } {
  const typed = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(?:at|@) ?/, '')
    .replace(/ in the morning$/, 'am')
    .replace(/ in the (?:afternoon|evening)$/, 'pm');
  const match = TIME.exec(Object.hasOwn(NAMED_TIMES, typed) ? (NAMED_TIMES[typed] ?? '') : typed);
  if (!match) return { problem: { code: 'unreadable-time' } };
  const [, hourText, minuteText = '0', meridiem] = match;
  const hour = Number(hourText);
  const minute = Number(minuteText);
  const hourExists = meridiem ? hour >= 1 && hour <= 12 : hour < 24 || (hour === 24 && minute === 0);
  if (!hourExists || minute > 59) return { problem: { code: 'no-such-time' } };
  const hour24 = meridiem ? (hour % 12) + (meridiem === 'p' ? 12 : 0) : hour % 24;
  return { minutes: hour24 * 60 + minute };
}

/** "08:00", from minutes after midnight. */
export function formatTime(minutes: number): string {
  const pad = (part: number): string => String(part).padStart(2, '0');
  return `${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;
}

/** What a zone's clocks show at a moment, in minutes after midnight. */
export function minuteOfDay(at: number, zone: string): number {
  return Math.floor(((at + offsetAt(at, zone)) % DAY_MS) / MINUTE_MS);
}
