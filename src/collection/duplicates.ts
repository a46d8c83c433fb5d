import { caseKey } from '../lib/notes/normalize.ts';
import type { Note } from '../lib/notes/note.ts';
import { quoted, t } from '../protocol/phrase.ts';
import { Refusal } from '../protocol/refusal.ts';
import type { Collection } from './collection.ts';
import type { StoredNote } from './note-rows.ts';
import { notesWithQuestion } from './read-notes.ts';

const mediaHashes = (note: Note, side: string): string =>
  note.media.flatMap((ref) => (ref.side === side ? [ref.hash] : [])).join();

/** Equal for notes with the same question and the same answer, ignoring case. A picture is part of its side. */
export const duplicateKey = (note: Note): string =>
  [caseKey(note.front), mediaHashes(note, 'front'), caseKey(note.back), mediaHashes(note, 'back')].join('\n');

/** Refuses a duplicate of a note in its deck. Returns the notes there with the same question and another answer. */
export async function checkDuplicates(
  collection: Collection,
  note: Note & { deck: number; id?: number },
): Promise<StoredNote[]> {
  const sameQuestion = await notesWithQuestion(collection, note.deck, note.front);
  const others = sameQuestion.filter(
    (other) => other.id !== note.id && mediaHashes(other, 'front') === mediaHashes(note, 'front'),
  );
  if (others.some((other) => duplicateKey(other) === duplicateKey(note))) {
    throw new Refusal(t('card-duplicate', { question: quoted(note.front) }));
  }
  return others;
}
