import { asc, gt, sql } from 'drizzle-orm';
import { among, db, mine, param, query } from '../query.ts';
import { tables } from '../tables.ts';

const { notes, cards, reviews, sessions } = tables;

const limit = sql.placeholder('limit');

export const guidsAfter = query(() =>
  db
    .select({ id: notes.id, guid: notes.guid })
    .from(notes)
    .where(mine(notes, gt(notes.id, param('after'))))
    .orderBy(asc(notes.id))
    .limit(limit),
);

export const reviewsAfter = query(() =>
  db
    .select()
    .from(reviews)
    .where(mine(reviews, sql`(${reviews.at}, ${reviews.card}) > (${param('at')}, ${param('card')})`))
    .orderBy(asc(reviews.at), asc(reviews.card))
    .limit(limit),
);

export const reviewsAtTimes = query(() =>
  db
    .select()
    .from(reviews)
    .where(mine(reviews, among(reviews.at))),
);

export const sessionsAfter = query(() =>
  db
    .select()
    .from(sessions)
    .where(mine(sessions, gt(sessions.id, param('after'))))
    .orderBy(asc(sessions.id))
    .limit(limit),
);

export const cardIdsAmong = query(() =>
  db
    .select({ id: cards.id })
    .from(cards)
    .where(mine(cards, among(cards.id))),
);
