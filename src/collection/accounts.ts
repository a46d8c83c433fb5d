import { randomInt } from 'node:crypto';
import { bulk, insertRows } from '../store/rows.ts';
import type { Transaction } from '../store/store.ts';
import type { Row } from '../store/tables.ts';
import type { Account } from './collection.ts';
import { newDeck } from './decks.ts';
import { newCard, noteRow, type StoredNote, taggingRows } from './note-rows.ts';
import { SAMPLE_DECK_ID, SAMPLE_NOTE_COUNT, sampleDeckName, sampleNotes } from './sample-deck.ts';

export const DEFAULT_SETTINGS = {
  zone: 'UTC',
  newPerDay: 20,
  reviewsPerDay: 200,
  retention: 0.9,
  buttons: 2,
  theme: 'light',
  weights: null,
  deckOrder: 'created',
} satisfies Partial<Account>;

/** Account ids are below this, so that they are exact as JavaScript numbers and within the range of `randomInt`. */
const ACCOUNT_ID_LIMIT = 2 ** 47;

/** After the deck's id, each sample note and its card take two consecutive ids. */
const sampleNoteId = (index: number): number => SAMPLE_DECK_ID + 1 + 2 * index;

/** Makes an account for an identity that has none, with the sample deck in its language. It cannot be undone. */
export async function createAccount(
  tx: Transaction,
  identity: Omit<Row<'identities'>, 'account'>,
  now: number,
): Promise<number> {
  const accounts = bulk('accounts');
  const nextId = sampleNoteId(SAMPLE_NOTE_COUNT);
  const blank = { createdAt: now, nextId, revision: 0, writer: null, writerUntil: null, ...DEFAULT_SETTINGS };
  let account: number;
  // A random id needs no counter for processes to share, and does not reuse the id of an erased account.
  do account = randomInt(1, ACCOUNT_ID_LIMIT);
  while (
    (await accounts.insertMissing(tx, [accounts.tupleOf({ ...blank, id: account } satisfies Account)])).length === 0
  );
  await insertRows(tx, 'identities', [{ ...identity, account }]);

  const notes = sampleNotes(identity.language).map((note, index): StoredNote => ({
    ...note,
    id: sampleNoteId(index),
    deck: SAMPLE_DECK_ID,
    guid: null,
    origin: null,
    modified: now,
  }));
  const name = sampleDeckName(identity.language);
  const deck = { ...newDeck(account, SAMPLE_DECK_ID, name), noteCount: notes.length, cardCount: notes.length };
  await insertRows(tx, 'decks', [deck]);
  await insertRows(
    tx,
    'notes',
    notes.map((note) => noteRow(account, note)),
  );
  await insertRows(
    tx,
    'cards',
    notes.map((note) => newCard(account, note.id + 1, note, 0)),
  );
  await insertRows(
    tx,
    'taggings',
    notes.flatMap((note) => taggingRows(account, note)),
  );
  return account;
}
