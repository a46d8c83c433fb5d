import { and, asc, count, desc, eq, gt, lt, lte, ne, type SQL, sql } from 'drizzle-orm';
import { Rating } from '../../lib/notes/rating.ts';
import { int, type Placeholders } from '../../store/params.ts';
import { db, forAccount, query } from '../../store/query.ts';
import { tables } from '../../store/tables.ts';

const { cards, reviews, sessions } = tables;

/** A page of an account's answers, by their times. */
const PAGE = { account: int, after: int, until: int };

const inPage = (p: Placeholders<'account' | 'after' | 'until'>, ...conditions: SQL[]): SQL | undefined =>
  forAccount(reviews, p.account, gt(reviews.at, p.after), lte(reviews.at, p.until), ...conditions);

/** The time of the last answer in the page that follows `after`. Gives no row if that page is the final one. */
export const endOfPage = query({ account: int, after: int, size: int }, (p) =>
  db
    .select({ at: reviews.at })
    .from(reviews)
    .where(forAccount(reviews, p.account, gt(reviews.at, p.after)))
    .orderBy(asc(reviews.at))
    .limit(1)
    .offset(p.size),
);

const isReview = eq(reviews.kind, 'review');
const totals = {
  day: reviews.day,
  answers: count(),
  durationMs: sql<number>`sum(${reviews.durationMs})`,
  reviews: sql<number>`count(*) filter (where ${isReview})`,
  recalled: sql<number>`count(*) filter (where ${and(isReview, gt(reviews.rating, Rating.Again))})`,
};

export const totalsByDay = query(PAGE, (p) => db.select(totals).from(reviews).where(inPage(p)).groupBy(reviews.day));

/** Grouped by each card's current deck, so that a moved card's history counts towards its new deck. */
export const totalsByDayAndDeck = query(PAGE, (p) =>
  db
    .select({ ...totals, deck: cards.deck })
    .from(reviews)
    .innerJoin(cards, and(eq(cards.account, reviews.account), eq(cards.id, reviews.card)))
    .where(inPage(p))
    .groupBy(reviews.day, cards.deck),
);

export const scheduledAnswers = query(PAGE, (p) =>
  db
    .select({ card: reviews.card, day: reviews.day, rating: reviews.rating, kind: reviews.kind })
    .from(reviews)
    .where(inPage(p, ne(reviews.kind, 'practice')))
    .orderBy(asc(reviews.at), asc(reviews.card)),
);

export const sessionsBefore = query({ account: int, before: int, limit: int }, (p) =>
  db
    .select()
    .from(sessions)
    .where(forAccount(sessions, p.account, lt(sessions.id, p.before)))
    .orderBy(desc(sessions.id))
    .limit(p.limit),
);
