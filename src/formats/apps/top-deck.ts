import { makeNote } from '../../lib/notes/note.ts';
import type { Rating } from '../../lib/notes/rating.ts';
import type { FileNote } from '../format.ts';
import { asCount, asList, asRecord, asText, isRecord, type UnknownRecord } from '../unknown-record.ts';
import { fromDecks, type JsonApp } from './app.ts';

const CARD_KEYS = new Set(['question', 'answer', 'totalRating', 'numberOfAttempts', 'tags', 'tagged']);

const decksOf = (value: unknown): UnknownRecord[] => asList(asRecord(value).decks ?? value).map(asRecord);
const cardsOf = (deck: UnknownRecord): UnknownRecord[] => asList(deck.cards).map(asRecord);

/** TopDeck's export of one deck, and its save file. Look-alikes with more in their cards are read as lists. */
export const topDeck: JsonApp = {
  format: 'topdeck',
  recognises(value) {
    const decks = decksOf(value);
    const fits = (card: UnknownRecord): boolean =>
      'numberOfAttempts' in card || Object.keys(card).every((key) => CARD_KEYS.has(key));
    return (
      decks.length > 0 &&
      decks.every((deck) => Array.isArray(deck.cards) && deck.cards.every((card) => isRecord(card) && fits(card)))
    );
  },
  read: (value) =>
    fromDecks(decksOf(value).map((deck) => ({ name: asText(deck.name), notes: cardsOf(deck).map(readCard) }))),
};

function readCard(card: UnknownRecord): FileNote {
  const tags = asList(card.tags ?? card.tagged).map(asText);
  const note = makeNote({ front: asText(card.question), back: asText(card.answer), tags });
  const reps = asCount(card.numberOfAttempts);
  if (!reps) return note;
  return { ...note, progress: [{ ord: 0, reps, lastRating: ratingOf((asCount(card.totalRating) ?? 0) / reps) }] };
}

/** TopDeck's difficulty runs from 1, easy, to 5, hard. */
function ratingOf(difficulty: number): Rating {
  if (difficulty < 2) return 4;
  if (difficulty < 3.5) return 3;
  return difficulty < 4.5 ? 2 : 1;
}
