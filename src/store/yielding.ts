import type { Transaction } from './store.ts';

const ITEMS_PER_YIELD = 200;

/** A loop over a whole file or deck that yields to other users' work every so often. */
export async function forEachYielding<T>(tx: Transaction, items: Iterable<T>, visit: (item: T) => void): Promise<void> {
  let visited = 0;
  for (const item of items) {
    visit(item);
    if (++visited % ITEMS_PER_YIELD === 0) await tx.yieldAndMaybeCommit();
  }
}

export async function mapYielding<T, Result>(
  tx: Transaction,
  items: Iterable<T>,
  convert: (item: T) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  await forEachYielding(tx, items, (item) => results.push(convert(item)));
  return results;
}

export async function groupYielding<T, Key>(
  tx: Transaction,
  items: Iterable<T>,
  keyOf: (item: T) => Key,
): Promise<Map<Key, T[]>> {
  const groups = new Map<Key, T[]>();
  await forEachYielding(tx, items, (item) => {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  });
  return groups;
}
