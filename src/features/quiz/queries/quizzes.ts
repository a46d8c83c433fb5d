import { and, asc, count, desc, eq, gt, isNotNull, isNull, lt, lte, sql } from 'drizzle-orm';
import { idBatch, inBatch } from '../../../store/id-batches.ts';
import { columnParams, int, type Placeholders, text } from '../../../store/params.ts';
import { assignments, db, forAccount, query } from '../../../store/query.ts';
import { tables } from '../../../store/tables.ts';
import { questions, quizzes, votes } from '../schema.ts';

const { cards, notes } = tables;

const inGroup = (p: Placeholders<'platform' | 'groupId'>) =>
  and(eq(quizzes.platform, p.platform), eq(quizzes.groupId, p.groupId));

export const quizWithId = query({ quiz: int }, (p) => db.select().from(quizzes).where(eq(quizzes.id, p.quiz)));

export const quizzesDue = query({ now: int }, (p) => db.select().from(quizzes).where(lte(quizzes.nextAt, p.now)));

export const quizzesOfGroup = query({ platform: quizzes.platform, groupId: text }, (p) =>
  db.select().from(quizzes).where(inGroup(p)),
);

export const runningInGroup = query({ platform: quizzes.platform, groupId: text }, (p) =>
  db
    .select()
    .from(quizzes)
    .where(and(inGroup(p), isNull(quizzes.ending))),
);

/** Quizzes with something left to post. Unlike `runningInGroup`, it includes those on their last result or podium. */
export const postingInGroup = query({ platform: quizzes.platform, groupId: text }, (p) =>
  db
    .select({ chat: quizzes.chat })
    .from(quizzes)
    .where(and(inGroup(p), isNotNull(quizzes.nextAt))),
);

export const quizzesBefore = query({ before: int }, (p) =>
  db.select().from(quizzes).where(lt(quizzes.startedAt, p.before)),
);

export const quizzesOnDecksOf = query({ account: int }, (p) =>
  db.select().from(quizzes).where(forAccount(quizzes, p.account)),
);

const STATE = [
  'groupId',
  'chat',
  'round',
  'phase',
  'posted',
  'attempts',
  'nextAt',
  'openedAt',
  'messageId',
  'silence',
  'ending',
] as const;

/**
 * Saves a quiz's progress. Linking or erasing may change its `account` and `host`, or delete it, at the same time, so
 * this writes neither column and never inserts.
 */
export const updateQuiz = query({ id: int, ...columnParams(quizzes, STATE) }, ({ id, ...state }) =>
  db.update(quizzes).set(assignments(state)).where(eq(quizzes.id, id)),
);

export const changeHost = query({ account: int, to: quizzes.host }, (p) =>
  db
    .update(quizzes)
    .set(assignments({ host: p.to }))
    .where(eq(quizzes.host, p.account)),
);

export const deleteQuiz = query({ quiz: int }, (p) => db.delete(quizzes).where(eq(quizzes.id, p.quiz)));

const isQuestion = (p: Placeholders<'quiz' | 'round'>) => and(eq(questions.quiz, p.quiz), eq(questions.round, p.round));

export const questionOfRound = query({ quiz: int, round: int }, (p) =>
  db.select().from(questions).where(isQuestion(p)),
);

export const questionsUpTo = query({ quiz: int, round: int }, (p) =>
  db
    .select()
    .from(questions)
    .where(and(eq(questions.quiz, p.quiz), lte(questions.round, p.round)))
    .orderBy(asc(questions.round)),
);

export const markClosedEarly = query({ quiz: int, round: int }, (p) =>
  db.update(questions).set({ cut: 1 }).where(isQuestion(p)),
);

export const deleteQuestions = query({ quiz: int }, (p) => db.delete(questions).where(eq(questions.quiz, p.quiz)));

const voteOfRound = (p: Placeholders<'quiz' | 'round'>) => and(eq(votes.quiz, p.quiz), eq(votes.round, p.round));

export const votesOfRound = query({ quiz: int, round: int }, (p) =>
  db.select().from(votes).where(voteOfRound(p)).orderBy(asc(votes.ms)),
);

export const voteOfPlayer = query({ quiz: int, round: int, userId: text }, (p) =>
  db
    .select({ choice: votes.choice })
    .from(votes)
    .where(and(voteOfRound(p), eq(votes.userId, p.userId))),
);

export const ownVotes = query({ account: int, quiz: int }, (p) =>
  db
    .select()
    .from(votes)
    .where(forAccount(votes, p.account, eq(votes.quiz, p.quiz))),
);

const total = sql<number>`sum(${votes.points})`;

export const standingsOfQuiz = query({ quiz: int }, (p) =>
  db
    .select({
      name: sql<string>`max(${votes.name})`,
      points: total,
      right: sql<number>`count(*) filter (where ${gt(votes.points, 0)})`,
    })
    .from(votes)
    .where(eq(votes.quiz, p.quiz))
    .groupBy(votes.userId)
    .orderBy(desc(total), asc(votes.userId)),
);

export const deleteVotes = query({ quiz: int }, (p) => db.delete(votes).where(eq(votes.quiz, p.quiz)));

export const countActiveCards = query({ account: int, deck: int }, (p) =>
  db
    .select({ cards: count() })
    .from(cards)
    .where(forAccount(cards, p.account, and(eq(cards.deck, p.deck), eq(cards.suspended, 0)))),
);

/** The unsuspended card at an offset. The order is that of the index, so skipped rows need not be read. */
export const activeCardAt = query({ account: int, deck: int, offset: int }, (p) =>
  db
    .select({ id: cards.id })
    .from(cards)
    .where(forAccount(cards, p.account, and(eq(cards.deck, p.deck), eq(cards.suspended, 0))))
    .orderBy(asc(cards.due), asc(cards.id))
    .limit(1)
    .offset(p.offset),
);

export const notesWithKeyInDecks = query({ account: int, ids: idBatch, key: text }, (p) =>
  db
    .select()
    .from(notes)
    .where(forAccount(notes, p.account, inBatch(notes.deck, p.ids), eq(notes.key, p.key))),
);

export const notesWithGuidInDecks = query({ account: int, ids: idBatch, guid: text }, (p) =>
  db
    .select()
    .from(notes)
    .where(forAccount(notes, p.account, inBatch(notes.deck, p.ids), eq(notes.guid, p.guid))),
);
