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
 * The notes of a deck that say the same as one of `incoming`, oldest first, and no more of each than are coming in.
 * So what is held in memory grows with the snapshot, however large the deck is.
 */
export async function sameNotesIn(
  collection: Collection,
  deck: Deck,
  incoming: readonly SnapshotNote[],
  isTaken: (note: StoredNote) => boolean,
): Promise<StoredNote[]> {
  const { tx } = collection;
  const wanted = await groupYielding(tx, incoming, (note) => contentKey(note));
  const questions = new Set<string | undefined>();
  if (incoming.length * NOTES_PER_LOOKUP > deck.noteCount) questions.add(undefined);
  else await forEachYielding(tx, incoming, ({ front }) => questions.add(questionKey(front)));
  const found: StoredNote[] = [];
  for (const question of questions) {
    for await (const notes of notePages(collection, deck.id, question)) {
      for (const note of notes) if (!isTaken(note) && wanted.get(contentKey(note))?.pop()) found.push(note);
    }
    await tx.yieldAndMaybeCommit();
  }
  return found;
}
