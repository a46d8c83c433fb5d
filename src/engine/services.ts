import type { Account, Collection } from '../collection/collection.ts';
import { type Dependencies, openCollection, type OpenCollection } from '../collection/open.ts';
import type { ModelClient } from '../models/client.ts';
import type { ChatEvent, Logger, MessageSender } from '../protocol/api.ts';
import type { Platform } from '../protocol/message.ts';
import { t } from '../protocol/phrase.ts';
import { Refusal } from '../protocol/refusal.ts';
import { accountById } from '../store/queries/accounts.ts';
import { AccountBusy, AccountLeaseLost, type Store } from '../store/store.ts';
import type { Workers } from '../workers/task.ts';

/** What work outside a transaction can use. A command gets it only through `later`, so transactions cannot nest. */
export interface Services extends Dependencies {
  store: Store;
  log: Logger;
  workers: Workers;
  /** The operator's language model. Ask it through `features/model`, which checks consent and the allowances. */
  model?: ModelClient;
  /** The platforms that this process serves. */
  senders: Map<Platform, MessageSender>;
}

/** Something that runs by the clock, or on an event from a platform. A tick never overlaps the one before. */
export interface Timer {
  tick?(): Promise<void>;
  notify?(event: ChatEvent): Promise<void>;
  /** Waits for what it has started and not awaited. */
  idle?(): Promise<void>;
}

/** One transaction on some accounts, outside any chat. An account that has been erased comes as `undefined`. */
export async function withAccounts<T>(
  services: Services,
  accounts: readonly number[],
  work: (...collections: (Collection | undefined)[]) => Promise<T>,
): Promise<T> {
  try {
    return await services.store.transaction(accounts, async (tx) => {
      // Read every row first: opening a collection can commit a slice, which writes our own lease into the other rows.
      const rows: (Account | undefined)[] = [];
      for (const account of accounts) rows.push((await accountById(tx, { account }))[0]);
      const opened: (OpenCollection | undefined)[] = [];
      for (const stored of rows) opened.push(stored && (await openCollection(tx, stored, services)));
      const result = await work(...opened.map((open) => open?.collection));
      for (const open of opened) await open?.close();
      return result;
    });
  } catch (error) {
    if (error instanceof AccountBusy) throw new Refusal(t('other-account-busy'));
    throw error instanceof AccountLeaseLost ? new Refusal(t('interrupted')) : error;
  }
}
