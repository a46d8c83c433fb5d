import type { Collection } from '../../collection/collection.ts';
import { allDecks, type Deck, withSubdecks } from '../../collection/decks.ts';
import { contentKey, localGuids } from '../../collection/identity.ts';
import { type Card, noteFromRow, questionKey, type StoredNote } from '../../collection/note-rows.ts';
import { cardsOf } from '../../collection/read-notes.ts';
import { runInBatches } from '../../store/id-batches.ts';
import { notesWithGuidInDecks, notesWithKeyInDecks } from './queries/quizzes.ts';
import type { Question } from './state.ts';

const idsOf = (decks: Deck[]): number[] => decks.filter((deck) => deck.noteCount > 0).map((deck) => deck.id);

/** The player's own version of a question: the note itself, one with the same content, or a reworded copy. */
export async function ownNote(player: Collection, question: Question, source: string): Promise<StoredNote | undefined> {
  const { tx } = player;
  const { note, guid } = question;
  const account = player.account.id;
  const decks = await allDecks(player);
  const alike = (
    await runInBatches(tx, notesWithKeyInDecks, idsOf(decks), { account, key: questionKey(note.front) })
  ).map(noteFromRow);
  const ownGuid = localGuids(account);
  const found =
    alike.find((other) => (other.guid ?? ownGuid(other)) === guid) ??
    alike.find((other) => contentKey(other) === contentKey(note));
  const copy = decks.find((deck) => deck.origin === source);
  if (found || !copy) return found;
  const [reworded] = await runInBatches(tx, notesWithGuidInDecks, idsOf(withSubdecks(decks, copy)), { account, guid });
  return reworded && noteFromRow(reworded);
}

export async function ownCard(player: Collection, note: number, ord: number): Promise<Card | undefined> {
  return (await cardsOf(player, [note])).find((card) => card.ord === ord);
}
