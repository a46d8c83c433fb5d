import { setImmediate } from 'node:timers/promises';
import type { FileNote, ParsedFile } from './format.ts';

const NOTES_PER_TURN = 5000;

/** A reading with its notes as columns, which cross from a worker several times faster than objects do. */
export interface PackedReading extends Omit<ParsedFile, 'notes'> {
  fronts: string[];
  backs: string[];
  lines: (number | undefined)[];
  /** The rest of each note that has more than two sides. */
  extras: (Partial<FileNote> | undefined)[];
}

export function packReading({ notes, ...reading }: ParsedFile): PackedReading {
  return {
    ...reading,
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
    const usual = field === 'kind' ? value === 'plain' : !value || (Array.isArray(value) && value.length === 0);
    if (!usual) (extras ??= {})[field] = value;
  }
  return extras;
}

export async function unpackReading({ fronts, backs, lines, extras, ...reading }: PackedReading): Promise<ParsedFile> {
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
    if (notes.push(Object.assign(note, extras[index])) % NOTES_PER_TURN === 0) await setImmediate();
  }
  return { ...reading, notes };
}
