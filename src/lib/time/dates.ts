import type { Day } from '../notes/progress.ts';
import { type CalendarDate, fromCalendar, toCalendar, weekdayOf } from './calendar.ts';
import { COUNT_WORDS, MONTHS, NAMED_DAYS, WEEKDAYS } from './date-words.ts';

export type DateProblem =
  | { code: 'unreadable-date' }
  | { code: 'date-too-far'; maxYears: number }
  /** A number alone, which could be a day of the month or a count of days. */
  | { code: 'date-or-count'; typed: string }
  /** The day and the month could be either way round. `spellings` are the two dates, in a form that can be typed. */
  | { code: 'ambiguous-date'; typed: string; spellings: [string, string] }
  /** `day` is the date that was typed, which falls on another weekday than the one typed with it. */
  | { code: 'wrong-weekday'; day: Day }
  | { code: 'no-such-month'; month: number }
  | { code: 'no-such-date'; date: number; month: number; year?: number };

export type ParsedDate = { day: Day } | { problem: DateProblem };

/** Parses one way of writing a date, and returns undefined for text that is not written that way. */
type DateParser = (text: string, today: Day) => ParsedDate | undefined;

const MAX_YEARS_AWAY = 100;
const MAX_DAYS_AWAY = MAX_YEARS_AWAY * 365;
/** The fewest letters that stand for a month or a weekday. */
const ABBREVIATION_LENGTH = 3;
/** The longest wait for a 29 February, since a year such as 2100 has none. */
const MAX_LEAP_YEAR_GAP = 8;

const RELATIVE = /^(?:in |\+)?(\d+ ?|[a-z]+ )(d|days?|w|wks?|weeks?|fortnights?|m|mos?|months?|y|yrs?|years?)( ago)?$/;

/** A date as people type it. One without a year is the next such date, today included. */
export function parseDate(text: string, today: Day): ParsedDate {
  const typed = normalise(text);
  for (const parse of [parseNamedDay, parseRelative, parseWeekday, parseCalendarDate, parseWeekdayAndDate]) {
    const parsed = parse(typed, today);
    if (!parsed) continue;
    const tooFar = 'day' in parsed && !(Math.abs(parsed.day - today) <= MAX_DAYS_AWAY);
    return tooFar ? { problem: { code: 'date-too-far', maxYears: MAX_YEARS_AWAY } } : parsed;
  }
  if (/^\d{1,3}$/.test(typed)) return { problem: { code: 'date-or-count', typed } };
  return { problem: { code: 'unreadable-date' } };
}

function normalise(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\b(?:on|by|the|of|from now|from today)\b|,/g, ' ')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/\.$/, '');
}

const shortMonth = (month: number): string => MONTHS[month - 1]?.slice(0, ABBREVIATION_LENGTH) ?? '';

/** The index of the name that the word spells or abbreviates, or -1. */
function indexOfName(names: string[], word: string): number {
  return word.length < ABBREVIATION_LENGTH ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(word));
}

const parseNamedDay: DateParser = (text, today) => {
  const ahead = NAMED_DAYS.get(text);
  return ahead === undefined ? undefined : { day: today + ahead };
};

const parseRelative: DateParser = (text, today) => {
  const [, countText, unit, ago] = RELATIVE.exec(text) ?? [];
  const size = countText === undefined ? undefined : parseCount(countText.trim());
  if (size === undefined || unit === undefined) return undefined;
  const count = ago ? -size : size;
  if (unit.startsWith('m')) return { day: addMonths(today, count) };
  if (unit.startsWith('y')) return { day: addMonths(today, count * 12) };
  if (unit.startsWith('f')) return { day: today + count * 14 };
  return { day: today + count * (unit.startsWith('w') ? 7 : 1) };
};

function parseCount(word: string): number | undefined {
  if (/^\d+$/.test(word)) return Number(word);
  if (word === 'a' || word === 'next') return 1;
  return COUNT_WORDS.includes(word) ? COUNT_WORDS.indexOf(word) + 1 : undefined;
}

/** A month after 31 January is the last day of February. */
function addMonths(day: Day, count: number): Day {
  const { year, month, date } = toCalendar(day);
  const lastOfMonth = fromCalendar({ year, month: month + count + 1, date: 0 });
  return Math.min(fromCalendar({ year, month: month + count, date }), lastOfMonth);
}

