import { type Day, DAY_MS } from '../notes/progress.ts';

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
