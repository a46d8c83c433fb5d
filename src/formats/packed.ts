import { setImmediate } from 'node:timers/promises';
import type { FileNote, ParsedFile } from './format.ts';

const NOTES_PER_YIELD = 5000;

/** A parsed file with its notes as columns, which a worker transfers several times faster than objects. */
export interface PackedFile extends Omit<ParsedFile, 'notes'> {
  fronts: string[];
  backs: string[];
  lines: (number | undefined)[];
  /** Each note's other fields, where they differ from the defaults. */
  extras: (Partial<FileNote> | undefined)[];
}

export function packFile({ notes, ...file }: ParsedFile): PackedFile {
  return {
    ...file,
    fronts: notes.map(({ front }) => front),
    backs: notes.map(({ back }) => back),
    lines: notes.map(({ line }) => line),
    extras: notes.map(extrasOf),
  };
}

function extrasOf(note: FileNote): Partial<FileNote> | undefined {
  let extras: Record<string, unknown> | undefined;
  for (const field in note) {
    if (field === 'front' || field === 'back' || field === 'line') continue;
    const value = note[field as keyof FileNote];
    const isDefault = field === 'kind' ? value === 'plain' : !value || (Array.isArray(value) && value.length === 0);
    if (!isDefault) (extras ??= {})[field] = value;
  }
  return extras;
}

export async function unpackFile({ fronts, backs, lines, extras, ...file }: PackedFile): Promise<ParsedFile> {
  const notes: FileNote[] = [];
  for (const [index, front] of fronts.entries()) {
    const back = backs[index] ?? '';
    const note: FileNote = {
      kind: 'plain',
      front,
      back,
      hint: '',
      options: [],
      tags: [],
      media: [],
      line: lines[index],
    };
    if (notes.push(Object.assign(note, extras[index])) % NOTES_PER_YIELD === 0) await setImmediate();
  }
  return { ...file, notes };
}
