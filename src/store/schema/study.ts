import type { Rating } from '../../lib/notes/rating.ts';
import type { Kit } from './kit.ts';

/** Answers and sessions. */
export const studyTables = ({ table, primaryKey, text, int }: Kit) => ({
  /** Every answer. It outlives its card, so that deleting a deck keeps the streak and undoing that costs nothing. */
  reviews: table(
    'reviews',
    {
      account: int().notNull(),
      at: int().notNull(),
      card: int().notNull(),
      /** The card's deck and the user's day at the time. */
      deck: int().notNull(),
      day: int().notNull(),
      rating: int().$type<Rating>().notNull(),
      /**
       * `new`: the card's first. `review`: its first of a later day. `repeat`: another on the same day.
       * `practice`: one that did not move the schedule.
       */
      kind: text().$type<'new' | 'review' | 'repeat' | 'practice'>().notNull(),
      durationMs: int().notNull(),
      /** The days until it was due again. */
      interval: int().notNull(),
      /** Null for an answer that was imported or given in a quiz. */
      session: int(),
      /** JSON: the state that undoing the answer restores. Cleared once the answer is too old to undo. */
      before: text(),
    },
    (t) => [primaryKey({ columns: [t.account, t.at, t.card] })],
  ),

  /** Sessions that ended with at least one answer. One in progress lives in its chat's view. */
  sessions: table(
    'sessions',
    {
      account: int().notNull(),
      id: int().notNull(),
      mode: text().notNull(),
      title: text().notNull(),
      /** Null for a session on a tag or on all decks. */
      deck: int(),
      startedAt: int().notNull(),
      endedAt: int().notNull(),
      attempts: int().notNull(),
      correct: int().notNull(),
    },
    (t) => [primaryKey({ columns: [t.account, t.id] })],
  ),

  /** The cards of a session, as JSON in parts, so that a press costs the same in a session of any size. */
  queues: table(
    'queues',
    { account: int().notNull(), session: int().notNull(), part: int().notNull(), cards: text().notNull() },
    (t) => [primaryKey({ columns: [t.account, t.session, t.part] })],
  ),
});
