import type { z } from 'zod';
import type { Collection } from '../collection/collection.ts';
import type { User } from '../protocol/message.ts';
import type { Localizable } from '../protocol/phrase.ts';
import type { Store, Transaction } from '../store/store.ts';
import type { Row } from '../store/tables.ts';

/**
 * What a feature does with its own data when something happens to a whole account. Erasing needs no hook to delete
 * rows: it empties every table that has an `account` column.
 */
export interface AccountHooks {
  /** Runs in the commit that cuts the account off. Delete here whatever lets others reach it, or lets it reach them. */
  onRetire?(tx: Transaction, account: number): Promise<void>;
  /** Runs outside any transaction, before the account's rows are deleted. After a crash it runs again. */
  beforeErase?(store: Store, account: number): Promise<void>;
  /** Runs in the last commit of a link. Whatever is not moved to the account that is kept is erased. */
  onLink?(link: AccountLink): Promise<void>;
  /** An identity leaves its account for the new account `to`. The collection stays behind. */
  onUnlink?(tx: Transaction, leaving: Row<'identities'>, to: number): Promise<void>;
  onZoneChange?(collection: Collection): Promise<void>;
  /** Runs once a day for each account, to delete what has expired. */
  prune?(collection: Collection): Promise<void>;
  backup?: BackupField;
}

export interface AccountLink {
  kept: Collection;
  retired: Collection;
  /** For each deck of the retired account, its id in the one that is kept. */
  deckIds: ReadonlyMap<number, number>;
}

/** A small JSON value that goes into every part of a backup, under a name that is then a released format. */
export interface BackupField<Value = unknown> {
  name: string;
  /** Checks the value when a backup is read. */
  type: z.ZodType<Value>;
  save(collection: Collection): Promise<Value>;
  /** Gives nothing if restoring the value would change nothing. */
  planRestore(collection: Collection, value: Value, user: User): Promise<Restoration | undefined>;
}

export interface Restoration {
  /** What the preview calls it. */
  name: Localizable;
  apply(): Promise<void>;
}
