import { asc, desc, gt, isNotNull, isNull, lt, or } from 'drizzle-orm';
import { int } from '../params.ts';
import { db, forAccount, query } from '../query.ts';
import { tables } from '../tables.ts';

const { accounts, events, notes } = tables;

export const accountsAfter = query({ after: int, limit: int }, (p) =>
  db
    .select({ id: accounts.id })
    .from(accounts)
    .where(gt(accounts.id, p.after))
    .orderBy(asc(accounts.id))
    .limit(p.limit),
);

/** The time of the command that has `skip` newer ones. */
export const oldestKeptCommand = query({ account: int, skip: int }, (p) =>
  db
    .select({ at: events.at })
    .from(events)
    .where(forAccount(events, p.account, isNotNull(events.command)))
    .orderBy(desc(events.at))
    .limit(1)
    .offset(p.skip),
);

export const deleteOldEvents = query({ account: int, before: int, history: int }, (p) =>
  db
    .delete(events)
    .where(
      forAccount(events, p.account, lt(events.at, p.before), or(isNull(events.command), lt(events.at, p.history))),
    ),
);

export const mediaOfNotesAfter = query({ account: int, after: int, limit: int }, (p) =>
  db
    .select({ id: notes.id, media: notes.media })
    .from(notes)
    .where(forAccount(notes, p.account, gt(notes.id, p.after)))
    .orderBy(asc(notes.id))
    .limit(p.limit),
);
