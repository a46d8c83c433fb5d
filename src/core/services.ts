import type { Collection } from '../collection/collection.ts';
import { openCollection, type OpenCollection, type Surroundings } from '../collection/open.ts';
import { accountById } from '../store/queries/people.ts';
import type { Store } from '../store/store.ts';
import type { Workers } from '../work/task.ts';
import type { ChatEvent, Logger, Outlet } from './api.ts';
import type { Platform } from './message.ts';

/** What work outside a transaction can use. A command gets it only through `later`, so transactions cannot nest. */
export interface Services extends Surroundings {
  store: Store;
  log: Logger;
  workers: Workers;
  /** The platforms that this process serves. */
  outlets: Map<Platform, Outlet>;
}

/** Something that runs by the clock, or on news from a platform. A tick never overlaps the one before. */
export interface Background {
  tick?(): Promise<void>;
  notify?(event: ChatEvent): Promise<void>;
  /** Waits for what it has started and not awaited. */
  idle?(): Promise<void>;
}

/** One transaction on some accounts, outside any chat. An account that has been erased comes as `undefined`. */
export function withAccounts<T>(
  services: Services,
  accounts: readonly number[],
  work: (...collections: (Collection | undefined)[]) => Promise<T>,
): Promise<T> {
  return services.store.transaction(accounts, async (tx) => {
    const opened: (OpenCollection | undefined)[] = [];
    for (const account of accounts) {
      const [stored] = await accountById(tx, { account });
      opened.push(stored && (await openCollection(tx, stored, services)));
    }
    const result = await work(...opened.map((open) => open?.collection));
    for (const open of opened) await open?.close();
    return result;
  });
}
