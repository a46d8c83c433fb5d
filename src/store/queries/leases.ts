import { and, eq } from 'drizzle-orm';
import { int } from '../params.ts';
import { assignments, db, query } from '../query.ts';
import { tables } from '../tables.ts';

const { accounts } = tables;

export const leaseOfAccount = query({ account: int }, (p) =>
  db.select({ writer: accounts.writer, until: accounts.writerUntil }).from(accounts).where(eq(accounts.id, p.account)),
);

/** Gives a row if the account exists. */
export const writeLease = query({ account: int, writer: int, until: accounts.writerUntil }, (p) =>
  db
    .update(accounts)
    .set(assignments({ writer: p.writer, writerUntil: p.until }))
    .where(eq(accounts.id, p.account))
    .returning({ account: accounts.id }),
);

/** Does nothing unless `holder` still has the lease. */
export const endLease = query({ account: int, holder: int, writer: accounts.writer }, (p) =>
  db
    .update(accounts)
    .set({ ...assignments({ writer: p.writer }), writerUntil: null })
    .where(and(eq(accounts.id, p.account), eq(accounts.writer, p.holder))),
);
