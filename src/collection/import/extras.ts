import type { FileNote } from '../../formats/format.ts';
import { forEachYielding } from '../../store/yielding.ts';
import type { Collection } from '../collection.ts';
import { sideKey } from '../identity.ts';
import type { StoredNote } from '../note-rows.ts';

/** The parts of a note that not every format can hold. */
type Extra = 'reversed' | 'hint' | 'options' | 'tags' | 'media';

const LISTS = ['hint', 'options', 'tags', 'media'] as const;

export const ALL_EXTRAS: ReadonlySet<Extra> = new Set(['reversed', ...LISTS]);

/** The extras that any of these notes has. */
export async function extrasOf({ tx }: Collection, notes: readonly FileNote[]): Promise<ReadonlySet<Extra>> {
  const carried = new Set<Extra>();
  await forEachYielding(tx, notes, (note) => {
    if (note.kind === 'reversed') carried.add('reversed');
    for (const extra of LISTS) if (note[extra].length > 0) carried.add(extra);
  });
  return carried;
}

/** A file with no hints at all says nothing about hints, so those that the user added stay. Likewise for the rest. */
export function filledIn(note: FileNote, old: StoredNote, carried: ReadonlySet<Extra>): FileNote {
  const filled = { ...note };
  if (!carried.has('reversed') && old.kind === 'reversed' && note.kind === 'plain') filled.kind = 'reversed';
  if (!carried.has('hint')) filled.hint = old.hint;
  if (!carried.has('options')) filled.options = old.options.filter((option) => option !== note.back);
  if (!carried.has('tags')) filled.tags = old.tags;
  if (!carried.has('media')) {
    filled.media = old.media;
    for (const side of ['front', 'back'] as const)
      if (note[side] === sideKey(old, side, false)) filled[side] = old[side];
  }
  return filled;
}
