import type { MediaRef, Note } from '../../lib/notes/note.ts';
import type { DeckExport } from '../format.ts';

/** What a format that holds only the cards' text leaves behind. */
export function droppedFromText({ notes }: DeckExport): string[] {
  const has = (kind: MediaRef['kind']): boolean => notes.some((note) => note.media.some((ref) => ref.kind === kind));
  const studied = notes.some((note) => note.progress?.some((card) => card.due !== undefined || card.suspended));
  const losses = { pictures: has('image'), audio: has('audio'), progress: studied };
  return Object.entries(losses).flatMap(([name, lost]) => (lost ? [name] : []));
}

/** A side that is only a picture or a sound names it, so that the card is still a card without it. */
export function sideText(note: Note, side: MediaRef['side']): string {
  if (note[side] || (note.kind === 'cloze' && side === 'back')) return note[side];
  const refs = note.media.filter((ref) => ref.side === side);
  return refs.map(({ kind, name }) => `[${kind === 'image' ? 'picture' : kind}: ${name}]`).join(' ');
}
