import type { FontStyle } from '../../pdf/fragments.ts';
import { mostFrequent } from '../../table/table.ts';
import type { MarkedText } from '../outline.ts';
import type { Region } from './columns.ts';
import {
  adjoins,
  baselinesOf,
  groupWhile,
  leftEdge,
  lengthOf,
  rightEdge,
  type Segment,
  toSegment,
} from './segments.ts';
import { append, spell } from './spelling.ts';

export interface Cell extends MarkedText {
  left: number;
  right: number;
}

/** The region that a line stands in. */
export interface Column {
  page: number;
  left: number;
  right: number;
  aside: boolean;
}

/** A printed line of one column. */
export interface Line extends Cell {
  y: number;
  size: number;
  column: Column;
  /** Its parts between wide gaps. */
  cells: Cell[];
  /** The style that nearly all of it has. For `math`, half is enough, and it has a `name` only if all of it is in one font. */
  font: FontStyle;
  /** It opens with a raised number or sign, as a footnote does. */
  opensRaised: boolean;
}

const NEARLY_ALL = 0.9;
/** Text is justified when enough of the lines that reach this fraction of its width end at one place. */
const JUSTIFIED = { minWidth: 0.75, minLines: 3, minFraction: 0.3 };
/** A first letter this many times the size of the text is a drop cap. */
const DROP_CAP_SCALE = 2;
/** Signs and letters that are bullets when they stand alone at the start of a line, in a font of their own. */
const LETTER_BULLET = /^[o§ØüvqnlIF\p{Cc}]$/u;
/** As a multiple of the font size: wider than the space after a word. */
const BULLET_GAP = 0.45;
const BALL_SCALE = 0.8;

function withPlainBullet(segment: Segment): Segment {
  const [first, second] = segment.fragments;
  if (!first || !second) return segment;
  // Beamer sets an item's number in small type on a ball.
  const onBall =
    /^\d{1,2}$/.test(first.text) &&
    first.size < second.size * BALL_SCALE &&
    second.left - first.right > second.size * BULLET_GAP;
  if (onBall) return { ...segment, fragments: [{ ...first, text: `${first.text}.` }, ...segment.fragments.slice(1)] };
  if (!LETTER_BULLET.test(first.text.trim())) return segment;
  if (first.font === second.font || second.font?.math || second.left - first.right < second.size * BULLET_GAP)
    return segment;
  return { ...segment, fragments: [{ ...first, text: '•', font: undefined }, ...segment.fragments.slice(1)] };
}

function toLine(row: Segment[], column: Column): Line {
  const fragments = row.flatMap((segment) => segment.fragments);
  const { left, right, y, size } = toSegment(fragments);
  const cells = groupWhile(row, adjoins).map((group, at): Cell => {
    const cell = toSegment(group.flatMap((segment) => segment.fragments));
    return { ...spell(at === 0 ? withPlainBullet(cell) : cell), left: cell.left, right: cell.right };
  });
  const whole: MarkedText = { text: '', marks: [] };
  for (const cell of cells) append(whole, cell, whole.text === '' ? '' : ' ');
  const worded = fragments.filter(({ text }) => /[\p{L}\p{N}]/u.test(text));
  const has = (style: keyof FontStyle, among = worded, fraction = NEARLY_ALL): boolean =>
    lengthOf(among.filter(({ font }) => font?.[style])) > lengthOf(among) * fraction;
  const upright = worded.filter(({ font }) => !font?.math);
  const font = {
    name: fragments.every((each) => each.font?.name === fragments[0]?.font?.name)
      ? fragments[0]?.font?.name
      : undefined,
    bold: has('bold', upright),
    italic: has('italic', upright),
    monospace: has('monospace'),
    math: has('math', fragments, 0.5),
  };
  const [first] = fragments;
  const opensRaised = first !== undefined && first.size < size && first.y < y - 1;
  return { ...whole, left, right, y, size, column, cells, font, opensRaised };
}

/** Moves each large initial into the first of the lines that it stands beside. */
export function withoutDropCaps(segments: Segment[]): Segment[] {
  const moved = new Map<Segment, Segment>();
  for (const [at, cap] of segments.entries()) {
    const line = segments[at + 1];
    if (!line || !/^\p{Lu}$/u.test(cap.text) || cap.size < line.size * DROP_CAP_SCALE) continue;
    if (Math.abs(line.left - cap.right) > line.size || line.y > cap.y || line.y < cap.y - cap.size) continue;
    moved.set(cap, toSegment([{ ...cap, y: line.y, size: line.size, right: line.left }, ...line.fragments]));
  }
  return segments.flatMap((segment, at) =>
    moved.has(segments[at - 1] as Segment) ? [] : [moved.get(segment) ?? segment],
  );
}

/** Where lines wrap. In justified text, a long address or a table may stick out beyond that. */
function marginOf(segments: Segment[]): number {
  const [left, right] = [leftEdge(segments), rightEdge(segments)];
  const long = segments.filter((segment) => segment.right - left > (right - left) * JUSTIFIED.minWidth);
  const usual = mostFrequent(long.map((segment) => Math.round(segment.right))) ?? right;
  const flush = long.filter((segment) => Math.abs(segment.right - usual) <= 1);
  return flush.length >= Math.max(JUSTIFIED.minLines, long.length * JUSTIFIED.minFraction) ? usual : right;
}

export function linesOf({ segments, aside }: Region, page: number): Line[] {
  const column = { page, aside, left: leftEdge(segments), right: marginOf(segments) };
  return baselinesOf(segments)
    .map((row) => toLine(row, column))
    .filter(({ text }) => text !== '');
}
