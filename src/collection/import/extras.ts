import type { FileNote } from '../../formats/format.ts';
import { rightOptions } from '../../lib/notes/choices.ts';
import { forEachYielding } from '../../store/yielding.ts';
import type { Collection } from '../collection.ts';
import { sideKey } from '../identity.ts';
import type { StoredNote } from '../note-rows.ts';

/** The optional fields of a note, which not every format can hold. */
type Extra = 'reversed' | 'hint' | 'options' | 'tags' | 'media' | 'remark' | 'answers' | 'places';

const LISTS = ['hint', 'options', 'tags', 'media', 'remark', 'answers', 'places'] as const;

export const ALL_EXTRAS: ReadonlySet<Extra> = new Set(['reversed', ...LISTS]);

/** The extras that any of these notes has. */
export async function extrasOf({ tx }: Collection, notes: readonly FileNote[]): Promise<ReadonlySet<Extra>> {
  const extrasInFile = new Set<Extra>();
  await forEachYielding(tx, notes, (note) => {
    if (note.kind === 'reversed') extrasInFile.add('reversed');
    for (const extra of LISTS) if (note[extra]?.length) extrasInFile.add(extra);
  });
  return extrasInFile;
}

/** Copies from the stored note each extra that the file never uses, so that a file without hints does not erase them. */
export function withStoredExtras(note: FileNote, old: StoredNote, extrasInFile: ReadonlySet<Extra>): FileNote {
  const filled = { ...note };
  if (!extrasInFile.has('reversed') && old.kind === 'reversed' && note.kind === 'plain') filled.kind = 'reversed';
  if (!extrasInFile.has('hint')) filled.hint = old.hint;
  if (!extrasInFile.has('options'))
    filled.options = old.options.filter((option) => !rightOptions(note).includes(option));
  if (!extrasInFile.has('remark') && old.remark) {
    if (note.kind !== 'cloze') filled.remark = old.remark;
    else filled.back ||= old.remark;
  }
  if (!extrasInFile.has('answers') && note.back === old.back) filled.answers = old.answers;
  const hasSameOptions = note.back === old.back && filled.options.join('\0') === old.options.join('\0');
  if (!extrasInFile.has('places') && hasSameOptions) filled.places = old.places;
  if (!extrasInFile.has('tags')) filled.tags = old.tags;
  if (!extrasInFile.has('media')) {
    filled.media = old.media;
    for (const side of ['front', 'back'] as const)
      if (note[side] === sideKey(old, side, false)) filled[side] = old[side];
  }
  return filled;
}
