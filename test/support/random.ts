import { hash } from 'node:crypto';

/** A repeatable stand-in for `Math.random`. */
export function seeded(seed: number): () => number {
  let drawn = 0;
  return () => parseInt(hash('md5', `${seed} ${drawn++}`).slice(0, 12), 16) / 2 ** 48;
}
