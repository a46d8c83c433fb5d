import { makeNote } from '../../lib/notes/note.ts';
import { asList, asRecord, asText, type UnknownRecord } from '../unknown-record.ts';
import { fromDecks, type JsonApp } from './app.ts';

const decksOf = (value: unknown): UnknownRecord[] => asList(asRecord(value).decks).map(asRecord);
const cardsOf = (deck: UnknownRecord): UnknownRecord[] => asList(deck.cards).map(asRecord);

/** FlashSpeed's save file. */
export const flashSpeed: JsonApp = {
  format: 'flashspeed',
  recognises: (value) => decksOf(value).some((deck) => cardsOf(deck).some((card) => 'frontFace' in card)),
  read(value) {
    const decks = decksOf(value).map((deck) => ({
      name: asText(deck.name),
      notes: cardsOf(deck).map((card) => makeNote({ front: asText(card.frontFace), back: asText(card.backFace) })),
    }));
    return fromDecks(decks);
  },
};
