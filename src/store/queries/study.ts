import { asc, eq, gte, inArray, isNotNull, lt, and } from 'drizzle-orm';
import { db, mine, param, query } from '../query.ts';
import { tables } from '../tables.ts';

const { cards, decks, queues, reviews, sessions, views } = tables;

/** The columns of a card that an answer changes. */
export const ANSWER_COLUMNS = [
  'due',
  'stability',
  'difficulty',
  'lastDay',
  'reps',
  'lapses',
  'attempts',
  'correct',
  'lastRating',
  'answeredAt',
  'mistakeAt',
  'mistake',
] as const;

export const saveAnswered = query(() =>
  db
    .update(cards)
    .set(Object.fromEntries(ANSWER_COLUMNS.map((column) => [column, param(column)])))
    .where(mine(cards, eq(cards.id, param('id')))),
);

const theReview = mine(reviews, eq(reviews.at, param('at')), eq(reviews.card, param('card')));
const since = gte(reviews.at, param('since'));

export const beforeReview = query(() => db.select({ before: reviews.before }).from(reviews).where(theReview));

export const deleteReview = query(() => db.delete(reviews).where(theReview));

/** The cards whose schedule moved on a day, as they now stand. */
export const scheduledOn = query(() =>
  db
    .select({
      id: cards.id,
      note: cards.note,
      deck: cards.deck,
      due: cards.due,
      suspended: cards.suspended,
      kind: reviews.kind,
    })
    .from(reviews)
    .innerJoin(cards, and(eq(cards.account, reviews.account), eq(cards.id, reviews.card)))
    .where(mine(reviews, since, gte(reviews.day, param('day')), inArray(reviews.kind, ['new', 'review']))),
);

export const missesOfSession = query(() =>
  db
    .select({ card: reviews.card })
    .from(reviews)
    .where(mine(reviews, since, eq(reviews.session, param('session')), eq(reviews.rating, 1)))
    .orderBy(asc(reviews.at)),
);

export const deleteSession = query(() => db.delete(sessions).where(mine(sessions, eq(sessions.id, param('session')))));

const ofSession = eq(queues.session, param('session'));

export const queuePart = query(() =>
  db
    .select({ cards: queues.cards })
    .from(queues)
    .where(mine(queues, ofSession, eq(queues.part, param('part')))),
);

export const deleteQueue = query(() => db.delete(queues).where(mine(queues, ofSession)));

export const savePlace = query(() =>
  db
    .update(decks)
    .set({ place: param('place') })
    .where(mine(decks, eq(decks.id, param('deck')))),
);

export const queuedSessions = query(() =>
  db
    .select({ session: queues.session })
    .from(queues)
    .where(mine(queues, eq(queues.part, 0))),
);

export const statesInSession = query(() =>
  db
    .select({ state: views.state })
    .from(views)
    .where(mine(views, eq(views.name, 'study'))),
);

/** Makes the answers from `since` up to `until` final, which frees what taking them back would need. */
export const clearBefore = query(() =>
  db
    .update(reviews)
    .set({ before: null })
    .where(mine(reviews, since, lt(reviews.at, param('until')), isNotNull(reviews.before))),
);
