import { distance } from 'fastest-levenshtein';
import { differingParts } from '../../lib/differing-parts.ts';
import { searchKey } from '../../lib/notes/normalize.ts';

const MAX_EDITS = 8;
/** Edit distance takes quadratic time, so a longer difference is not measured. */
const MAX_DIFFERENCE_LENGTH = 300;
const CHARACTERS_PER_EDIT = 6;

/** The edit distance between two questions, or `Infinity` if it is too large for a corrected typo. */
export function typoDistance(before: string, after: string): number {
  const [a, b] = [searchKey(before), searchKey(after)];
  if (Math.abs(a.length - b.length) > MAX_EDITS) return Infinity;
  const { left, right } = differingParts(a, b);
  if (left.length > MAX_DIFFERENCE_LENGTH) return Infinity;
  const transposed = left.length === 2 && right === left.charAt(1) + left.charAt(0);
  const edits = transposed ? 1 : distance(left, right);
  return edits <= editsAllowed(Math.max(a.length, b.length)) ? edits : Infinity;
}

function editsAllowed(length: number): number {
  if (length < 2) return 0;
  return length < CHARACTERS_PER_EDIT ? 1 : Math.min(MAX_EDITS, Math.max(2, Math.floor(length / CHARACTERS_PER_EDIT)));
}

/** "Is 7 prime?" and "Is 5 prime?" are two questions, however alike they look. */
export const sameNumbers = (a: string, b: string): boolean => a.replace(/\D+/g, '') === b.replace(/\D+/g, '');
