import { FileError } from '../protocol/refusal.ts';
import { countCards, tooManyCards } from './finish.ts';
import type { FileLimits, ParsedFile } from './format.ts';

/** Reads about so many characters from the start of a file as if they were all of it. Nothing if that cannot be done. */
export type ReadStart = (length: number) => ParsedFile | undefined | Promise<ParsedFile | undefined>;

const FIRST_LENGTH = 65_536;
/** The most by which one start is longer than the last, while there are too few cards to estimate from. */
const GROWTH = 8;

/**
 * More cards than this in the start of a file prove that the whole is past the limit. The margin is for a cut through
 * one long card, whose lines may then pass for cards of their own.
 */
export const conclusiveCount = ({ importCards, sideLength }: FileLimits): number => importCards + sideLength / 2;

/**
 * Refuses a file that is far past the card limit without reading all of it. Readers weigh a whole text to decide what
 * its cards are, so they cannot count as they go. They are given ever longer starts instead, up to half of the file.
 * A file that passes here is read whole, and held to the exact limit then.
 */
export async function checkStart(size: number, limits: FileLimits, readStart: ReadStart): Promise<void> {
  const enough = conclusiveCount(limits);
  for (let length = FIRST_LENGTH; length <= size / 2;) {
    const cards = await cardsInStart(length, limits, readStart);
    if (cards > enough) throw tooManyCards(cards, limits, true);
    length = Math.ceil(length * nextGrowth((1.05 * enough) / cards));
  }
}

/** Goes straight to the estimate once it is near. Doubling at the least keeps all the starts together within the file's size. */
function nextGrowth(estimate: number): number {
  return estimate > 2 * GROWTH ? Math.min(GROWTH, estimate / GROWTH) : Math.max(2, estimate);
}

async function cardsInStart(length: number, limits: FileLimits, readStart: ReadStart): Promise<number> {
  try {
    const reading = await readStart(length);
    return reading ? countCards(reading, limits) : 0;
  } catch (error) {
    // The cut may be the cause. A fault of the file's own is found again when the whole is read.
    if (error instanceof FileError) return 0;
    throw error;
  }
}
