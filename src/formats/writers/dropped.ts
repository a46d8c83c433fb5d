import type { MediaRef, Note } from '../../lib/notes/note.ts';
import { type Localizable, t } from '../../protocol/phrase.ts';
import type { DeckExport, Written } from '../format.ts';

/** What a format that holds only the cards' text leaves behind. */
export function droppedFromText({ notes }: DeckExport): Localizable[] {
  const has = (kind: MediaRef['kind']): boolean => notes.some((note) => note.media.some((ref) => ref.kind === kind));
  const studied = notes.some((note) => note.progress?.some((card) => card.due !== undefined || card.suspended));
  return [
    has('image') && t('export-dropped-pictures'),
    has('audio') && t('export-dropped-audio'),
    studied && t('export-dropped-progress'),
  ].filter((item) => item !== false);
}

/** What any of these files left out, with each item once. */
export function uniqueDropped(files: readonly Pick<Written, 'dropped'>[]): Localizable[] {
  const items = files.flatMap(({ dropped }) => dropped);
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

/**
 * A side's text. One that has only a picture or a sound gets a marker such as `[picture: a.png]`, so that it is not
 * empty. The marker is never translated, since an import matches notes by it.
 */
export function sideText(note: Note, side: MediaRef['side']): string {
  if (note[side] || (note.kind === 'cloze' && side === 'back')) return note[side];
  const refs = note.media.filter((ref) => ref.side === side);
  return refs.map(({ kind, name }) => `[${kind === 'image' ? 'picture' : kind}: ${name}]`).join(' ');
}
