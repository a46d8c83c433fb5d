import type { Note } from '../../lib/notes/note.ts';
import { allLanguages } from '../../protocol/catalogue.ts';
import { reviewsAfter } from '../../store/queries/snapshot.ts';
import type { Collection } from '../collection.ts';
import { allDecks, type Deck, isSubdeckOf } from '../decks.ts';
import { fullContentKey } from '../identity.ts';
import { NEW_CARD_DUE } from '../note-rows.ts';
import { cardsOf, notesOfDeck } from '../read-notes.ts';
import { SAMPLE_DECK_ID, SAMPLE_NOTE_COUNT, sampleDeckName, sampleNotes } from '../sample-deck.ts';
import { removeNotes } from '../write-notes.ts';

/** Whether this is the sample deck's text in any language, since the user's may have changed after it was made. */
function isSampleText(name: string, notes: readonly Note[]): boolean {
  const text = notes.map(fullContentKey).join();
  return allLanguages().some(
    (language) => sampleDeckName(language) === name && sampleNotes(language).map(fullContentKey).join() === text,
  );
}

/** The deck that the account began with, if it has been neither changed nor studied. */
async function untouchedSample(collection: Collection, decks: readonly Deck[]): Promise<Deck | undefined> {
  const deck = decks.find(({ id }) => id === SAMPLE_DECK_ID);
  if (deck?.noteCount !== SAMPLE_NOTE_COUNT || deck.examDay !== null) return undefined;
  if (decks.some((other) => isSubdeckOf(other, deck))) return undefined;
  const notes = await notesOfDeck(collection, deck.id);
  if (!isSampleText(deck.name, notes)) return undefined;
  const cards = await cardsOf(
    collection,
    notes.map(({ id }) => id),
  );
  return cards.every((card) => card.attempts === 0 && card.due === NEW_CARD_DUE && !card.suspended) ? deck : undefined;
}

/** Whether the account holds nothing of the user's own. */
export async function isUnused(collection: Collection): Promise<boolean> {
  const { tx, account } = collection;
  const decks = await allDecks(collection);
  if (decks.length > ((await untouchedSample(collection, decks)) ? 1 : 0)) return false;
  return (await reviewsAfter(tx, { account: account.id, at: -1, card: 0, limit: 1 })).length === 0;
}

export async function dropUntouchedSample(collection: Collection): Promise<void> {
  const deck = await untouchedSample(collection, await allDecks(collection));
  if (!deck) return;
  await removeNotes(collection, await notesOfDeck(collection, deck.id));
  await collection.journal.remove('decks', [deck]);
}
