import { randomInt } from 'node:crypto';
import { bulk, insertRows } from '../store/rows.ts';
import type { Transaction } from '../store/store.ts';
import type { Row } from '../store/tables.ts';
import type { Account } from './collection.ts';
import { newDeck } from './decks.ts';
import { newCard, noteRow, type StoredNote, taggingRows } from './note-rows.ts';
import { SAMPLE_DECK, SAMPLE_NOTES } from './sample-deck.ts';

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

/** Makes an account for an identity that has none, with the sample deck. That is no undo step. */
export async function createAccount(
  tx: Transaction,
  identity: Omit<Row<'identities'>, 'account'>,
  now: number,
): Promise<number> {
  const accounts = bulk('accounts');
  // The deck is 1, and each note and its card take the next two ids.
  const nextId = 2 + 2 * SAMPLE_NOTES.length;
  const blank = { createdAt: now, nextId, revision: 0, writer: null, writerUntil: null, ...DEFAULT_SETTINGS };
  let account: number;
  // A random id needs no counter for processes to share, and an erased account's is never handed out again.
  do account = randomInt(1, 2 ** 47);
  while (
    (await accounts.insertMissing(tx, [accounts.tupleOf({ ...blank, id: account } satisfies Account)])).length === 0
  );
  await insertRows(tx, 'identities', [{ ...identity, account }]);

  const notes = SAMPLE_NOTES.map((note, index): StoredNote => ({
    ...note,
    id: 2 + 2 * index,
    deck: 1,
    guid: null,
    origin: null,
    modified: now,
  }));
  const deck = { ...newDeck(account, 1, SAMPLE_DECK), noteCount: notes.length, cardCount: notes.length };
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
