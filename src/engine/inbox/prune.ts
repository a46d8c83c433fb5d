import { DAY_MS } from '../../lib/notes/progress.ts';
import type { Services, Timer } from '../services.ts';
import { anyOldEvent, deleteOldInboxEvents } from './queries.ts';

/** Also the delay before the first run, so a bot that was down for days replays its events before they are pruned. */
const INTERVAL_MS = 10 * 60_000;

/** Drops the rows that no process will finish: those given up on, and those of a bot that is no longer run. */
export function inboxPruning({ store, clock }: Services): Timer {
  let nextRunAt = clock() + INTERVAL_MS;
  return {
    async tick() {
      const now = clock();
      if (now < nextRunAt) return;
      nextRunAt = now + INTERVAL_MS;
      const params = { before: now - DAY_MS };
      if ((await anyOldEvent(store.unlockedReader, params)).length === 0) return;
      await store.transaction([], (tx) => deleteOldInboxEvents(tx, params));
    },
  };
}
