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

export interface Splitter<Item, Part> {
  /** Roughly how many bytes an item takes. */
  estimateSize: (item: Item) => number;
  write: (items: Item[]) => Part | Promise<Part>;
  /** A part's size as a multiple of what is allowed. */
  fillRatio: (part: Part, items: Item[]) => number;
  /** The parts to give for one item that is too large even alone. */
  splitOversized: (item: Item) => Promise<Part[]>;
}

/** Writes items in their order, in as many parts as it takes for each to fit. */
export async function writeInParts<Item, Part>(items: Item[], splitter: Splitter<Item, Part>): Promise<Part[]> {
  const whole = await splitter.write(items);
  const fillRatio = splitter.fillRatio(whole, items);
  if (fillRatio <= 1 || items.length === 0) return [whole];
  if (items.length === 1) return splitter.splitOversized(items[0] as Item);
  const parts: Part[] = [];
  for (const run of divide(items, Math.ceil(fillRatio * HEADROOM), splitter.estimateSize)) {
    parts.push(...(await writeInParts(run, splitter)));
  }
  return parts;
}

/** Runs of about equal size: always at least two, and none empty. */
function divide<Item>(items: Item[], count: number, estimateSize: (item: Item) => number): Item[][] {
  const sizes = items.map(estimateSize);
  const share = sizes.reduce((sum, size) => sum + size) / count;
  const runs: Item[][] = [];
  let filled = Infinity;
  items.forEach((item, index) => {
    const size = sizes[index] ?? 0;
    const mustSplit = runs.length === 1 && index === items.length - 1;
    if (filled + size / 2 > share || mustSplit) {
      runs.push([]);
      filled = 0;
    }
    runs.at(-1)?.push(item);
    filled += size;
  });
  return runs;
}
