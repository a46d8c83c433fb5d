import { caseKey } from '../../lib/notes/normalize.ts';
import type { Column } from './columns.ts';
import { holdsLabels, holdsNumbers, isSequence } from './profile.ts';

/** Two pairs. */
const MIN_COLUMNS = 4;
/** The last pair may end early, but an emptier column holds occasional notes. */
const MIN_FILL = 0.3;
/** The two columns of a pair fill about the same rows. */
const MAX_FILL_DIFFERENCE = 0.25;
/** How much longer one column's cells may be on average than another's, when both hold the same kind of text. */
const SIMILAR_LENGTH = { factor: 1.7, extraCharacters: 2 };
const STEM_LENGTH = 3;

export interface SideBySide {
  pairs: [Column, Column][];
  /** The header or a gap shows it. Otherwise only the words do. */
  certain: boolean;
}

/** Finds a word list that is set in several pairs of columns to fill the page. */
export function findSideBySide(columns: Column[]): SideBySide | undefined {
  const used = columns.filter((column) => column.fill > 0 && !(isSequence(column) && columns.length > MIN_COLUMNS));
  if (used.length < MIN_COLUMNS || used.length % 2 !== 0 || used.some((column) => column.fill < MIN_FILL))
    return undefined;
  const pairs = used.flatMap((front, at): [Column, Column][] => {
    const back = used[at + 1];
    return at % 2 === 0 && back ? [[front, back]] : [];
  });
  const [first, ...others] = pairs;
  if (!first) return undefined;

  if (used.some(({ name }) => name !== '')) {
    const names = (pair: Column[]): string => pair.map(({ name }) => caseKey(name)).join('\t');
    return others.every((pair) => names(pair) === names(first)) ? { pairs, certain: true } : undefined;
  }
  if (used.some((column) => holdsLabels(column) || holdsNumbers(column))) return undefined;
  if (!others.every(([front, back]) => alike(front, first[0]) && alike(back, first[1]))) return undefined;
  if (pairs.some(([front, back]) => Math.abs(front.fill - back.fill) > MAX_FILL_DIFFERENCE)) return undefined;

  const apart = pairs.every(
    ([front, back], at) =>
      back.index === front.index + 1 && (at === 0 || front.index > (pairs[at - 1]?.[1].index ?? 0) + 1),
  );
  if (apart) return { pairs, certain: true };
  // Forms of one word (go, went, gone) share their first letters, and two entries of a list do not.
  const related = others.some(([front, back]) => startAlike(first[0], front) || startAlike(first[1], back));
  return related || startAlike(first[0], first[1]) ? undefined : { pairs, certain: false };
}

function alike(a: Column, b: Column): boolean {
  const [shorter, longer] = [Math.min(a.meanLength, b.meanLength), Math.max(a.meanLength, b.meanLength)];
  return a.script === b.script && longer <= shorter * SIMILAR_LENGTH.factor + SIMILAR_LENGTH.extraCharacters;
}

function startAlike(a: Column, b: Column): boolean {
  const stem = (cell = ''): string => (cell.split(' ').at(-1) ?? '').slice(0, STEM_LENGTH).toLowerCase();
  return a.cells.filter((cell, at) => stem(cell) === stem(b.cells[at])).length > a.cells.length / 2;
}
