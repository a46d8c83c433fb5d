import { periodic, waitBriefly } from '../../engine/periodic.ts';
import type { Services, Timer } from '../../engine/services.ts';
import { DAY_MS } from '../../lib/notes/progress.ts';
import { MINUTE_MS } from '../../lib/time/offset.ts';
import { eraseQuiz } from './erase.ts';
import { quizzesBefore } from './queries/quizzes.ts';
import { moveGroup } from './rounds.ts';
import { QuizRunner } from './runner.ts';
import { RETENTION_DAYS } from './state.ts';

/** Advances quizzes to their next phase, and follows a group whose id has changed. */
export function quizTimer(services: Services): Timer {
  const runner = new QuizRunner(services);
  return {
    async tick() {
      const started = await runner.startDue();
      if (started.length > 0) await waitBriefly(Promise.all(started));
    },
    async notify(event) {
      if (event.kind !== 'moved' || event.from === event.to) return;
      const from = { platform: event.platform, groupId: event.from };
      await services.store.transaction([], (tx) => moveGroup(tx, from, event.to, services.clock()));
    },
    idle: () => runner.idle(),
  };
}

export function quizPruningTimer(services: Services): Timer {
  const { store } = services;
  return periodic(services, 10 * MINUTE_MS, async (now) => {
    const before = now - RETENTION_DAYS * DAY_MS;
    for (const quiz of await quizzesBefore(store.unlockedReader, { before })) await eraseQuiz(store, quiz);
  });
}
