import type { Store } from '../../store/store.ts';
import { deleteQuestions, deleteQuiz, deleteVotes } from './queries/quizzes.ts';
import { lockQuiz, type Quiz } from './state.ts';

/** Deletes a quiz under its group's lock, so that no vote can be stored after it. */
export function eraseQuiz(store: Store, known: Quiz): Promise<void> {
  return store.transaction([], async (tx) => {
    await lockQuiz(tx, known);
    for (const remove of [deleteQuiz, deleteQuestions, deleteVotes]) await remove(tx, { quiz: known.id });
  });
}
