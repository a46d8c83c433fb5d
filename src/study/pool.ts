import type { Collection } from '../collection/collection.ts';
import { faces, ordinals } from '../lib/notes/faces.ts';
import { searchKey } from '../lib/notes/fold.ts';
import { makeNote, type Note } from '../lib/notes/note.ts';
import { sidesBefore, sidesFrom, sidesLike } from '../store/queries/study-cards.ts';
import { shuffled } from './chance.ts';
import type { AskedCard } from './distractors.ts';

const MAX_DECKS = 8;
const CLOZES_PER_NOTE = 5;
/** How far from a card, in ids, its deck is searched for a text. That is about 5,000 cards each way. */
const SEARCH_REACH = 10_000;

export interface PoolOptions {
  /** The note to sample around, as its neighbours are the most like it. Without it: a random place. */
  near?: number;
  /** About how many notes. */
  size?: number;
  /** For a card that is asked back to front: the others are then turned round too. */
  reverse?: boolean;
}

type Sides = Pick<Note, 'kind' | 'front' | 'back'>;

export function askedCards(sides: Sides, reverse = false): AskedCard[] {
  const { kind, front, back } = sides;
  if (kind !== 'cloze') return [reverse ? { front: back, answer: front } : { front, answer: back }];
  const note = makeNote({ kind, front, back });
  return ordinals(note)
    .slice(0, CLOZES_PER_NOTE)
    .map((ord) => faces(note, ord));
}

async function randomPlace({ tx, account, random }: Collection, deck: number): Promise<number> {
  const params = { account: account.id, deck, limit: 1 };
  const [first] = await sidesFrom(tx, { ...params, from: 0 });
  const [last] = await sidesBefore(tx, { ...params, from: account.nextId });
  return first && last ? first.id + Math.floor(random() * (last.id - first.id)) : 0;
}

/** Questions and answers from these decks, at a cost that does not grow with them. */
export async function answerPool(
  collection: Collection,
  deckIds: readonly number[],
  { near, size = 120, reverse }: PoolOptions = {},
): Promise<AskedCard[]> {
  const { tx, account, random } = collection;
  const decks = shuffled(deckIds, random).slice(0, MAX_DECKS);
  const share = Math.ceil(size / decks.length);
  const notes: Sides[] = [];
  for (const deck of decks) {
    const params = { account: account.id, deck, from: near ?? (await randomPlace(collection, deck)) };
    const later = await sidesFrom(tx, { ...params, limit: share });
    const earlier = await sidesBefore(tx, { ...params, limit: Math.max(Math.ceil(share / 2), share - later.length) });
    notes.push(...earlier, ...later.slice(0, share - earlier.length));
  }
  return notes.flatMap((note) => askedCards(note, reverse)).filter(({ answer }) => answer !== '');
}

/** Cards of a note's deck that hold a text, which a sample of a large deck would miss. */
export async function cardsHolding(
  { tx, account }: Collection,
  note: { id: number; deck: number },
  text: string,
  reverse: boolean,
): Promise<AskedCard[]> {
  const pattern = `%${searchKey(text.slice(0, 200).toWellFormed()).replace(/[%\\]/g, '_')}%`;
  const reach = { low: note.id - SEARCH_REACH, high: note.id + SEARCH_REACH };
  const notes = await sidesLike(tx, { account: account.id, deck: note.deck, ...reach, pattern, limit: 50 });
  return notes.flatMap((found) => askedCards(found, reverse));
}
