import { describe, expect, it } from 'vitest';
import { DAY_MS } from '../../src/lib/notes/progress.ts';
import { localizePlain } from '../../src/protocol/localize.ts';
import type { Localizable } from '../../src/protocol/phrase.ts';
import { formatDay, formatDuration, shortInterval } from '../../src/protocol/time-phrases.ts';

const day = (date: string) => Date.parse(date) / DAY_MS;
const english = (text: Localizable) => localizePlain(text, 'en');

describe('times in words', () => {
  it('names a date, with its year only when that could be in doubt', () => {
    const dates = ['2026-12-21', '2026-12-22', '2027-01-04', '2026-02-02', '2027-12-20'];
    expect(dates.map((date) => english(formatDay(day(date), day('2026-12-21'))))).toEqual([
      'today',
      'tomorrow',
      'Mon 4 Jan',
      'Mon 2 Feb',
      expect.stringMatching(/^Mon,? 20 Dec 2027$/),
    ]);
  });

  it.each([
    [10 / 1440, '10m'],
    [1, '1d'],
    [45, '45d'],
    [61, '2mo'],
    [365, '1y'],
    [550, '1.5y'],
  ])('gives %d days as %s', (days, short) => {
    expect(english(shortInterval(days))).toBe(short);
  });

  it('gives a duration in its two largest units', () => {
    expect([0, 59_600, 200_000, 3_900_000].map(formatDuration).map(english)).toEqual([
      '0 s',
      '1 min',
      '3 min 20 s',
      '1 h 5 min',
    ]);
  });
});
