import { caseKey } from '../../lib/notes/fold.ts';
import type { Column } from './columns.ts';
import { counts, holdsLabels, holdsNumbers } from './profile.ts';

export interface SideBySide {
  pairs: [Column, Column][];
  /** The header or a gap shows it. Otherwise only the words do. */
  certain: boolean;
}

/** Finds a word list that is set in several pairs of columns to fill the page. */
export function findSideBySide(columns: Column[]): SideBySide | undefined {
  const used = columns.filter((column) => column.fill > 0 && !(counts(column) && columns.length > 4));
  if (used.length < 4 || used.length % 2 !== 0 || used.some((column) => column.fill < 0.3)) return undefined;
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
  if (pairs.some(([front, back]) => Math.abs(front.fill - back.fill) > 0.25)) return undefined;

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
  return a.script === b.script && longer <= shorter * 1.7 + 2;
}

function startAlike(a: Column, b: Column): boolean {
  const stem = (cell = ''): string => (cell.split(' ').at(-1) ?? '').slice(0, 3).toLowerCase();
  return a.cells.filter((cell, at) => stem(cell) === stem(b.cells[at])).length > a.cells.length / 2;
}
