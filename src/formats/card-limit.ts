import { FileError } from '../protocol/refusal.ts';
import { countCards, tooManyCards } from './finish.ts';
import type { FileLimits, ParsedFile } from './format.ts';

/** Parses about `length` characters from the start of a file as if they were all of it. Undefined if it cannot. */
export type ReadPrefix = (length: number) => ParsedFile | undefined | Promise<ParsedFile | undefined>;

const FIRST_LENGTH = 65_536;
/** The largest factor by which one prefix is longer than the last, while there are too few cards to estimate from. */
const GROWTH = 8;
/** Aims a little past the estimate, so that one more prefix is usually enough. */
const OVERSHOOT = 1.05;

/**
 * More cards than this in the start of a file prove that the whole is past the limit. The margin is for a cut through
 * one long card, whose lines may then pass for cards of their own.
 */
export const conclusiveCount = ({ importCards, sideLength }: FileLimits): number => importCards + sideLength / 2;

/**
 * Refuses a file that is far past the card limit without reading all of it. Readers look at a whole text to decide what
 * its cards are, so they cannot count as they go. They are given ever longer prefixes instead, up to half of the file.
 * A file that passes here is read whole, and held to the exact limit then.
 */
export async function checkPrefix(size: number, limits: FileLimits, readPrefix: ReadPrefix): Promise<void> {
  const enough = conclusiveCount(limits);
  for (let length = FIRST_LENGTH; length <= size / 2;) {
    const cards = await cardsInPrefix(length, limits, readPrefix);
    if (cards > enough) throw tooManyCards(cards, limits, true);
    length = Math.ceil(length * nextGrowth((OVERSHOOT * enough) / cards));
  }
}

/** Jumps to the estimate once it is near. Each prefix at least doubles, so together they are shorter than the file. */
function nextGrowth(estimate: number): number {
  return estimate > 2 * GROWTH ? Math.min(GROWTH, estimate / GROWTH) : Math.max(2, estimate);
}

async function cardsInPrefix(length: number, limits: FileLimits, readPrefix: ReadPrefix): Promise<number> {
  try {
    const parsed = await readPrefix(length);
    return parsed ? countCards(parsed, limits) : 0;
  } catch (error) {
    // The cut may be the cause. A real error in the file is found again when the whole is read.
    if (error instanceof FileError) return 0;
    throw error;
  }
}
