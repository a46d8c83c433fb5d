import { DAY_MS } from '../../lib/notes/progress.ts';
import { ModelFailure } from '../../models/model.ts';
import type { Allowance } from '../../models/settings.ts';
import { upsertRows } from '../../store/rows.ts';
import type { Reader, Transaction } from '../../store/store.ts';
import { addToTotal, addToUsage, deleteTotalsBefore, totalOfDay, usageOfAccount } from './queries.ts';
import { modelTotals, modelUsage } from './schema.ts';

/** Tokens that are counted as used until the call is settled. After a crash they stay so. */
export interface Reservation {
  account: number;
  day: number;
  tokens: number;
}

const LOCK = 'model-allowance';

/** In UTC, so that changing one's time zone starts no new day. */
export const allowanceDay = (now: number): number => Math.floor(now / DAY_MS);

export async function tokensUsed(reader: Reader, account: number, day: number): Promise<number> {
  return (await usageOfAccount(reader, { account, day }))[0]?.tokens ?? 0;
}

/** Throws a `ModelFailure` if either allowance would be exceeded. The caller holds the account's lock. */
export async function reserve(tx: Transaction, allowance: Allowance, reservation: Reservation): Promise<void> {
  const { account, day, tokens } = reservation;
  await tx.lock(LOCK);
  const own = (await tokensUsed(tx, account, day)) + tokens;
  if (own > allowance.user) throw new ModelFailure('user-allowance');
  const total = ((await totalOfDay(tx, { day }))[0]?.tokens ?? 0) + tokens;
  if (total > allowance.total) throw new ModelFailure('total-allowance');
  await upsertRows(tx, modelUsage, [{ account, day, tokens: own }]);
  await upsertRows(tx, modelTotals, [{ day, tokens: total }]);
  await deleteTotalsBefore(tx, { day: day - 1 });
}

/** Counts what was really used in place of what was reserved. It adds no row, as the account may have been erased. */
export async function settle(tx: Transaction, { account, day, tokens }: Reservation, used: number): Promise<void> {
  await tx.lock(LOCK);
  await addToUsage(tx, { account, day, tokens: used - tokens });
  await addToTotal(tx, { day, tokens: used - tokens });
}
