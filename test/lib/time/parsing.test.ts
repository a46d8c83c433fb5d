import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DAY_MS } from '../../../src/lib/notes/progress.ts';
import { formatTime, parseTime } from '../../../src/lib/time/clock-time.ts';
import { parseDate } from '../../../src/lib/time/dates.ts';
import { dayOf } from '../../../src/lib/time/days.ts';
import { parseZone } from '../../../src/lib/time/zones.ts';
import { localizePlain } from '../../../src/protocol/localize.ts';
import { formatDay, timeProblem } from '../../../src/protocol/time-phrases.ts';

/** A Monday. */
const NOW = Date.parse('2026-12-21T15:37Z');
const TODAY = dayOf(NOW, 'UTC');

/** What a user is told about a parser's result, in English. Empty when there is no problem. */
const explanation = (parsed: ReturnType<typeof parseDate | typeof parseTime | typeof parseZone>) =>
  'problem' in parsed ? localizePlain(timeProblem(parsed.problem), 'en') : '';

describe('dates', () => {
  it.each([
    ['2026-12-21', ['today', 'this monday', '21 Dec']],
    ['2026-12-22', ['Tomorrow', 'tue', '1d']],
    ['2026-12-24', ['in 3 days', '3 days from now', 'in three days', 'thurs']],
    ['2026-12-25', ['friday', 'on Fri', 'the 25th']],
    ['2026-12-28', ['monday', 'next monday', 'next week', 'in a week']],
    ['2027-01-04', ['2w', 'in a fortnight', 'Mon 4 Jan']],
    ['2027-01-14', ['14 Jan', 'Jan 14th 2027', 'January 14, 2027', '14th of January', '2027-01-14', '2027/1/14']],
    ['2027-01-14', ['14/1', '1/14', '14.01.2027', '14.1.', '1/14/27', '14-Jan-2027', '2027年1月14日', '1月14日']],
    ['2027-02-21', ['in 2 months']],
    ['2027-03-03', ['3/3']],
    ['2028-02-29', ['29 Feb']],
  ])('reads %s from %j', (date, texts) => {
    for (const text of texts) expect(parseDate(text, TODAY), text).toEqual({ day: Date.parse(date) / DAY_MS });
  });

  it.each([
    ['03/04', 'Type 3 Apr or 4 Mar'],
    ['03.04.2027', 'Type 3 Apr 2027 or 4 Mar 2027'],
    ['31 April', 'There is no 31 April'],
    ['2027-02-29', 'There is no 29 February 2027'],
    ['2027-13-01', 'no month 13'],
    ['Tue 4 Jan', 'is a Monday'],
    ['5', 'in 5 days'],
    ['in 99999999999999999999 years', '100 years'],
    ['soon', 'Try tomorrow'],
  ])('says what to type instead of %s', (text, words) => {
    expect(explanation(parseDate(text, TODAY))).toContain(words);
  });

  it('reads back any coming date that it shows', () => {
    for (let day = TODAY; day < TODAY + 800; day++)
      expect(parseDate(localizePlain(formatDay(day, TODAY), 'en'), TODAY)).toEqual({ day });
  });
});

describe('times of day', () => {
  it.each([
    ['08:00', ['8', '8am', '8 A.M.', '08:00', '0800', 'at 8', "8 o'clock"]],
    ['20:00', ['8pm', '20', '20h', '8 in the evening']],
    ['20:30', ['20:30', '8:30 pm', '20.30', '20h30', '2030', '２０：３０']],
    ['00:00', ['12am', 'midnight', '24:00']],
    ['12:00', ['12pm', 'noon', '12']],
  ])('reads %s from %j', (time, texts) => {
    for (const text of texts) {
      const parsed = parseTime(text);
      expect('minutes' in parsed && formatTime(parsed.minutes), text).toBe(time);
    }
  });

  it.each(['25:00', '8:60', '13pm', '-1', 'later', ''])('refuses %j', (text) => {
    expect(explanation(parseTime(text))).toContain('20:30');
  });
});

describe('time zones', () => {
  it.each([
    ['Europe/Berlin', ['berlin', 'München', 'Germany', 'europe/berlin', 'CET']],
    ['America/Los_Angeles', ['San Francisco', 'Seattle', 'America/Los Angeles', 'PST']],
    ['America/New_York', ['Portland, Maine', 'NYC', 'Boston']],
    ['America/Sao_Paulo', ['São Paulo', 'sao paulo']],
    ['Asia/Kolkata', ['Mumbai', 'India', 'asia/kolkata']],
    ['UTC+5:30', ['+5:30', 'UTC+05:30', 'gmt +5.5', '+0530', '21:07', '9:09 pm']],
    ['UTC-8', ['utc-8', '−8', '7:37', '7am']],
    ['UTC+9', ['0:36']],
    ['UTC', ['utc', 'GMT', '+0', '15:37']],
  ])('reads %s from %j', (zone, texts) => {
    for (const text of texts) expect(parseZone(text, NOW), text).toEqual({ zone });
  });

  it.each([
    ['Birmingham', 'Birmingham, Alabama'],
    ['USA', 'more than one time zone'],
    ['IST', 'India'],
    ['UTC+25', 'UTC+14'],
    ['5', 'UTC+5'],
    ['Atlantis', 'a big city near you'],
  ])('says what to type instead of %s', (text, words) => {
    expect(explanation(parseZone(text, NOW))).toContain(words);
  });
});

it('gives a usable value or a problem for any text', () => {
  const texts = fc.oneof(fc.string(), fc.string({ unit: fc.constantFrom(...'0123 /.:+-', 'jan', 'pm', 'utc', 'w') }));
  fc.assert(
    fc.property(texts, (text) => {
      const [date, time, zone] = [parseDate(text, TODAY), parseTime(text), parseZone(text, NOW)];
      if ('day' in date) expect(Number.isInteger(date.day)).toBe(true);
      if ('minutes' in time) expect(time.minutes).toBeLessThan(24 * 60);
      if ('zone' in zone) expect(Math.abs(dayOf(NOW, zone.zone) - TODAY)).toBeLessThanOrEqual(1);
    }),
    { seed: 2, numRuns: 500 },
  );
});
