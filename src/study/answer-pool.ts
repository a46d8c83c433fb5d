import type { Collection } from '../collection/collection.ts';
import { cardSides, ordinals } from '../lib/notes/card-sides.ts';
import { searchKey } from '../lib/notes/normalize.ts';
import { makeNote, type Note } from '../lib/notes/note.ts';
import { noteSidesBefore, noteSidesFrom, noteSidesLike } from '../store/queries/study-cards.ts';
import type { QuestionAndAnswer } from './distractors.ts';
import { shuffled } from './random.ts';

const DEFAULT_SIZE = 120;
const MAX_PATTERN_LENGTH = 200;
const MAX_MATCHES = 50;
const MAX_DECKS = 8;
const CLOZES_PER_NOTE = 5;
/** How far from a note, in ids, its deck is searched for a text. That is about 5,000 cards each way. */
const SEARCH_RADIUS = 10_000;

export interface PoolOptions {
  /** The note to sample around, as its neighbours are the most like it. Without it: a random place. */
  near?: number;
  /** About how many notes. */
  size?: number;
  /** For a reverse card: the other notes' sides are swapped too. */
  reverse?: boolean;
}

/** A stored row has its `answers` as JSON. */
type Sides = Pick<Note, 'kind' | 'front' | 'back'> & { answers?: string[] | string | null };

export function questionsOfNote(sides: Sides, reverse = false): QuestionAndAnswer[] {
  const { kind, front, back, answers } = sides;
  // Joined, several right options would stand out among other answers.
  if (answers && !reverse) {
    return (typeof answers === 'string' ? (JSON.parse(answers) as string[]) : answers).map((answer) => ({
      front,
      answer,
    }));
  }
  if (kind !== 'cloze') return [reverse ? { front: back, answer: front } : { front, answer: back }];
  const note = makeNote({ kind, front, back });
  return ordinals(note)
    .slice(0, CLOZES_PER_NOTE)
    .map((ord) => cardSides(note, ord));
}

async function randomNoteId({ tx, account, random }: Collection, deck: number): Promise<number> {
  const params = { account: account.id, deck, limit: 1 };
  const [first] = await noteSidesFrom(tx, { ...params, from: 0 });
  const [last] = await noteSidesBefore(tx, { ...params, from: account.nextId });
  return first && last ? first.id + Math.floor(random() * (last.id - first.id)) : 0;
}

/** A sample of these decks' questions and answers, at a cost that does not depend on their size. */
export async function answerPool(
  collection: Collection,
  deckIds: readonly number[],
  { near, size = DEFAULT_SIZE, reverse }: PoolOptions = {},
): Promise<QuestionAndAnswer[]> {
  const { tx, account, random } = collection;
  const decks = shuffled(deckIds, random).slice(0, MAX_DECKS);
  const share = Math.ceil(size / decks.length);
  const notes: Sides[] = [];
  for (const deck of decks) {
    const params = { account: account.id, deck, from: near ?? (await randomNoteId(collection, deck)) };
    const later = await noteSidesFrom(tx, { ...params, limit: share });
    const earlier = await noteSidesBefore(tx, {
      ...params,
      limit: Math.max(Math.ceil(share / 2), share - later.length),
    });
    notes.push(...earlier, ...later.slice(0, share - earlier.length));
  }
  return notes.flatMap((note) => questionsOfNote(note, reverse)).filter(({ answer }) => answer !== '');
}

/** Cards in a note's deck that contain a text. A sample of a large deck could miss them. */
export async function cardsContaining(
  { tx, account }: Collection,
  note: { id: number; deck: number },
  text: string,
  reverse: boolean,
): Promise<QuestionAndAnswer[]> {
  const pattern = `%${searchKey(text.slice(0, MAX_PATTERN_LENGTH).toWellFormed()).replace(/[%\\]/g, '_')}%`;
  const range = { low: note.id - SEARCH_RADIUS, high: note.id + SEARCH_RADIUS };
  const notes = await noteSidesLike(tx, {
    account: account.id,
    deck: note.deck,
    ...range,
    pattern,
    limit: MAX_MATCHES,
  });
  return notes.flatMap((found) => questionsOfNote(found, reverse));
}
