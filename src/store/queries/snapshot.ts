import { asc, gt, sql } from 'drizzle-orm';
import { idBatch, inBatch } from '../id-batches.ts';
import { int } from '../params.ts';
import { db, forAccount, query } from '../query.ts';
import { tables } from '../tables.ts';

const { notes, cards, reviews, sessions } = tables;

export const guidsAfter = query({ account: int, after: int, limit: int }, (p) =>
  db
    .select({ id: notes.id, guid: notes.guid })
    .from(notes)
    .where(forAccount(notes, p.account, gt(notes.id, p.after)))
    .orderBy(asc(notes.id))
    .limit(p.limit),
);

export const reviewsAfter = query({ account: int, at: int, card: int, limit: int }, (p) =>
  db
    .select()
    .from(reviews)
    .where(forAccount(reviews, p.account, sql`(${reviews.at}, ${reviews.card}) > (${p.at}, ${p.card})`))
    .orderBy(asc(reviews.at), asc(reviews.card))
    .limit(p.limit),
);

export const reviewsAtTimes = query({ account: int, ids: idBatch }, (p) =>
  db
    .select()
    .from(reviews)
    .where(forAccount(reviews, p.account, inBatch(reviews.at, p.ids))),
);

export const sessionsAfter = query({ account: int, after: int, limit: int }, (p) =>
  db
    .select()
    .from(sessions)
    .where(forAccount(sessions, p.account, gt(sessions.id, p.after)))
    .orderBy(asc(sessions.id))
    .limit(p.limit),
);

export const cardIdsAmong = query({ account: int, ids: idBatch }, (p) =>
  db
    .select({ id: cards.id })
    .from(cards)
    .where(forAccount(cards, p.account, inBatch(cards.id, p.ids))),
);
