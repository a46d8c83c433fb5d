import { and, asc, eq, gte, inArray, isNotNull, lt } from 'drizzle-orm';
import { columnParams, int, type Placeholders } from '../params.ts';
import { assignments, db, forAccount, query } from '../query.ts';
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

export const updateAnsweredCard = query(
  { account: int, id: int, ...columnParams(cards, ANSWER_COLUMNS) },
  ({ account, id, ...answered }) =>
    db
      .update(cards)
      .set(assignments(answered))
      .where(forAccount(cards, account, eq(cards.id, id))),
);

const theReview = (p: Placeholders<'account' | 'at' | 'card'>) =>
  forAccount(reviews, p.account, eq(reviews.at, p.at), eq(reviews.card, p.card));

export const undoDataOfReview = query({ account: int, at: int, card: int }, (p) =>
  db.select({ before: reviews.before }).from(reviews).where(theReview(p)),
);

export const deleteReview = query({ account: int, at: int, card: int }, (p) => db.delete(reviews).where(theReview(p)));

/** The current state of the cards that were answered as new or as reviews on `day` or later. */
export const cardsScheduledSince = query({ account: int, since: int, day: int }, (p) =>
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
    .where(
      forAccount(
        reviews,
        p.account,
        gte(reviews.at, p.since),
        gte(reviews.day, p.day),
        inArray(reviews.kind, ['new', 'review']),
      ),
    ),
);

export const missesOfSession = query({ account: int, since: int, session: int }, (p) =>
  db
    .select({ card: reviews.card })
    .from(reviews)
    .where(
      forAccount(reviews, p.account, gte(reviews.at, p.since), eq(reviews.session, p.session), eq(reviews.rating, 1)),
    )
    .orderBy(asc(reviews.at)),
);

export const deleteSession = query({ account: int, session: int }, (p) =>
  db.delete(sessions).where(forAccount(sessions, p.account, eq(sessions.id, p.session))),
);

export const queuePart = query({ account: int, session: int, part: int }, (p) =>
  db
    .select({ cards: queues.cards })
    .from(queues)
    .where(forAccount(queues, p.account, eq(queues.session, p.session), eq(queues.part, p.part))),
);

export const deleteQueue = query({ account: int, session: int }, (p) =>
  db.delete(queues).where(forAccount(queues, p.account, eq(queues.session, p.session))),
);

export const saveReviewPosition = query({ account: int, place: decks.place, deck: int }, (p) =>
  db
    .update(decks)
    .set(assignments({ place: p.place }))
    .where(forAccount(decks, p.account, eq(decks.id, p.deck))),
);

export const queuedSessions = query({ account: int }, (p) =>
  db
    .select({ session: queues.session })
    .from(queues)
    .where(forAccount(queues, p.account, eq(queues.part, 0))),
);

export const studyViewStates = query({ account: int }, (p) =>
  db
    .select({ state: views.state })
    .from(views)
    .where(forAccount(views, p.account, eq(views.name, 'study'))),
);

/** Clears the undo data of the answers from `since` up to `until`, so they can no longer be undone. */
export const clearUndoData = query({ account: int, since: int, until: int }, (p) =>
  db
    .update(reviews)
    .set({ before: null })
    .where(
      forAccount(reviews, p.account, gte(reviews.at, p.since), lt(reviews.at, p.until), isNotNull(reviews.before)),
    ),
);
