import type { MediaFile } from '../formats/format.ts';
import type { Note } from '../notes/note.ts';
import { each } from '../store/breathing.ts';
import { reviewsAfter, sessionsAfter } from '../store/queries/snapshot.ts';
import type { Row } from '../store/tables.ts';
import { chunks, groupBy } from '../work/chunks.ts';
import type { Collection } from './collection.ts';
import type { Deck } from './decks.ts';
import { loadMedia } from './media.ts';
import type { Card, StoredNote } from './note-rows.ts';
import { cardsOf, notesOfDeck } from './read-notes.ts';

// Reading a whole deck or account, a page at a time so that other users get their turns.

const PAGE = 500;

export async function notesOfDecks(collection: Collection, decks: readonly Deck[]): Promise<StoredNote[]> {
  const notes: StoredNote[] = [];
  for (const deck of decks.filter(({ noteCount }) => noteCount > 0)) {
    await each(collection.tx, await notesOfDeck(collection, deck.id), (note) => notes.push(note));
    await collection.tx.breathe();
  }
  return notes;
}

export async function withCards<T>(
  collection: Collection,
  notes: readonly StoredNote[],
  convert: (note: StoredNote, cards: Card[]) => T,
): Promise<T[]> {
  const converted: T[] = [];
  for (const some of chunks(notes, PAGE)) {
    const ids = some.map(({ id }) => id);
    const byNote = groupBy(await cardsOf(collection, ids), (card) => card.note);
    for (const note of some) converted.push(convert(note, byNote.get(note.id) ?? []));
    await collection.tx.breathe();
  }
  return converted;
}

/** Oldest first. */
export async function eachReview({ tx, account }: Collection, visit: (review: Row<'reviews'>) => void): Promise<void> {
  for (let last: { at: number; card: number } | undefined = { at: -1, card: 0 }; last; await tx.breathe()) {
    const rows: Row<'reviews'>[] = await reviewsAfter(tx, {
      account: account.id,
      at: last.at,
      card: last.card,
      limit: PAGE,
    });
    rows.forEach(visit);
    last = rows[PAGE - 1];
  }
}

export async function allSessions({ tx, account }: Collection): Promise<Row<'sessions'>[]> {
  const sessions: Row<'sessions'>[] = [];
  for (;;) {
    const rows = await sessionsAfter(tx, { account: account.id, after: sessions.at(-1)?.id ?? 0, limit: PAGE });
    sessions.push(...rows);
    if (rows.length < PAGE) return sessions;
    await tx.breathe();
  }
}

/** The pictures and sounds that these notes refer to. */
export async function mediaOfNotes(collection: Collection, notes: readonly Note[]): Promise<MediaFile[]> {
  const names = new Map<string, string>();
  await each(collection.tx, notes, (note) => note.media.forEach(({ hash, name }) => names.set(hash, name)));
  const files: MediaFile[] = [];
  for (const [hash, name] of names) {
    const bytes = await loadMedia(collection, hash);
    if (bytes) files.push({ hash, name, bytes });
    await collection.tx.breathe();
  }
  return files;
}
