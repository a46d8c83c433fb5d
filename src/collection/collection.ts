import type { Limits } from '../lib/limits.ts';
import type { Day } from '../lib/notes/progress.ts';
import type { Transaction } from '../store/store.ts';
import type { Row } from '../store/tables.ts';
import type { Journal } from './undo/journal.ts';

export type Account = Row<'accounts'>;

/** One account's data inside a transaction that holds its lock. */
export interface Collection {
  tx: Transaction;
  /** Set its fields freely: they are saved at the end if they changed. Undo leaves them alone. */
  account: Account;
  journal: Journal;
  now: number;
  today: Day;
  limits: Limits;
  /** Like `Math.random`, but tests can seed it. Not for secrets. */
  random: () => number;
}

/** The revision that the account will have when this transaction commits. */
export const revisionOf = ({ account, journal }: Collection): number => account.revision + Number(journal.changed);

/** The next id from the account's counter, which all of its tables share. */
export const newId = (collection: Collection): number => collection.account.nextId++;
