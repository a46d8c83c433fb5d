import type { AccountHooks } from '../../engine/account-hooks.ts';
import { deleteAllRows, moveAllRows, moveRowsOfIdentity } from '../../store/queries/account-rows.ts';
import { eraseQuiz } from './erase.ts';
import { changeHost, quizzesOnDecksOf } from './queries/quizzes.ts';
import { questions, quizzes, scores, votes } from './schema.ts';
import { lockDeckOwner } from './state.ts';

export const accountHooks: AccountHooks = {
  async onRetire(tx, account) {
    await lockDeckOwner(tx, account);
    await deleteAllRows(tx, scores, { account });
  },
  // These get short transactions of their own. In the long one that erases the rest, they would block running quizzes.
  async beforeErase(store, account) {
    await store.transaction([], (tx) => changeHost(tx, { account, to: null }));
    for (const quiz of await quizzesOnDecksOf(store.unlockedReader, { account })) await eraseQuiz(store, quiz);
  },
  async onLink({ kept, retired }) {
    const move = { account: retired.account.id, to: kept.account.id };
    for (const table of [scores, votes, quizzes, questions]) await moveAllRows(kept.tx, table, move);
    await changeHost(kept.tx, move);
  },
  async onUnlink(tx, leaving, to) {
    for (const table of [scores, votes]) await moveRowsOfIdentity(tx, table, { ...leaving, to });
  },
};
