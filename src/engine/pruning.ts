import type { Collection } from '../collection/collection.ts';
import { pruneEvents, pruneMedia } from '../collection/prune.ts';
import { DAY_MS } from '../lib/notes/progress.ts';
import { accountsAfter } from '../store/queries/pruning.ts';
import { pruneStudy } from '../study/prune.ts';
import type { Registry } from './command.ts';
import { pruneJobs } from './jobs/stored.ts';
import { type Services, type Timer, withAccounts } from './services.ts';

/** At a tick a second, this gets through more than a million accounts a day. */
const ACCOUNTS_PER_TICK = 15;
/** How far back answers are pruned. Older ones were pruned by earlier daily runs. */
const ANSWER_DAYS_READ = 60;
const FIRST_RUN_DELAY_MS = 10 * 60_000;

async function prune(collection: Collection, registry: Registry): Promise<void> {
  await pruneEvents(collection);
  await pruneJobs(collection);
  await pruneStudy(collection, collection.now - ANSWER_DAYS_READ * DAY_MS);
  for (const hooks of registry.accountHooks) await hooks.prune?.(collection);
  await pruneMedia(collection);
}

/** Visits every account once a day, a few per tick, and deletes its expired data. */
export function pruningTimer(services: Services, registry: Registry): Timer {
  let nextRunAt = services.clock() + FIRST_RUN_DELAY_MS;
  let after = 0;
  return {
    async tick() {
      if (services.clock() < nextRunAt) return;
      const accounts = await accountsAfter(services.store.unlockedReader, { after, limit: ACCOUNTS_PER_TICK });
      for (const { id } of accounts) {
        // Moving on first keeps an account that fails from stopping the round.
        after = id;
        await withAccounts(services, [id], async (collection) => collection && prune(collection, registry));
      }
      if (accounts.length === ACCOUNTS_PER_TICK) return;
      after = 0;
      nextRunAt = Math.max(nextRunAt + DAY_MS, services.clock() + FIRST_RUN_DELAY_MS);
    },
  };
}
