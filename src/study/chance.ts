/** A copy in random order. */
export function shuffled<T>(items: readonly T[], random: () => number): T[] {
  const copy = [...items];
  for (let last = copy.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [copy[last], copy[other]] = [copy[other] as T, copy[last] as T];
  }
  return copy;
}

/** From 0 up to 1: it looks random, and is always the same for the same two whole numbers. */
export function scatter(first: number, second: number): number {
  let bits = Math.imul(first, 0x9e3779b1) ^ Math.imul(second + 1, 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

const ROUNDS = 4;

/** Where a shuffle of the numbers below `size` puts one of them, without making the shuffle: a Feistel network. */
export function permuted(index: number, size: number, seed: number): number {
  const side = Math.ceil(Math.sqrt(size));
  let [row, column] = [Math.floor(index / side), index % side];
  for (let round = 0; round < ROUNDS; round++) {
    [row, column] = [column, (row + Math.floor(scatter(column, seed + round) * side)) % side];
  }
  const place = row * side + column;
  return place < size ? place : permuted(place, size, seed);
}
