import { type Day, DAY_MS } from '../lib/notes/progress.ts';
import { toCalendar } from '../lib/time/calendar.ts';
import type { TimeProblem } from '../lib/time/clock-time.ts';
import type { DateProblem } from '../lib/time/dates.ts';
import type { ZoneProblem } from '../lib/time/zones.ts';
import { formatDate, listed, type Localizable, quoted, sentences, t } from './phrase.ts';

/** A date in another year is shown without the year when it is at most this many days away. */
const NEARBY_DAYS = 90;

const DAYS_PER_YEAR = 365.25;
const DAYS_PER_MONTH = 30.44;

/** "Mon 4 Jan", with the year when that could be in doubt. Unlike `formatDay`, it can follow a preposition. */
export function formatCalendarDay(day: Day, today: Day): Localizable {
  const isYearClear = toCalendar(day).year === toCalendar(today).year || Math.abs(day - today) <= NEARBY_DAYS;
  const year = isYearClear ? undefined : 'numeric';
  return formatDate(day * DAY_MS, { weekday: 'short', day: 'numeric', month: 'short', year });
}

/** "today", "tomorrow", "yesterday", or else the date. */
export function formatDay(day: Day, today: Day): Localizable {
  if (day === today) return t('time-today');
  if (day === today + 1) return t('time-tomorrow');
  if (day === today - 1) return t('time-yesterday');
  return formatCalendarDay(day, today);
}

const toOneDecimal = (value: number): number => Math.round(value * 10) / 10;

/** "3d", "2mo", "1.5y", for a button. A fraction of a day gives hours or minutes. */
export function shortInterval(days: number): Localizable {
  if (days === 0) return t('time-interval-days', { count: 0 });
  const minutes = Math.round(days * 24 * 60);
  if (minutes < 60) return t('time-interval-minutes', { count: Math.max(1, minutes) });
  const hours = Math.round(minutes / 60);
  if (hours < 24) return t('time-interval-hours', { count: hours });
  if (Math.round(days) < 60) return t('time-interval-days', { count: Math.round(days) });
  const months = toOneDecimal(days / DAYS_PER_MONTH);
  if (months < 12) return t('time-interval-months', { count: months });
  return t('time-interval-years', { count: toOneDecimal(days / DAYS_PER_YEAR) });
}

/** A length of time in its two largest units: "45 s", "3 min 20 s", "1 h 5 min". */
export function formatDuration(ms: number): Localizable {
  const total = Math.max(0, Math.round(ms / 1000));
  const [hours, minutes, seconds] = [Math.floor(total / 3600), Math.floor(total / 60) % 60, total % 60];
  if (hours > 0) return minutes > 0 ? t('time-hours-minutes', { hours, minutes }) : t('time-hours', { hours });
  if (minutes > 0)
    return seconds > 0 ? t('time-minutes-seconds', { minutes, seconds }) : t('time-minutes', { minutes });
  return t('time-seconds', { seconds });
}

/** Says why `parseDate`, `parseTime` or `parseZone` could not use a text, and what to type instead. */
export function timeProblem(problem: DateProblem | TimeProblem | ZoneProblem): Localizable {
  switch (problem.code) {
    case 'unreadable-date':
      return sentences(t('time-unreadable-date'), t('time-date-examples'));
    case 'date-too-far':
      return t('time-date-too-far', { years: problem.maxYears });
    case 'date-or-count':
      return t('time-date-or-count', { number: problem.typed });
    case 'ambiguous-date':
      return t('time-ambiguous-date', { typed: problem.typed, dates: listed(problem.spellings, 'or') });
    case 'wrong-weekday':
      return t('time-wrong-weekday', {
        date: formatDate(problem.day * DAY_MS, { day: 'numeric', month: 'short', year: 'numeric' }),
        weekday: formatDate(problem.day * DAY_MS, { weekday: 'long' }),
      });
    case 'no-such-month':
      return sentences(t('time-no-such-month', { month: problem.month }), t('time-date-examples'));
    case 'no-such-date':
      return noSuchDate(problem.date, problem.month, problem.year);
    case 'unreadable-time':
      return sentences(t('time-unreadable-time'), t('time-clock-examples'));
    case 'no-such-time':
      return sentences(t('time-no-such-time'), t('time-clock-examples'));
    case 'unreadable-zone':
      return sentences(t('time-unreadable-zone'), t('time-zone-examples'));
    case 'unreadable-clock':
      return sentences(t('time-unreadable-clock'), t('time-zone-examples'));
    case 'unknown-place':
      return sentences(t('time-unknown-place'), t('time-zone-examples'));
    case 'no-such-offset':
      return t('time-no-such-offset');
    case 'offset-or-hour':
      return t('time-offset-or-hour', { number: problem.typed });
    case 'ambiguous-abbreviation':
      return t('time-ambiguous-abbreviation', {
        abbreviation: problem.abbreviation,
        places: listed(problem.places, 'or'),
      });
    case 'ambiguous-place':
      return t('time-ambiguous-place', {
        places: listed(
          problem.places.map((place) => quoted(place)),
          'or',
        ),
      });
  }
}

/** `Intl` cannot write a date that does not exist, so the message puts it together from its parts. */
function noSuchDate(date: number, monthNumber: number, year: number | undefined): Localizable {
  const month = formatDate(Date.UTC(1970, monthNumber - 1), { month: 'long' });
  return year === undefined
    ? t('time-no-such-date', { date, month })
    : t('time-no-such-date-in-year', { date, month, year: String(year) });
}
