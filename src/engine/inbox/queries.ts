import { and, eq, isNotNull, lt, lte, max, ne, type SQL, sql } from 'drizzle-orm';
import { int, type Placeholders, text } from '../../store/params.ts';
import { assignments, db, query } from '../../store/query.ts';
import { tables } from '../../store/tables.ts';

const { inbox } = tables;

const EVENT = { source: text, key: text };
const PROCESS = { source: text, owner: text };

const theEvent = (p: Placeholders<'source' | 'key'>): SQL | undefined =>
  and(eq(inbox.source, p.source), eq(inbox.key, p.key));

const waiting = (p: Placeholders<'source'>): SQL | undefined =>
  and(eq(inbox.source, p.source), isNotNull(inbox.payload));

const ofOthers = (p: Placeholders<'source' | 'owner'>): SQL | undefined => and(waiting(p), ne(inbox.owner, p.owner));

const expired = (p: Placeholders<'source' | 'owner' | 'expiredBy'>): SQL | undefined =>
  and(ofOthers(p), lte(inbox.leaseUntil, p.expiredBy));

/** When the last of the other processes' leases ends, unless it is renewed. */
export const lastOtherLease = query(PROCESS, (p) =>
  db
    .select({ until: max(inbox.leaseUntil) })
    .from(inbox)
    .where(ofOthers(p)),
);

export const anyExpiredEvent = query({ ...PROCESS, expiredBy: int }, (p) =>
  db.select({ key: inbox.key }).from(inbox).where(expired(p)).limit(1),
);

export const claimExpiredEvents = query({ ...PROCESS, expiredBy: int, until: int }, (p) =>
  db
    .update(inbox)
    .set(assignments({ owner: p.owner, leaseUntil: p.until }))
    .where(expired(p))
    .returning(),
);

export const renewLeases = query({ ...PROCESS, until: int }, (p) =>
  db
    .update(inbox)
    .set(assignments({ leaseUntil: p.until }))
    .where(and(waiting(p), eq(inbox.owner, p.owner))),
);

export const countAttempt = query(EVENT, (p) =>
  db
    .update(inbox)
    .set({ attempts: sql`${inbox.attempts} + 1` })
    .where(theEvent(p)),
);

export const clearEventPayload = query(EVENT, (p) =>
  db.update(inbox).set({ payload: null, sender: '' }).where(theEvent(p)),
);

export const deleteEvent = query(EVENT, (p) => db.delete(inbox).where(theEvent(p)));

export const anyOldEvent = query({ before: int }, (p) =>
  db.select({ key: inbox.key }).from(inbox).where(lt(inbox.receivedAt, p.before)).limit(1),
);

export const deleteOldInboxEvents = query({ before: int }, (p) =>
  db.delete(inbox).where(lt(inbox.receivedAt, p.before)),
);
