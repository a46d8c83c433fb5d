/** A copy in random order. */
export function shuffled<T>(items: readonly T[], random: () => number): T[] {
  const copy = [...items];
  for (let last = copy.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [copy[last], copy[other]] = [copy[other] as T, copy[last] as T];
  }
  return copy;
}

/** Hashes two integers to a number from 0 up to 1, for randomness that must be repeatable. */
export function hashToFraction(first: number, second: number): number {
  let bits = Math.imul(first, 0x9e3779b1) ^ Math.imul(second + 1, 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

const ROUNDS = 4;

/** Maps an index through a seeded permutation of the numbers below `size`, using a Feistel network. */
export function permutedIndex(index: number, size: number, seed: number): number {
  const side = Math.ceil(Math.sqrt(size));
  let [row, column] = [Math.floor(index / side), index % side];
  for (let round = 0; round < ROUNDS; round++) {
    [row, column] = [column, (row + Math.floor(hashToFraction(column, seed + round) * side)) % side];
  }
  const place = row * side + column;
  return place < size ? place : permutedIndex(place, size, seed);
}
