import type { MediaFile } from '../formats/format.ts';
import { chunks, groupBy } from '../lib/arrays.ts';
import type { Note } from '../lib/notes/note.ts';
import { notesWithKeyAfter } from '../store/queries/note-keys.ts';
import { notesOfDeckAfter } from '../store/queries/notes.ts';
import { reviewsAfter, sessionsAfter } from '../store/queries/snapshot.ts';
import type { Row } from '../store/tables.ts';
import { forEachYielding } from '../store/yielding.ts';
import type { Collection } from './collection.ts';
import type { Deck } from './decks.ts';
import { loadMedia } from './media.ts';
import { type Card, noteFromRow, type StoredNote } from './note-rows.ts';
import { cardsOf, notesOfDeck } from './read-notes.ts';

// Reading a whole deck or account, a page at a time, yielding between pages so that other users are not blocked.

const PAGE_SIZE = 500;
/** Smaller, since a note can be long. */
const NOTES_PAGE_SIZE = 200;

export async function notesOfDecks(collection: Collection, decks: readonly Deck[]): Promise<StoredNote[]> {
  const notes: StoredNote[] = [];
  for (const deck of decks.filter(({ noteCount }) => noteCount > 0)) {
    await forEachYielding(collection.tx, await notesOfDeck(collection, deck.id), (note) => notes.push(note));
    await collection.tx.yieldAndMaybeCommit();
  }
  return notes;
}

/** The notes of one deck, oldest first. With a `key`, only those whose question has that `questionKey`. */
export async function* notePages(
  { tx, account }: Collection,
  deck: number,
  key?: string,
): AsyncGenerator<StoredNote[]> {
  for (let after = 0; ; await tx.yieldAndMaybeCommit()) {
    const page = { account: account.id, deck, after, limit: NOTES_PAGE_SIZE };
    const rows = await (key === undefined ? notesOfDeckAfter(tx, page) : notesWithKeyAfter(tx, { ...page, key }));
    yield rows.map(noteFromRow);
    const last = rows[NOTES_PAGE_SIZE - 1];
    if (!last) return;
    after = last.id;
  }
}

/** Maps each note together with its cards, which are loaded in batches. */
export async function mapWithCards<T>(
  collection: Collection,
  notes: readonly StoredNote[],
  convert: (note: StoredNote, cards: Card[]) => T,
): Promise<T[]> {
  const converted: T[] = [];
  for (const batch of chunks(notes, PAGE_SIZE)) {
    const ids = batch.map(({ id }) => id);
    const byNote = groupBy(await cardsOf(collection, ids), (card) => card.note);
    for (const note of batch) converted.push(convert(note, byNote.get(note.id) ?? []));
    await collection.tx.yieldAndMaybeCommit();
  }
  return converted;
}

/** Oldest first. */
export async function eachReview({ tx, account }: Collection, visit: (review: Row<'reviews'>) => void): Promise<void> {
  for (let last: { at: number; card: number } | undefined = { at: -1, card: 0 }; last; await tx.yieldAndMaybeCommit()) {
    const rows: Row<'reviews'>[] = await reviewsAfter(tx, {
      account: account.id,
      at: last.at,
      card: last.card,
      limit: PAGE_SIZE,
    });
    rows.forEach(visit);
    last = rows[PAGE_SIZE - 1];
  }
}

/** Oldest first. */
export async function eachSession(
  { tx, account }: Collection,
  visit: (session: Row<'sessions'>) => void,
): Promise<void> {
  for (let after: number | undefined = 0; after !== undefined; await tx.yieldAndMaybeCommit()) {
    const rows: Row<'sessions'>[] = await sessionsAfter(tx, { account: account.id, after, limit: PAGE_SIZE });
    rows.forEach(visit);
    after = rows[PAGE_SIZE - 1]?.id;
  }
}

/** The pictures and sounds that these notes refer to. */
export async function mediaOfNotes(collection: Collection, notes: readonly Note[]): Promise<MediaFile[]> {
  const names = new Map<string, string>();
  await forEachYielding(collection.tx, notes, (note) => note.media.forEach(({ hash, name }) => names.set(hash, name)));
  const files: MediaFile[] = [];
  for (const [hash, name] of names) {
    const bytes = await loadMedia(collection, hash);
    if (bytes) files.push({ hash, name, bytes });
    await collection.tx.yieldAndMaybeCommit();
  }
  return files;
}
