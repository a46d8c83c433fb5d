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

const MAX_NAME_LENGTH = 80;
const MAX_HOURS_BEHIND = 12;
const MAX_HOURS_AHEAD = 14;
const OFFSET_STEP_MINUTES = 15;

/** Each maps to a region with its daylight saving, since people type EST in summer too. */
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

/* eslint-disable deckhand/no-sentences -- These are names that `parseZone` accepts. */
const AMBIGUOUS_ABBREVIATIONS = new Map([
  ['ist', ['India', 'Ireland', 'Israel']],
  ['cst', ['Chicago', 'China']],
]);
/* eslint-enable deckhand/no-sentences */

/** Hours ahead of UTC. Offsets such as +14 and -10 show the same time, so only the more populous one is listed. */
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

/** A zone as it is shown: "America/New York". */
export const zoneName = (zone: string): string => zone.replaceAll('_', ' ');

/** A time zone from a city, region or country, an IANA name, an offset, or the time on the user's clock. */
export function parseZone(text: string, now: number): ParsedZone {
  const typed = text.normalize('NFKC').replace(/[−–]/g, '-').trim();
  const key = placeKey(typed);
  if (key === '' || typed.length > MAX_NAME_LENGTH) return { problem: { code: 'unreadable-zone' } };
  if (/^\d{1,2}$/.test(typed)) return { problem: { code: 'offset-or-hour', typed } };
  const places = AMBIGUOUS_ABBREVIATIONS.get(key);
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
  if (
    size > (sign === '-' ? MAX_HOURS_BEHIND : MAX_HOURS_AHEAD) * 60 ||
    size % OFFSET_STEP_MINUTES !== 0 ||
    Number(minutes) > 59
  ) {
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
  const localTime = time.minutes * MINUTE_MS + minutesMs;
  const gap = (hours: number): number => {
    const apart = Math.abs(((now + hours * HOUR_MS) % DAY_MS) - localTime);
    return Math.min(apart, DAY_MS - apart);
  };
  const nearest = CLOCK_OFFSETS.reduce((best, hours) => (gap(hours) < gap(best) ? hours : best));
  return { zone: fixedZone(nearest * HOUR_MS) };
}

/** The name that `Intl` has for a zone, or undefined if it does not know the zone. */
function canonicalZone(zone: string): string | undefined {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone: zone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

function ianaName(text: string): string | undefined {
  const name = text.replaceAll(' ', '_');
  const known = name.includes('/') ? canonicalZone(name) : undefined;
  if (!known || known.toLowerCase() === name.toLowerCase()) return known;
  // Intl answers Europe/Kyiv with Europe/Kiev. The user's own name for the place is the one to show.
  return name.toLowerCase().replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase());
}

/** The share of the population of all places with a name that one zone needs. Below it, the user is asked which. */
const CLEAR_MAJORITY = 0.75;
const MAX_SUGGESTIONS = 3;
const HALF_YEAR_MS = 182 * DAY_MS;
// eslint-disable-next-line deckhand/no-sentences -- These begin the identifiers of zones.
const IANA_AREAS = ['Europe', 'Asia', 'America', 'Africa', 'Australia', 'Pacific', 'Atlantic', 'Indian'];

function fromPlace(name: string, now: number): ParsedZone {
  const groups = groupByOffsets(findPlaces(name), now);
  const totalPopulation = groups.reduce((sum, { population }) => sum + population, 0);
  const [first] = groups;
  if (first && first.population >= totalPopulation * CLEAR_MAJORITY) return { zone: first.zone };
  const zone = IANA_AREAS.map((region) => ianaName(`${region}/${placeKey(name)}`)).find(Boolean);
  if (zone) return { zone };
  if (!first) return { problem: { code: 'unknown-place' } };
  return { problem: { code: 'ambiguous-place', places: groups.slice(0, MAX_SUGGESTIONS).map(({ label }) => label) } };
}

/**
 * Groups places that have the same offset both now and in half a year. Each group is returned as its largest place with
 * the whole group's population, the most populous first.
 */
function groupByOffsets(places: Place[], now: number): Place[] {
  const groups = new Map<string, Place>();
  const usable = new Set([...new Set(places.map(({ zone }) => zone))].filter(canonicalZone));
  for (const place of places.filter(({ zone }) => usable.has(zone))) {
    const offsets = `${offsetAt(now, place.zone)} ${offsetAt(now + HALF_YEAR_MS, place.zone)}`;
    const largest = groups.get(offsets);
    if (largest) largest.population += place.population;
    else groups.set(offsets, { ...place });
  }
  return [...groups.values()].sort((a, b) => b.population - a.population);
}