/** "friday" is the next one after today, "this friday" may be today, and "next friday" is in the coming week. */
const parseWeekday: DateParser = (text, today) => {
  const [, which, name = ''] = /^(?:(this|next) )?([a-z]+)$/.exec(text) ?? [];
  const weekday = indexOfName(WEEKDAYS, name);
  if (weekday < 0) return undefined;
  const thisWeek = today - weekdayOf(today) + weekday;
  if (which === 'next') return { day: thisWeek + 7 };
  const earliest = which === 'this' ? today : today + 1;
  return { day: thisWeek < earliest ? thisWeek + 7 : thisWeek };
};

/** "Mon 4 Jan", as dates are shown. */
const parseWeekdayAndDate: DateParser = (text, today) => {
  const [, name = '', rest = ''] = /^([a-z]+)\.? (.+)$/.exec(text) ?? [];
  const weekday = indexOfName(WEEKDAYS, name);
  const parsed = weekday < 0 ? undefined : parseCalendarDate(rest, today);
  if (!parsed || 'problem' in parsed || weekdayOf(parsed.day) === weekday) return parsed;
  return { problem: { code: 'wrong-weekday', day: parsed.day } };
};

const DATE_PATTERNS = [
  /^(?<year>\d{4})[-/. ] ?(?<month>\d{1,2}|[a-z]+)[-/. ] ?(?<date>\d{1,2})$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<date>\d\d)$/,
  /^(?:(?<year>\d{4})[年년] ?)?(?<month>\d{1,2})[月월] ?(?<date>\d{1,2})[日号號일]?$/,
  /^(?<date>\d{1,2})(?:st|nd|rd|th)?[-/.]? ?(?<month>[a-z]{3,})\.?(?:[-/ ]?(?<year>\d{4}|\d\d))?$/,
  /^(?<month>[a-z]{3,})[-/.]? ?(?<date>\d{1,2})(?:st|nd|rd|th)?(?:[-/ ](?<year>\d{4}|\d\d))?$/,
];

const parseCalendarDate: DateParser = (text, today) => {
  for (const pattern of DATE_PATTERNS) {
    const { year, month, date } = pattern.exec(text)?.groups ?? {};
    if (month === undefined) continue;
    if (/^\d/.test(month)) return resolveDate(Number(date), Number(month), year, today);
    const index = indexOfName(MONTHS, month);
    if (index >= 0) return resolveDate(Number(date), index + 1, year, today);
  }
  return parseNumericDate(text, today) ?? parseOrdinal(text, today);
};

/** "14/1" or "1/14": the day and the month in either order, provided that only one order makes a date. */
const parseNumericDate: DateParser = (text, today) => {
  const match = /^(\d{1,2})([-/. ]) ?(\d{1,2})(?:\2 ?(\d{4}|\d\d))?$/.exec(text);
  if (!match) return undefined;
  const [first, second, year] = [Number(match[1]), Number(match[3]), match[4]];
  if (first > 12 || first === second || first * second === 0) return resolveDate(first, second, year, today);
  if (second > 12) return resolveDate(second, first, year, today);
  const spell = (date: number, month: number): string => `${date} ${shortMonth(month)}${year ? ` ${year}` : ''}`;
  return { problem: { code: 'ambiguous-date', typed: text, spellings: [spell(first, second), spell(second, first)] } };
};

/** "14th": the next month that has one. */
const parseOrdinal: DateParser = (text, today) => {
  const date = Number(/^(\d{1,2})(?:st|nd|rd|th)$/.exec(text)?.[1]);
  if (!(date >= 1 && date <= 31)) return undefined;
  let day = today;
  while (toCalendar(day).date !== date) day++;
  return { day };
};

const exists = (date: CalendarDate): boolean => toCalendar(fromCalendar(date)).month === date.month;

function resolveDate(date: number, month: number, yearText: string | undefined, today: Day): ParsedDate {
  if (month < 1 || month > 12) return { problem: { code: 'no-such-month', month } };
  if (yearText !== undefined) {
    const year = Number(yearText) < 100 ? 2000 + Number(yearText) : Number(yearText);
    if (exists({ year, month, date })) return { day: fromCalendar({ year, month, date }) };
    return { problem: { code: 'no-such-date', date, month, year } };
  }
  const thisYear = toCalendar(today).year;
  for (let year = thisYear; year <= thisYear + MAX_LEAP_YEAR_GAP; year++) {
    const day = fromCalendar({ year, month, date });
    if (day >= today && exists({ year, month, date })) return { day };
  }
  return { problem: { code: 'no-such-date', date, month } };
}
