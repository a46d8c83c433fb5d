import { DAY_MS } from '../notes/progress.ts';
import { parseTime } from './clock-time.ts';
import { fixedZone, HOUR_MS, MINUTE_MS, offsetAt } from './offset.ts';
import { findPlaces, type Place, placeKey } from './places.ts';

export type ZoneProblem =
  | { code: 'unreadable-zone' | 'no-such-offset' | 'unreadable-clock' | 'unknown-place' }
  /** A number alone, which could be an offset or the hour on the user's clock. */
  | { code: 'offset-or-hour'; typed: string }
  /** `places` are names that can be typed instead. */
  | { code: 'ambiguous-abbreviation'; abbreviation: string; places: string[] }
  | { code: 'ambiguous-place'; places: string[] };

export type ParsedZone = { zone: string } | { problem: ZoneProblem };

const LONGEST_NAME = 80;

/** People mean the region, with its daylight saving, whichever half of the year the letters name. */
const ABBREVIATIONS: [RegExp, string][] = [
  [/^(?:utc|gmt|z)$/, 'UTC'],
  [/^(?:e[sd]?t|eastern(?: time)?)$/, 'America/New_York'],
  [/^(?:cd?t|central(?: time)?)$/, 'America/Chicago'],
  [/^(?:m[sd]?t|mountain(?: time)?)$/, 'America/Denver'],
  [/^(?:p[sd]?t|pacific(?: time)?)$/, 'America/Los_Angeles'],
  [/^bst$/, 'Europe/London'],
  [/^ces?t$/, 'Europe/Berlin'],
  [/^ees?t$/, 'Europe/Athens'],
  [/^msk$/, 'Europe/Moscow'],
  [/^sgt$/, 'Asia/Singapore'],
  [/^jst$/, 'Asia/Tokyo'],
  [/^kst$/, 'Asia/Seoul'],
  [/^ae[sd]?t$/, 'Australia/Sydney'],
];

const AMBIGUOUS = new Map([
  ['ist', ['India', 'Ireland', 'Israel']],
  ['cst', ['Chicago', 'China']],
]);

/** Hours ahead of UTC. A clock cannot tell +14 from -10, so each time of day gets the offset with more people. */
const CLOCK_OFFSETS = [
  ...Array.from({ length: 24 }, (_, at) => at - 10),
  -3.5,
  -2.5,
  3.5,
  4.5,
  5.5,
  5.75,
  6.5,
  9.5,
  10.5,
];

/** A time zone from a city, region or country, an IANA name, an offset, or the time on the user's clock. */
export function parseZone(text: string, now: number): ParsedZone {
  const typed = text.normalize('NFKC').replace(/[−–]/g, '-').trim();
  const key = placeKey(typed);
  if (key === '' || typed.length > LONGEST_NAME) return { problem: { code: 'unreadable-zone' } };
  if (/^\d{1,2}$/.test(typed)) return { problem: { code: 'offset-or-hour', typed } };
  const places = AMBIGUOUS.get(key);
  if (places) return { problem: { code: 'ambiguous-abbreviation', abbreviation: key.toUpperCase(), places } };
  const zone = ABBREVIATIONS.find(([pattern]) => pattern.test(key))?.[1] ?? ianaName(typed);
  if (zone) return { zone };
  return fromOffset(typed) ?? fromClock(typed, now) ?? fromPlace(typed, now);
}

function fromOffset(text: string): ParsedZone | undefined {
  const match = /^(?:utc|gmt)? ?([+-]) ?(\d{1,2}?)(?:([.,](?:5|75))|[:.]?(\d\d))?$/i.exec(text);
  if (!match) return undefined;
  const [, sign, hours, fraction = '0', minutes = '0'] = match;
  const size = (Number(hours) + Number(fraction.replace(',', '.'))) * 60 + Number(minutes);
  if (size > (sign === '-' ? 12 : 14) * 60 || size % 15 !== 0 || Number(minutes) > 59) {
    return { problem: { code: 'no-such-offset' } };
  }
  return { zone: fixedZone((sign === '-' ? -size : size) * MINUTE_MS) };
}

function fromClock(text: string, now: number): ParsedZone | undefined {
  const clock = text.replace(/^it(?:'?s| is) /i, '');
  const time = parseTime(clock);
  if ('problem' in time) return /^\d/.test(clock) ? { problem: { code: 'unreadable-clock' } } : undefined;
  // "3pm" says nothing of the minutes, which are then taken to be those of UTC.
  const minutesMs = /\d\D? ?\d\d/.test(clock) ? 0 : now % HOUR_MS;
  const wall = time.minutes * MINUTE_MS + minutesMs;
  const gap = (hours: number): number => {
    const apart = Math.abs(((now + hours * HOUR_MS) % DAY_MS) - wall);
    return Math.min(apart, DAY_MS - apart);
  };
  const nearest = CLOCK_OFFSETS.reduce((best, hours) => (gap(hours) < gap(best) ? hours : best));
  return { zone: fixedZone(nearest * HOUR_MS) };
}

function knownAs(zone: string): string | undefined {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone: zone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

function ianaName(text: string): string | undefined {
  const name = text.replaceAll(' ', '_');
  const known = name.includes('/') ? knownAs(name) : undefined;
  if (!known || known.toLowerCase() === name.toLowerCase()) return known;
  // Intl answers Europe/Kyiv with Europe/Kiev. The user's own name for the place is the one to show.
  return name.toLowerCase().replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase());
}

/** A place needs this share of the people who go by its name, or the user is asked which is meant. */
const CLEAR_MAJORITY = 0.75;
const MAX_SUGGESTIONS = 3;
const REGIONS = ['Europe', 'Asia', 'America', 'Africa', 'Australia', 'Pacific', 'Atlantic', 'Indian'];

function fromPlace(name: string, now: number): ParsedZone {
  const clocks = byClock(findPlaces(name), now);
  const everyone = clocks.reduce((sum, { population }) => sum + population, 0);
  const [first] = clocks;
  if (first && first.population >= everyone * CLEAR_MAJORITY) return { zone: first.zone };
  const zone = REGIONS.map((region) => ianaName(`${region}/${placeKey(name)}`)).find(Boolean);
  if (zone) return { zone };
  if (!first) return { problem: { code: 'unknown-place' } };
  return { problem: { code: 'ambiguous-place', places: clocks.slice(0, MAX_SUGGESTIONS).map(({ label }) => label) } };
}

/** The largest place for each way of setting the clocks, with the people of all such places. Most people first. */
function byClock(places: Place[], now: number): Place[] {
  const clocks = new Map<string, Place>();
  const usable = new Set([...new Set(places.map(({ zone }) => zone))].filter(knownAs));
  for (const place of places.filter(({ zone }) => usable.has(zone))) {
    const offsets = `${offsetAt(now, place.zone)} ${offsetAt(now + 182 * DAY_MS, place.zone)}`;
    const largest = clocks.get(offsets);
    if (largest) largest.population += place.population;
    else clocks.set(offsets, { ...place });
  }
  return [...clocks.values()].sort((a, b) => b.population - a.population);
}
