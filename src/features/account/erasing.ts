import { deleteAccount, deleteAllRows, deleteSomeRows, OWNED_TABLES } from '../../store/queries/erase.ts';
import { upsertRows } from '../../store/rows.ts';
import { AccountBusy, AccountLeaseLost, type Store, type Transaction } from '../../store/store.ts';
import type { TableName } from '../../store/tables.ts';
import { changeHost, deleteQuestions, deleteQuiz, deleteVotes, quizzesOnDecksOf } from '../quiz/queries/quizzes.ts';
import { lockQuiz, type Quiz } from '../quiz/state.ts';

/** The ways in to an account, and the ways that it reaches out. */
const CONTACTS: TableName[] = ['identities', 'shares', 'links', 'reminders', 'notices', 'scores'];

/** One row of these can be megabytes. */
const BULKY: TableName[] = ['media', 'uploads', 'jobParts', 'changes'];
const ROWS_AT_A_TIME = { bulky: 4, plain: 500 };

/** Cuts an account off at once. From this commit on it is due for erasure, which any process can finish. */
export async function retireAccount(tx: Transaction, account: number, now: number): Promise<void> {
  for (const name of CONTACTS) await deleteAllRows(tx, name, { account });
  await upsertRows(tx, 'erasures', [{ account, at: now }]);
}

/** Under its group's lock, so that no vote can slip in behind it. */
export function eraseQuiz(store: Store, known: Quiz): Promise<void> {
  return store.transaction([], async (tx) => {
    await lockQuiz(tx, known);
    for (const remove of [deleteQuiz, deleteQuestions, deleteVotes]) await remove(tx, { quiz: known.id });
  });
}

/** Deletes every row of a retired account, letting other users in as it goes. It can be run again at any point. */
export async function eraseAccount(store: Store, account: number): Promise<void> {
  // Groups wait for their quizzes' rows, so these stay out of the long transaction.
  await store.transaction([], (tx) => changeHost(tx, { account, to: null }));
  for (const quiz of await quizzesOnDecksOf(store.unlockedReader, { account })) await eraseQuiz(store, quiz);
  try {
    await store.transaction([account], (tx) => deleteOwnedRows(tx, account));
  } catch (error) {
    // Another process has the account, most likely to erase it. If not, housekeeping finds the erasure still due.
    if (!(error instanceof AccountBusy || error instanceof AccountLeaseLost)) throw error;
  }
}

async function deleteOwnedRows(tx: Transaction, account: number): Promise<void> {
  for (const name of OWNED_TABLES.filter((table) => table !== 'erasures')) {
    const limit = BULKY.includes(name) ? ROWS_AT_A_TIME.bulky : ROWS_AT_A_TIME.plain;
    while ((await deleteSomeRows(tx, name, { account, limit })).length === limit) await tx.yieldAndMaybeCommit();
  }
  await deleteAccount(tx, { account });
  await deleteAllRows(tx, 'erasures', { account });
}
