import { type Day, DAY_MS } from '../notes/progress.ts';

export const MONTHS = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

export const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

export interface CalendarDate {
  year: number;
  /** 1 to 12. */
  month: number;
  date: number;
}

export function toCalendar(day: Day): CalendarDate {
  const moment = new Date(day * DAY_MS);
  return { year: moment.getUTCFullYear(), month: moment.getUTCMonth() + 1, date: moment.getUTCDate() };
}

/** A month or date past its end runs over into the next. */
export const fromCalendar = ({ year, month, date }: CalendarDate): Day => Date.UTC(year, month - 1, date) / DAY_MS;

/** 0 is Monday. 1 January 1970 was a Thursday. */
export const weekdayOf = (day: Day): number => (((day + 3) % 7) + 7) % 7;

export const shortMonth = (month: number): string => MONTHS[month - 1]?.slice(0, 3) ?? '';

export const shortWeekday = (weekday: number): string => WEEKDAYS[weekday]?.slice(0, 3) ?? '';
