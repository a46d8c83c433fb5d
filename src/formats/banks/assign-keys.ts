import { groupBy } from '../../lib/arrays.ts';
import type { Key, KeyItem } from './key.ts';
import { hasPlainOptions, type Question, readTail, textOf } from './question.ts';

/** Divides a list where its numbering starts again. */
function groupsOf<T>(
  items: T[],
  restarts: (item: T, seen: Map<number | undefined, T>) => boolean,
  numberOf: (item: T) => number | undefined,
): T[][] {
  const groups: T[][] = [];
  const seen = new Map<number | undefined, T>();
  for (const item of items) {
    if (groups.length === 0 || restarts(item, seen)) {
      groups.push([]);
      seen.clear();
    }
    groups.at(-1)?.push(item);
    seen.set(numberOf(item), item);
  }
  return groups;
}

/** Gives each part of a key its part of the questions, where there is only one way to do so. */
function pairUp(keyParts: KeyItem[][], parts: Question[][]): (Question[] | undefined)[] {
  if (keyParts.length === parts.length) return parts;
  const withOptions = parts.filter((part) => part.some(hasPlainOptions));
  if (keyParts.length === withOptions.length) return withOptions;
  const bySize = groupBy(parts, (part) => part.length);
  const keysBySize = groupBy(keyParts, (part) => part.length);
  return keyParts.map(({ length }) =>
    bySize.get(length)?.length === 1 && keysBySize.get(length)?.length === 1 ? bySize.get(length)?.[0] : undefined,
  );
}

function answer(question: Question, { value, more }: KeyItem): void {
  const { statements, remarks } = readTail(more);
  // The item may repeat the question, with the answer on a line below.
  if (statements.length > 0) question.statements.push(...statements);
  else question.statements.push(value || textOf(more.slice(0, 1)));
  question.remarks.push(statements.length > 0 || value ? remarks.join('\n') : textOf(more.slice(1)));
}

/** Adds each key's answers to the questions above it. Returns the answers that fit no question. */
export function assignKeys(keys: Key[], questions: Question[]): KeyItem[] {
  const unmatched: KeyItem[] = [];
  const numberOf = ({ number }: { number?: number }): number | undefined => number;
  const aboveKeys: { above: Question[]; items: KeyItem[] }[] = [];
  let next = 0;
  for (const { items, entries } of keys) {
    const from = next;
    while ((questions[next]?.first.line.number ?? Infinity) < (entries[0]?.line.number ?? 0)) next++;
    // Keys that follow each other are parts of one.
    if (next > from || aboveKeys.length === 0) aboveKeys.push({ above: questions.slice(from, next), items: [] });
    for (const item of items) aboveKeys.at(-1)?.items.push(item);
  }
  for (const { above, items } of aboveKeys) {
    const isNumbered = above.some(({ number }) => number !== undefined);
    // Questions with no numbers can only be counted, so their count must be the key's.
    if (!isNumbered && above.length === items.length) above.forEach((question, at) => (question.number = at + 1));
    const numbered = above.filter(({ number }) => number !== undefined);
    const parts = groupsOf(numbered, ({ number }) => number === 1, numberOf);
    const keyParts = groupsOf(
      items,
      ({ number }, seen) => seen.has(number) && (number === 1 || seen.keys().next().value === number),
      numberOf,
    );
    // A short key may be followed by one with explanations.
    const paired = parts.length === 1 && keyParts.length === 2 ? [parts[0], parts[0]] : pairUp(keyParts, parts);
    for (const [at, keyPart] of keyParts.entries()) {
      const byNumber = groupBy(paired[at] ?? [], numberOf);
      for (const item of keyPart) {
        const [question, twin] = byNumber.get(item.number) ?? [];
        if (question && !twin) answer(question, item);
        else unmatched.push(item);
      }
    }
  }
  return unmatched;
}
