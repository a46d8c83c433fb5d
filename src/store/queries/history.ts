import { and, asc, count, desc, eq, gt, lt, lte, ne, type SQL, sql } from 'drizzle-orm';
import { db, mine, param, query } from '../query.ts';
import { tables } from '../tables.ts';

const { cards, reviews, sessions } = tables;

const after = gt(reviews.at, param('after'));
const inPage = (...conditions: SQL[]): SQL | undefined =>
  mine(reviews, after, lte(reviews.at, param('until')), ...conditions);

/** When the answer that ends a page was given. There is no row on the last page. */
export const endOfPage = query(() =>
  db
    .select({ at: reviews.at })
    .from(reviews)
    .where(mine(reviews, after))
    .orderBy(asc(reviews.at))
    .limit(1)
    .offset(sql.placeholder('size')),
);

const isReview = eq(reviews.kind, 'review');
const totals = {
  day: reviews.day,
  answers: count(),
  durationMs: sql<number>`sum(${reviews.durationMs})`,
  reviews: sql<number>`count(*) filter (where ${isReview})`,
  recalled: sql<number>`count(*) filter (where ${and(isReview, gt(reviews.rating, 1))})`,
};

export const totalsByDay = query(() => db.select(totals).from(reviews).where(inPage()).groupBy(reviews.day));

/** By the deck that each card is in now, so that a card which is moved takes its history along. */
export const totalsByDayAndDeck = query(() =>
  db
    .select({ ...totals, deck: cards.deck })
    .from(reviews)
    .innerJoin(cards, and(eq(cards.account, reviews.account), eq(cards.id, reviews.card)))
    .where(inPage())
    .groupBy(reviews.day, cards.deck),
);

export const scheduledAnswers = query(() =>
  db
    .select({ card: reviews.card, day: reviews.day, rating: reviews.rating, kind: reviews.kind })
    .from(reviews)
    .where(inPage(ne(reviews.kind, 'practice')))
    .orderBy(asc(reviews.at), asc(reviews.card)),
);

export const sessionsBefore = query(() =>
  db
    .select()
    .from(sessions)
    .where(mine(sessions, lt(sessions.id, param('before'))))
    .orderBy(desc(sessions.id))
    .limit(sql.placeholder('limit')),
);
