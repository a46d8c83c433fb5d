import { groupBy } from '../lib/arrays.ts';
import { ordinals } from '../lib/notes/card-sides.ts';
import type { Localizable } from '../protocol/phrase.ts';
import { deckNameOf } from './deck-name.ts';
import { safeFileName } from './file-name.ts';
import type { DeckExport, FileNote, MediaFile, Written } from './format.ts';
import { mediaOf, type NamedFile, partName, type Splitter, writeInParts } from './parts.ts';
import { sideText, uniqueDropped } from './writers/dropped.ts';
import { writers } from './writers/index.ts';

export type ExportFormat = keyof typeof writers;

export interface ExportInput extends DeckExport {
  format: ExportFormat;
  /** What to call the file, without its extension. */
  fileName: string;
  /** What a file may hold, so that it can be both sent and imported again. */
  maxBytes: number;
  maxCards: number;
}

export interface Exported {
  files: NamedFile[];
  /** What the format cannot hold. */
  dropped: Localizable[];
  /** Pictures and sounds that no part has room for. */
  tooLarge: string[];
}

/** Roughly how many bytes a note takes in addition to its text. */
const NOTE_BYTES = 20;

/** Writes a deck as one file, or as parts that each import alone. */
export async function writeExport(input: ExportInput): Promise<Exported> {
  const { format, fileName, now, maxBytes, maxCards } = input;
  const writer = writers[format];
  const files = new Map(input.media.map((file) => [file.hash, file]));
  // CSV leaves a deck's name to the file's, and has a column for it only where the two differ.
  const name = format === 'csv' ? deckNameOf(safeFileName(fileName, format)) : input.name;
  const write = (notes: FileNote[]): Written | Promise<Written> =>
    writer.write({ name, notes, media: mediaOf(notes, files), now });
  const tooLarge = new Set<string>();
  const byNote: Splitter<PlacedNote, Written> = {
    estimateSize: ({ note, mediaBytes }) => NOTE_BYTES + note.front.length + note.back.length + mediaBytes,
    write: (placed) => write(placed.toSorted((a, b) => a.position - b.position).map(({ note }) => note)),
    fillRatio: ({ bytes }, placed) =>
      Math.max(
        bytes.length / maxBytes,
        placed.reduce((cards, { note }) => cards + ordinals(note).length, 0) / maxCards,
      ),
    async splitOversized({ note }) {
      for (const file of mediaOf([note], files)) tooLarge.add(file.name);
      return [await write([{ ...note, front: sideText(note, 'front'), back: sideText(note, 'back'), media: [] }])];
    },
  };
  const parts = await writeInParts<PlacedNote[], Written>(groupByMedia(input.notes, files), {
    estimateSize: (group) => group.reduce((sum, placed) => sum + byNote.estimateSize(placed), 0),
    write: (groups) => byNote.write(groups.flat()),
    fillRatio: (part, groups) => byNote.fillRatio(part, groups.flat()),
    splitOversized: (group) => writeInParts(group, byNote),
  });
  return {
    files: parts.map(({ bytes }, index) => ({
      name: partName(fileName, writer.extension, index, parts.length),
      bytes,
    })),
    dropped: uniqueDropped(parts),
    tooLarge: [...tooLarge],
  };
}

interface PlacedNote {
  note: FileNote;
  /** Its index in the deck. */
  position: number;
  /** The size of the files that no note before it uses. */
  mediaBytes: number;
}

/**
 * A part holds every file that its notes use, so a file is written again for each part that they fall into. To keep
 * that rare, notes whose largest file is the same stay together, at the place of the first.
 */
function groupByMedia(notes: FileNote[], files: ReadonlyMap<string, MediaFile>): PlacedNote[][] {
  const largestFirst = (a: MediaFile, b: MediaFile): number =>
    b.bytes.length - a.bytes.length || (a.hash < b.hash ? -1 : 1);
  const placed = notes.map((note, position) => ({ note, position, mediaBytes: 0 }));
  const groups = groupBy(placed, ({ note, position }) => mediaOf([note], files).sort(largestFirst)[0] ?? position);
  const ordered = [...groups.values()];
  const counted = new Set<MediaFile>();
  for (const one of ordered.flat()) {
    for (const file of mediaOf([one.note], files)) {
      if (!counted.has(file)) one.mediaBytes += file.bytes.length;
      counted.add(file);
    }
  }
  return ordered;
}
