import { fractionOf } from '../../parse-result.ts';
import { endsInStop, markerOf } from './markers.ts';
import {
  baselinesOf,
  groupWhile,
  leftEdge,
  lengthOf,
  rightEdge,
  sameSize,
  type Segment,
  usualSize,
} from './segments.ts';

/** A part of a page that is read from top to bottom. */
export interface Region {
  segments: Segment[];
  /** A sidebar, or the notes in a margin. */
  aside: boolean;
}

// Distances are multiples of the font size.

const MAX_EDGES_TRIED = 6;
const MAX_DEPTH = 5;
/** In points: a gutter is looked for this far to the left of where lines start. */
const GUTTER = 3;
/** Running text is at least this wide, and this fraction of its lines fill most of that width and end in mid-sentence. */
const FLOW = { minLines: 2, minWidth: 9, fill: 0.78, minFraction: 0.45 };
/** Anything narrower is the bullets or numbers of what stands beside it. */
const MIN_SIDE_WIDTH = 2.5;
/** A side this much narrower than the other is no column of the main text. */
const ASIDE_WIDTH = 0.62;
const SAME_BASELINE = 0.15;
/** A gap of this many times the closest line spacing starts a paragraph or a row. */
const BREAK_GAP = 1.2;
/** In a table, at least this fraction of the lines and of the breaks on one side are level with those on the other. */
const MIN_LEVEL_FRACTION = 0.7;
/** Text this far above or below all the rest of two columns belongs to neither. */
const DETACHED_GAP = 2;

/** What stands on one side of a gutter. */
interface Side {
  lines: Segment[];
  size: number;
  width: number;
  flows: boolean;
  bulleted: boolean;
  /** The lines that follow a wider gap than the others. */
  breaks: Segment[];
}

function describe(segments: Segment[]): Side {
  const rows = baselinesOf(segments);
  const lines = rows.flatMap((row) => row.slice(0, 1));
  const size = usualSize(segments);
  const width = rightEdge(segments) - leftEdge(segments);
  // Several columns may stand on this side, so a line is measured against those that start where it does.
  const first = leftEdge(lines);
  const own = lines.filter(({ left }) => left < first + size * FLOW.minWidth);
  const measure = rightEdge(own) - first;
  const wraps = ({ right, text }: Segment): boolean => right - first >= measure * FLOW.fill && !endsInStop(text);
  const gaps = lines.map(({ y }, at) => y - (lines[at - 1]?.y ?? y));
  const spacing = gaps.reduce((least, gap) => (gap >= size ? Math.min(least, gap) : least), Infinity);
  return {
    lines,
    size,
    width,
    flows: own.length >= FLOW.minLines && measure >= size * FLOW.minWidth && fractionOf(own, wraps) >= FLOW.minFraction,
    bulleted: lines.filter(({ text }) => markerOf(text)).length > 1,
    breaks: lines.filter((_, at) => (gaps[at] ?? 0) > spacing * BREAK_GAP),
  };
}

/** How many of the first lines share a baseline with one of the second. Both go from the top down. */
function countLevel(these: Segment[], those: Segment[]): number {
  let at = 0;
  return these.filter(({ y, size }) => {
    while ((those[at]?.y ?? Infinity) < y - size * SAME_BASELINE) at++;
    return (those[at]?.y ?? Infinity) <= y + size * SAME_BASELINE;
  }).length;
}

/** Whether each side is a text of its own. Otherwise the two are the cells of a table, and are read across. */
function areIndependent(left: Side, right: Side): boolean {
  const [narrow, wide] = left.width < right.width ? [left, right] : [right, left];
  if (narrow.width < narrow.size * MIN_SIDE_WIDTH) return false;
  if (left.bulleted && right.bulleted) return true;
  if ((wide.flows || wide.bulleted) && !sameSize(left.size, right.size)) return true;
  const breaks = Math.max(left.breaks.length, right.breaks.length);
  if (breaks > 1 && countLevel(left.breaks, right.breaks) >= breaks * MIN_LEVEL_FRACTION) return false;
  if (left.flows && right.flows) return true;
  const [few, many] = left.lines.length < right.lines.length ? [left, right] : [right, left];
  const level = countLevel(few.lines, many.lines) >= few.lines.length * MIN_LEVEL_FRACTION;
  if (left.flows || right.flows)
    return (
      !level ||
      (left.flows &&
        narrow.width > wide.width * ASIDE_WIDTH &&
        right.lines.length <= left.lines.length &&
        left.lines.length > FLOW.minLines * 2)
    );
  return !level && few.lines.length > 1 && (left.bulleted || right.bulleted || !sameSize(left.size, right.size));
}

