export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;

const FIXED = /^UTC(?:([+-])(\d{1,2})(?::(\d\d))?)?$/;
const NAMED_OFFSET = /GMT(?:([+-])(\d\d):(\d\d))?/;

const formats = new Map<string, Intl.DateTimeFormat>();

function toMs([, sign, hours = '0', minutes = '0']: RegExpExecArray): number {
  const size = Number(hours) * HOUR_MS + Number(minutes) * MINUTE_MS;
  return sign === '-' ? -size : size;
}

/** How far a zone's clocks are ahead of UTC, in milliseconds. A zone is an IANA name or an offset such as `UTC+5:30`. */
export function offsetAt(at: number, zone: string): number {
  const fixed = FIXED.exec(zone);
  if (fixed) return toMs(fixed);
  let format = formats.get(zone);
  if (!format) {
    format = new Intl.DateTimeFormat('en-US', { timeZone: zone, timeZoneName: 'longOffset' });
    formats.set(zone, format);
  }
  const named = NAMED_OFFSET.exec(format.format(at));
  return named ? toMs(named) : 0;
}

/** The zone that is always this far ahead of UTC. */
export function fixedZone(offsetMs: number): string {
  if (offsetMs === 0) return 'UTC';
  const minutes = Math.abs(offsetMs) / MINUTE_MS;
  const rest = minutes % 60 === 0 ? '' : `:${String(minutes % 60).padStart(2, '0')}`;
  return `UTC${offsetMs < 0 ? '-' : '+'}${Math.floor(minutes / 60)}${rest}`;
}

/**
 * The first moment at which a zone's clocks show `localTime` (a local time written as if it were UTC) or later.
 * So a time that comes twice gives the first, and one that is skipped gives the moment of the jump.
 */
export function instantOfLocalTime(localTime: number, zone: string): number {
  const byOldOffset = localTime - offsetAt(localTime - 24 * HOUR_MS, zone);
  const byNewOffset = localTime - offsetAt(localTime + 24 * HOUR_MS, zone);
  if (byOldOffset === byNewOffset) return byOldOffset;
  const reached = (at: number): boolean => at + offsetAt(at, zone) >= localTime;
  let early = Math.min(byOldOffset, byNewOffset);
  let late = Math.max(byOldOffset, byNewOffset);
  if (reached(early)) return early;
  // The clocks change between the two, so a binary search finds the moment.
  while (late - early > 1) {
    const middle = Math.floor((early + late) / 2);
    if (reached(middle)) late = middle;
    else early = middle;
  }
  return late;
}
