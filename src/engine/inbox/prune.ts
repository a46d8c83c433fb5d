import { DAY_MS } from '../../lib/notes/progress.ts';
import type { Services, Timer } from '../services.ts';
import { anyOldEvent, deleteOldInboxEvents } from './queries.ts';

/** The first round waits as long, so that a bot that was down for days handles its leftovers before they can go. */
const ROUND_MS = 10 * 60_000;

/** Drops the rows that no process will finish: those given up on, and those of a bot that is no longer run. */
export function inboxPruning({ store, clock }: Services): Timer {
  let roundAt = clock() + ROUND_MS;
  return {
    async tick() {
      const now = clock();
      if (now < roundAt) return;
      roundAt = now + ROUND_MS;
      const params = { before: now - DAY_MS };
      if ((await anyOldEvent(store.unlockedReader, params)).length === 0) return;
      await store.transaction([], (tx) => deleteOldInboxEvents(tx, params));
    },
  };
}
