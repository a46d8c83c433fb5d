import { asc, desc, gt, isNotNull, isNull, lt, or, sql } from 'drizzle-orm';
import { db, mine, param, query } from '../query.ts';
import { tables } from '../tables.ts';

const { accounts, events, notes } = tables;

export const accountsAfter = query(() =>
  db
    .select({ id: accounts.id })
    .from(accounts)
    .where(gt(accounts.id, param('after')))
    .orderBy(asc(accounts.id))
    .limit(sql.placeholder('limit')),
);

/** The time of the command that has `skip` newer ones. */
export const oldestKeptCommand = query(() =>
  db
    .select({ at: events.at })
    .from(events)
    .where(mine(events, isNotNull(events.command)))
    .orderBy(desc(events.at))
    .limit(1)
    .offset(sql.placeholder('skip')),
);

export const deleteOldEvents = query(() =>
  db
    .delete(events)
    .where(mine(events, lt(events.at, param('before')), or(isNull(events.command), lt(events.at, param('history'))))),
);

export const mediaOfNotesAfter = query(() =>
  db
    .select({ id: notes.id, media: notes.media })
    .from(notes)
    .where(mine(notes, gt(notes.id, param('after'))))
    .orderBy(asc(notes.id))
    .limit(sql.placeholder('limit')),
);
