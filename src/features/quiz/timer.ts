import { setTimeout } from 'node:timers/promises';
import type { Timer, Services } from '../../engine/services.ts';
import { Housekeeper } from '../account/timer.ts';
import { moveGroup } from './rounds.ts';
import { QuizMaster } from './runner.ts';

/** A tick waits this long for the jobs that it began, and then leaves them to finish alone. */
const PATIENCE_MS = 500;

export function quizzesInBackground(services: Services): Timer {
  const master = new QuizMaster(services);
  const housekeeper = new Housekeeper(services);
  return {
    async tick() {
      const jobs = [...(await master.startDue()), ...housekeeper.startDue()];
      if (jobs.length > 0) await Promise.race([Promise.all(jobs), setTimeout(PATIENCE_MS, undefined, { ref: false })]);
    },
    async notify(event) {
      if (event.kind !== 'moved' || event.from === event.to) return;
      const from = { platform: event.platform, groupId: event.from };
      await services.store.transaction([], (tx) => moveGroup(tx, from, event.to, services.clock()));
    },
    async idle() {
      await master.idle();
      await housekeeper.idle();
    },
  };
}
