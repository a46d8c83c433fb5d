import { ordinals } from '../notes/faces.ts';
import { deckNameOf } from './deck-name.ts';
import { safeFileName } from './file-name.ts';
import type { DeckExport, FileNote, Written } from './format.ts';
import { mediaOf, type NamedFile, partName, writeInParts } from './parts.ts';
import { sideText } from './writers/dropped.ts';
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
  dropped: string[];
  /** Pictures and sounds that no part has room for. */
  tooLarge: string[];
}

/** About what a note takes beside its text. */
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
  const parts = await writeInParts(input.notes, {
    weigh: (note) =>
      mediaOf([note], files).reduce(
        (sum, { bytes }) => sum + bytes.length,
        NOTE_BYTES + note.front.length + note.back.length,
      ),
    write,
    fullness: ({ bytes }, notes) =>
      Math.max(bytes.length / maxBytes, notes.reduce((cards, note) => cards + ordinals(note).length, 0) / maxCards),
    cutDown(note) {
      for (const file of mediaOf([note], files)) tooLarge.add(file.name);
      return write([{ ...note, front: sideText(note, 'front'), back: sideText(note, 'back'), media: [] }]);
    },
  });
  return {
    files: parts.map(({ bytes }, index) => ({
      name: partName(fileName, writer.extension, index, parts.length),
      bytes,
    })),
    dropped: [...new Set(parts.flatMap(({ dropped }) => dropped))],
    tooLarge: [...tooLarge],
  };
}
