import { asc, eq } from 'drizzle-orm';
import { db, mine, param, query } from '../query.ts';
import { tables } from '../tables.ts';

const { shares } = tables;

export const shareWithCode = query(() =>
  db
    .select()
    .from(shares)
    .where(eq(shares.code, param('code'))),
);

export const sharesOfAccount = query(() =>
  db.select().from(shares).where(mine(shares)).orderBy(asc(shares.deck), asc(shares.code)),
);

export const deleteShares = query(() => db.delete(shares).where(mine(shares, eq(shares.deck, param('deck')))));
