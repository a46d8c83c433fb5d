import { eq, lt, sql } from 'drizzle-orm';
import { int } from '../../store/params.ts';
import { db, forAccount, query } from '../../store/query.ts';
import { modelConsents, modelTotals, modelUsage } from './schema.ts';

export const consentOfAccount = query({ account: int }, (p) =>
  db.select().from(modelConsents).where(forAccount(modelConsents, p.account)),
);

export const usageOfAccount = query({ account: int, day: int }, (p) =>
  db
    .select()
    .from(modelUsage)
    .where(forAccount(modelUsage, p.account, eq(modelUsage.day, p.day))),
);

export const totalOfDay = query({ day: int }, (p) => db.select().from(modelTotals).where(eq(modelTotals.day, p.day)));

export const addToUsage = query({ account: int, day: int, tokens: int }, (p) =>
  db
    .update(modelUsage)
    .set({ tokens: sql`${modelUsage.tokens} + ${p.tokens}` })
    .where(forAccount(modelUsage, p.account, eq(modelUsage.day, p.day))),
);

export const addToTotal = query({ day: int, tokens: int }, (p) =>
  db
    .update(modelTotals)
    .set({ tokens: sql`${modelTotals.tokens} + ${p.tokens}` })
    .where(eq(modelTotals.day, p.day)),
);

export const deleteTotalsBefore = query({ day: int }, (p) => db.delete(modelTotals).where(lt(modelTotals.day, p.day)));

export const lastUsageOfAccount = query({ account: int }, (p) =>
  db.select().from(modelUsage).where(forAccount(modelUsage, p.account)),
);
