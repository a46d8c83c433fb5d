import { caseKey } from '../lib/notes/fold.ts';
import type { Note } from '../lib/notes/note.ts';
import { quoted, t } from '../protocol/phrase.ts';
import { Refusal } from '../protocol/refusal.ts';
import type { Collection } from './collection.ts';
import type { StoredNote } from './note-rows.ts';
import { notesAsking } from './read-notes.ts';

const mediaOn = (note: Note, side: string): string =>
  note.media.flatMap((ref) => (ref.side === side ? [ref.hash] : [])).join();

/** Equal for notes with the same question and the same answer, ignoring case. A picture is part of its side. */
export const repeatKey = (note: Note): string =>
  [caseKey(note.front), mediaOn(note, 'front'), caseKey(note.back), mediaOn(note, 'back')].join('\n');

/** Refuses a note that its deck already holds, and gives those that ask the same with another answer. */
export async function checkRepeats(
  collection: Collection,
  note: Note & { deck: number; id?: number },
): Promise<StoredNote[]> {
  const asking = await notesAsking(collection, note.deck, note.front);
  const others = asking.filter((other) => other.id !== note.id && mediaOn(other, 'front') === mediaOn(note, 'front'));
  if (others.some((other) => repeatKey(other) === repeatKey(note))) {
    throw new Refusal(t('card-duplicate', { question: quoted(note.front) }));
  }
  return others;
}
