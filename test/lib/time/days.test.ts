import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DAY_MS } from '../../../src/lib/notes/progress.ts';
import { dayOf, dayStart } from '../../../src/lib/time/days.ts';

const day = (date: string) => Date.parse(date) / DAY_MS;

describe("a user's date", () => {
  it.each([
    ['UTC', '2027-01-14', '2027-01-14T04:00Z'],
    ['UTC+5:30', '2027-01-14', '2027-01-13T22:30Z'],
    ['UTC-8', '2027-01-14', '2027-01-14T12:00Z'],
    ['Asia/Kathmandu', '2027-01-14', '2027-01-13T22:15Z'],
    ['Europe/Berlin', '2027-03-27', '2027-03-27T03:00Z'],
    ['Europe/Berlin', '2027-03-28', '2027-03-28T02:00Z'],
    ['America/New_York', '2027-11-06', '2027-11-06T08:00Z'],
    ['America/New_York', '2027-11-07', '2027-11-07T09:00Z'],
    // Here the clocks jump to 04:00 in spring, and back from it in autumn.
    ['Europe/Helsinki', '2027-03-28', '2027-03-28T01:00Z'],
    ['Europe/Helsinki', '2027-10-31', '2027-10-31T02:00Z'],
  ])('in %s rolls over to %s at %s', (zone, date, moment) => {
    const rollover = Date.parse(moment);
    expect(dayStart(day(date), zone)).toBe(rollover);
    expect([dayOf(rollover - 1, zone), dayOf(rollover, zone)]).toEqual([day(date) - 1, day(date)]);
  });

  it('holds every moment between its start and the next', () => {
    const zones = fc.constantFrom('Australia/Lord_Howe', 'Pacific/Apia', 'America/Santiago', 'Africa/Casablanca');
    fc.assert(
      fc.property(fc.integer({ min: 1e12, max: 2e12 }), zones, (at, zone) => {
        const today = dayOf(at, zone);
        return dayStart(today, zone) <= at && at < dayStart(today + 1, zone);
      }),
      { seed: 1 },
    );
  });
});
