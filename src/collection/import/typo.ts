import { distance } from 'fastest-levenshtein';
import { searchKey } from '../../lib/notes/fold.ts';

const MAX_SLIPS = 8;
/** Past this, what differs is too long to be worth measuring. */
const MAX_STRETCH = 300;

/** How many slips turn one question into the other, or `Infinity` if there are too many for a corrected typo. */
export function typoDistance(before: string, after: string): number {
  const [a, b] = [searchKey(before), searchKey(after)];
  if (Math.abs(a.length - b.length) > MAX_SLIPS) return Infinity;
  const [left, right] = differingParts(a, b);
  if (left.length > MAX_STRETCH) return Infinity;
  const exchanged = left.length === 2 && right === left.charAt(1) + left.charAt(0);
  const slips = exchanged ? 1 : distance(left, right);
  return slips <= slipsAllowed(Math.max(a.length, b.length)) ? slips : Infinity;
}

function slipsAllowed(length: number): number {
  if (length < 2) return 0;
  return length < 6 ? 1 : Math.min(MAX_SLIPS, Math.max(2, Math.floor(length / 6)));
}

function differingParts(a: string, b: string): [string, string] {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a[start] === b[start]) start++;
  let end = 0;
  while (end < shorter - start && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return [a.slice(start, a.length - end), b.slice(start, b.length - end)];
}

/** "Is 7 prime?" and "Is 5 prime?" are two questions, however alike they look. */
export const sameNumbers = (a: string, b: string): boolean => a.replace(/\D+/g, '') === b.replace(/\D+/g, '');