/** A stretch of the page's height, with the columns that it divides into, if any. */
interface Zone {
  segments: Segment[];
  columns?: Region[];
}

function divide(segments: Segment[], gutter: number): Zone {
  const parts = [segments.filter(({ left }) => left < gutter), segments.filter(({ left }) => left >= gutter)];
  const [left, right] = parts.map((part) => (part.length > 0 ? describe(part) : undefined));
  if (!left || !right || !areIndependent(left, right)) return { segments };
  const isAside = (side: Side, other: Side): boolean =>
    side.width < other.width * ASIDE_WIDTH && (!sameSize(side.size, other.size) || !side.flows);
  const asides = [isAside(left, right), isAside(right, left)];
  const columns = parts.map((part, at) => ({ segments: part, aside: asides[at] ?? false }));
  return { segments, columns: asides[0] ? columns.reverse() : columns };
}

/** Lines that cross the gutter, such as a title or a wide caption, cut the page into zones. */
function zonesAt(rows: Segment[][], gutter: number): Zone[] {
  const crosses = (row: Segment[]): boolean => row.some(({ left, right }) => left < gutter && right > gutter);
  return groupWhile(rows, (row, last) => crosses(row) === crosses(last)).flatMap((group) => {
    if (crosses(group[0] ?? [])) return [{ segments: group.flat() }];
    // The last line of a wide paragraph and a heading over both columns may be too short to cross.
    const start = Math.max(
      0,
      group.findIndex((row) => row.some(({ left }) => left >= gutter)),
    );
    const detached = group.findLastIndex(
      ([first], at) => at <= start && first && first.y - (group[at - 1]?.[0]?.y ?? first.y) > first.size * DETACHED_GAP,
    );
    const top = Math.max(0, detached);
    // So may the heading of what follows them.
    const [above = [], last = []] = group.slice(-2);
    const [heading] = last;
    const headsNext =
      last !== rows.at(-1) &&
      last.length === 1 &&
      heading &&
      !endsInStop(heading.text) &&
      heading.y - (above[0]?.y ?? heading.y) > heading.size * DETACHED_GAP;
    const bottom = Math.max(top, group.length - (headsNext ? 1 : 0));
    return [
      { segments: group.slice(0, top).flat() },
      divide(group.slice(top, bottom).flat(), gutter),
      { segments: group.slice(bottom).flat() },
    ];
  });
}

/** Just left of the places where most lines start, apart from the leftmost. */
function likelyGutters(segments: Segment[]): number[] {
  const margin = leftEdge(segments) + usualSize(segments) * MIN_SIDE_WIDTH;
  const weights = new Map<number, number>();
  for (const { left, text } of segments) {
    if (left > margin) weights.set(Math.round(left), (weights.get(Math.round(left)) ?? 0) + text.length);
  }
  return [...weights]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MAX_EDGES_TRIED)
    .map(([edge]) => edge - GUTTER)
    .sort((a, b) => a - b);
}

/** Cuts a page at the gutter that sets most text in columns, then each part likewise. The result is in reading order. */
export function regionsOf(segments: Segment[], aside = false, depth = 0): Region[] {
  const rows = baselinesOf(segments);
  let best = { zones: [] as Zone[], length: 0 };
  for (const gutter of depth < MAX_DEPTH ? likelyGutters(segments) : []) {
    const zones = zonesAt(rows, gutter);
    const length = lengthOf(zones.flatMap((zone) => (zone.columns ? zone.segments : [])));
    if (length > best.length) best = { zones, length };
  }
  if (best.length === 0) return segments.length > 0 ? [{ segments, aside }] : [];
  return groupWhile(best.zones, (zone, last) => !zone.columns && !last.columns)
    .flatMap((group) => group[0]?.columns ?? [{ segments: group.flatMap((zone) => zone.segments), aside: false }])
    .flatMap((part) => regionsOf(part.segments, aside || part.aside, depth + 1));
}
