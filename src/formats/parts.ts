import type { Note } from '../lib/notes/note.ts';
import { safeFileName } from './file-name.ts';
import type { MediaFile } from './format.ts';

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

/** Ends the name of one part of a split file. An import leaves it out of the deck's name. */
export const PART_MARK = /\.part\d+of\d+$/;

/** Parts are aimed a little under the limit, as sizes can only be guessed before they are written. */
const HEADROOM = 1.15;

export function partName(name: string, extension: string, index: number, count: number): string {
  return safeFileName(name, count > 1 ? `part${index + 1}of${count}.${extension}` : extension);
}

/** The files that these notes refer to, each once. */
export function mediaOf(notes: readonly Note[], files: ReadonlyMap<string, MediaFile>): MediaFile[] {
  return [...new Set(notes.flatMap((note) => note.media.flatMap(({ hash }) => files.get(hash) ?? [])))];
}

export interface Splitting<Item, Part> {
  /** About how much room an item takes. */
  weigh: (item: Item) => number;
  write: (items: Item[]) => Part | Promise<Part>;
  /** A part's size as a multiple of what is allowed. */
  fullness: (part: Part, items: Item[]) => number;
  /** The parts to give for one item that is too large even alone. */
  cutDown: (item: Item) => Promise<Part[]>;
}

/** Writes items in their order, in as many parts as it takes for each to fit. */
export async function writeInParts<Item, Part>(items: Item[], splitting: Splitting<Item, Part>): Promise<Part[]> {
  const whole = await splitting.write(items);
  const fullness = splitting.fullness(whole, items);
  if (fullness <= 1 || items.length === 0) return [whole];
  if (items.length === 1) return splitting.cutDown(items[0] as Item);
  const parts: Part[] = [];
  for (const some of divide(items, Math.ceil(fullness * HEADROOM), splitting.weigh)) {
    parts.push(...(await writeInParts(some, splitting)));
  }
  return parts;
}

/** Runs of about equal weight: always at least two, and none empty. */
function divide<Item>(items: Item[], count: number, weigh: (item: Item) => number): Item[][] {
  const weights = items.map(weigh);
  const share = weights.reduce((sum, weight) => sum + weight) / count;
  const runs: Item[][] = [];
  let filled = Infinity;
  items.forEach((item, index) => {
    const weight = weights[index] ?? 0;
    const lastChance = runs.length === 1 && index === items.length - 1;
    if (filled + weight / 2 > share || lastChance) {
      runs.push([]);
      filled = 0;
    }
    runs.at(-1)?.push(item);
    filled += weight;
  });
  return runs;
}
