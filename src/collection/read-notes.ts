import { caseKey } from '../lib/notes/normalize.ts';
import { type IdBatch, runInBatches } from '../store/id-batches.ts';
import { cardsOfNotes, notesOfDeckAfter, notesWithIds, notesWithKey } from '../store/queries/notes.ts';
import type { Reader } from '../store/store.ts';
import type { Collection } from './collection.ts';
import { type Card, noteFromRow, questionKey, type StoredNote } from './note-rows.ts';

const PAGE_SIZE = 500;

/** Oldest first. Ids of deleted notes are skipped. */
export function notesById({ tx, account }: Collection, ids: Iterable<number>): Promise<StoredNote[]> {
  const read = async (reader: Reader, params: { account: number; ids: IdBatch }): Promise<StoredNote[]> =>
    (await notesWithIds(reader, params)).map(noteFromRow);
  return runInBatches(tx, read, ids, { account: account.id });
}

/** The notes of one deck without its sub-decks, oldest first. */
export async function notesOfDeck({ tx, account }: Collection, deck: number): Promise<StoredNote[]> {
  const notes: StoredNote[] = [];
  for (;;) {
    const rows = await notesOfDeckAfter(tx, {
      account: account.id,
      deck,
      after: notes.at(-1)?.id ?? 0,
      limit: PAGE_SIZE,
    });
    notes.push(...rows.map(noteFromRow));
    if (rows.length < PAGE_SIZE) return notes;
    await tx.yieldAndMaybeCommit();
  }
}

/** The notes of a deck that ask this question, ignoring case. */
export async function notesWithQuestion(
  { tx, account }: Collection,
  deck: number,
  front: string,
): Promise<StoredNote[]> {
  const rows = await notesWithKey(tx, { account: account.id, deck, key: questionKey(front) });
  return rows.filter((row) => caseKey(row.front) === caseKey(front)).map(noteFromRow);
}

/** Sorted by note, then by ordinal. */
export function cardsOf({ tx, account }: Collection, noteIds: Iterable<number>): Promise<Card[]> {
  return runInBatches(tx, cardsOfNotes, noteIds, { account: account.id });
}
