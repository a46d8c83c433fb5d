import type { Registry } from '../../engine/command.ts';
import { periodic } from '../../engine/periodic.ts';
import type { Services, Timer } from '../../engine/services.ts';
import { MINUTE_MS } from '../../lib/time/offset.ts';
import { eraseAccount } from './erasing.ts';
import { deleteExpired, pendingErasures } from './queries.ts';
import { guesses, links } from './schema.ts';

/** Finishes erasures that a crash interrupted. Repeating one that is still under way does no harm. */
export function erasureTimer(services: Services, registry: Registry): Timer {
  const { store } = services;
  return periodic(services, MINUTE_MS, async () => {
    for (const { account } of await pendingErasures(store.unlockedReader, {}))
      await eraseAccount(store, registry, account);
  });
}

/** Deletes link codes and counts of wrong guesses that have expired. */
export function expiryTimer(services: Services): Timer {
  return periodic(services, 10 * MINUTE_MS, (now) =>
    services.store.transaction([], async (tx) => {
      for (const table of [links, guesses]) await deleteExpired(tx, table, { now });
    }),
  );
}
