import type { SnapshotNote } from '../../formats/backup/snapshot.ts';
import { forEachYielding, groupYielding } from '../../store/yielding.ts';
import type { Collection } from '../collection.ts';
import type { Deck } from '../decks.ts';
import { contentKey } from '../identity.ts';
import { questionKey, type StoredNote } from '../note-rows.ts';
import { notePages } from '../read-all.ts';

/** Looking a question up costs about as much as reading this many notes in a row. */
const NOTES_PER_LOOKUP = 5;

/**
 * The notes of a deck with the same content as one of `incoming`, oldest first, and at most one for each incoming note.
 * Memory use therefore grows with the snapshot, not with the deck.
 */
export async function sameNotesIn(
  collection: Collection,
  deck: Deck,
  incoming: readonly SnapshotNote[],
  isMatched: (note: StoredNote) => boolean,
): Promise<StoredNote[]> {
  const { tx } = collection;
  const wanted = await groupYielding(tx, incoming, (note) => contentKey(note));
  const questions = new Set<string | undefined>();
  if (incoming.length * NOTES_PER_LOOKUP > deck.noteCount) questions.add(undefined);
  else await forEachYielding(tx, incoming, ({ front }) => questions.add(questionKey(front)));
  const found: StoredNote[] = [];
  for (const question of questions) {
    for await (const notes of notePages(collection, deck.id, question)) {
      for (const note of notes) if (!isMatched(note) && wanted.get(contentKey(note))?.pop()) found.push(note);
    }
    await tx.yieldAndMaybeCommit();
  }
  return found;
}
