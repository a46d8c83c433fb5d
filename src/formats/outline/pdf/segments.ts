import type { Fragment, TextPage } from '../../pdf/fragments.ts';
import { BASELINE_TOLERANCE, COLUMN_GAP, DEFAULT_FONT_SIZE, MAX_GAP_AFTER_MARK } from '../../pdf/pages.ts';
import { isListMarker } from './markers.ts';

/** Fragments that follow each other on a baseline with no wide gap: a line of one column, or of one cell. */
export interface Segment extends Fragment {
  fragments: Fragment[];
}

// Distances are multiples of the font size.

/** How far a superscript or a subscript may be from the baseline of the text before it. */
const MAX_SCRIPT_SHIFT = 0.65;
/** An accent, or the lower half of a fraction, starts up to this far behind the end of the text before it. */
const MAX_OVERLAP = 1.5;
/** Sizes within this factor of each other look the same. */
const SIZE_TOLERANCE = 1.07;

export const sameSize = (a: number, b: number): boolean => Math.max(a, b) <= Math.min(a, b) * SIZE_TOLERANCE;

export const leftEdge = (boxes: { left: number }[]): number =>
  boxes.reduce((edge, { left }) => Math.min(edge, left), Infinity);

export const rightEdge = (boxes: { right: number }[]): number =>
  boxes.reduce((edge, { right }) => Math.max(edge, right), -Infinity);

export const lengthOf = (parts: { text: string }[]): number => parts.reduce((sum, { text }) => sum + text.length, 0);

/** The size that most of the characters have, to a tenth of a point. */
export function usualSize(parts: { text: string; size: number }[]): number {
  const counts = new Map<number, number>();
  let usual = DEFAULT_FONT_SIZE;
  for (const { text, size } of parts) {
    const rounded = Math.round(size * 10) / 10;
    const count = (counts.get(rounded) ?? 0) + text.length;
    counts.set(rounded, count);
    if (count > (counts.get(usual) ?? 0)) usual = rounded;
  }
  return usual;
}

/** Splits a list before each item that does not continue the group so far. */
export function groupWhile<T>(items: T[], continues: (item: T, last: T, group: T[]) => boolean): T[][] {
  const groups: T[][] = [];
  for (const item of items) {
    const group = groups.at(-1);
    const last = group?.at(-1);
    if (group && last !== undefined && continues(item, last, group)) group.push(item);
    else groups.push([item]);
  }
  return groups;
}

export function toSegment(fragments: Fragment[]): Segment {
  const text = fragments.map((fragment) => fragment.text).join(' ');
  const smallCapitals = /\p{Lu}{2}/u.test(text) && !/\p{Ll}/u.test(text);
  // Small capitals are text in the size of their initials.
  const size = smallCapitals ? fragments.reduce((most, each) => Math.max(most, each.size), 0) : usualSize(fragments);
  return {
    text,
    left: leftEdge(fragments),
    right: rightEdge(fragments),
    y: fragments.find((fragment) => sameSize(fragment.size, size))?.y ?? 0,
    size,
    fragments,
  };
}

/** Whether a fragment stands close after the last one of a group, or after a bullet that opens it. */
export function adjoins(next: Fragment, last: Fragment, group: Fragment[]): boolean {
  const maxGap = group.length === 1 && isListMarker(last.text) ? MAX_GAP_AFTER_MARK : COLUMN_GAP;
  return next.left - last.right <= Math.max(next.size, last.size) * maxGap;
}

export function segmentsOf({ fragments, width, height }: TextPage): Segment[] {
  const shown = fragments.filter(
    ({ rotated, left, right, y }) => !rotated && right >= 0 && left <= width && y >= 0 && y <= height,
  );
  return groupWhile(shown, (next, last, group) => {
    const size = Math.max(next.size, last.size);
    return (
      Math.abs(next.y - last.y) < size * MAX_SCRIPT_SHIFT &&
      next.size < last.size * 2 &&
      last.size < next.size * 2 &&
      next.left - last.right > -size * MAX_OVERLAP &&
      adjoins(next, last, group)
    );
  }).map(toSegment);
}

/** The segments that share each baseline, from the top down and from left to right. */
export function baselinesOf(segments: Segment[]): Segment[][] {
  return groupWhile(
    segments.toSorted((a, b) => a.y - b.y),
    (next, _, [first = next]) =>
      next.y - first.y < Math.min(Math.max(next.size, first.size) * BASELINE_TOLERANCE, next.size, first.size),
  ).map((row) => row.sort((a, b) => a.left - b.left));
}
