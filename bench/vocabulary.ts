import { seeded } from '../test/support/random.ts';

const SYLLABLES = 'ba ce di fo gu ha je ki lo mu na pe qui ro su ta ve wi xo zu ár én ol um'.split(' ');

/** Made-up cards of the usual size: a question of about 25 characters, which is unique, and an answer of about 35. */
export function vocabulary(count: number): { front: string; back: string }[] {
  const random = seeded(count);
  const syllable = (): string => SYLLABLES[Math.floor(random() * SYLLABLES.length)]!;
  const words = (length: number): string =>
    Array.from({ length }, () => syllable() + syllable() + syllable()).join(' ');
  return Array.from({ length: count }, (_, index) => ({ front: `${words(3)} ${index}?`, back: words(5) }));
}

export function csvFile(count: number): Buffer {
  const lines = vocabulary(count).map(({ front, back }) => `${front},${back}\n`);
  return Buffer.from(`Question,Answer\n${lines.join('')}`);
}
