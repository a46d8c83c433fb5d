import { asc, eq } from 'drizzle-orm';
import { int, text } from '../../store/params.ts';
import { db, forAccount, query } from '../../store/query.ts';
import { shares } from './schema.ts';

export const shareWithCode = query({ code: text }, (p) => db.select().from(shares).where(eq(shares.code, p.code)));

export const sharesOfAccount = query({ account: int }, (p) =>
  db.select().from(shares).where(forAccount(shares, p.account)).orderBy(asc(shares.deck), asc(shares.code)),
);

export const deleteShares = query({ account: int, deck: int }, (p) =>
  db.delete(shares).where(forAccount(shares, p.account, eq(shares.deck, p.deck))),
);
