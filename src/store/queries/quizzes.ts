import { and, asc, count, desc, eq, gt, isNull, lt, lte, sql } from 'drizzle-orm';
import { among, db, mine, param, query } from '../query.ts';
import { tables } from '../tables.ts';

const { quizzes, questions, votes, cards, notes } = tables;

const isQuiz = eq(quizzes.id, param('quiz'));
const inGroup = and(eq(quizzes.platform, param('platform')), eq(quizzes.groupId, param('groupId')));

export const quizWithId = query(() => db.select().from(quizzes).where(isQuiz));

export const quizzesDue = query(() =>
  db
    .select()
    .from(quizzes)
    .where(lte(quizzes.nextAt, param('now'))),
);

export const quizzesOfGroup = query(() => db.select().from(quizzes).where(inGroup));

export const runningInGroup = query(() =>
  db
    .select()
    .from(quizzes)
    .where(and(inGroup, isNull(quizzes.ending))),
);

export const quizzesBefore = query(() =>
  db
    .select()
    .from(quizzes)
    .where(lt(quizzes.startedAt, param('before'))),
);

export const quizzesOnDecksOf = query(() => db.select().from(quizzes).where(mine(quizzes)));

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
];

/** It leaves the accounts alone, and cannot bring back a row: linking and erasing do not wait for a quiz. */
export const updateQuiz = query(() =>
  db
    .update(quizzes)
    .set(Object.fromEntries(STATE.map((column) => [column, param(column)])))
    .where(eq(quizzes.id, param('id'))),
);

export const changeHost = query(() =>
  db
    .update(quizzes)
    .set({ host: param('to') })
    .where(eq(quizzes.host, param('account'))),
);

export const deleteQuiz = query(() => db.delete(quizzes).where(isQuiz));

const questionOfQuiz = eq(questions.quiz, param('quiz'));
const isQuestion = and(questionOfQuiz, eq(questions.round, param('round')));

export const questionOfRound = query(() => db.select().from(questions).where(isQuestion));

export const questionsUpTo = query(() =>
  db
    .select()
    .from(questions)
    .where(and(questionOfQuiz, lte(questions.round, param('round'))))
    .orderBy(asc(questions.round)),
);

export const cutQuestion = query(() => db.update(questions).set({ cut: 1 }).where(isQuestion));

export const deleteQuestions = query(() => db.delete(questions).where(questionOfQuiz));

const voteOfQuiz = eq(votes.quiz, param('quiz'));
const voteOfRound = and(voteOfQuiz, eq(votes.round, param('round')));

export const votesOfRound = query(() => db.select().from(votes).where(voteOfRound).orderBy(asc(votes.ms)));

export const voteOfPlayer = query(() =>
  db
    .select({ choice: votes.choice })
    .from(votes)
    .where(and(voteOfRound, eq(votes.userId, param('userId')))),
);

export const ownVotes = query(() => db.select().from(votes).where(mine(votes, voteOfQuiz)));

const total = sql<number>`sum(${votes.points})`;

export const standingsOfQuiz = query(() =>
  db
    .select({
      name: sql<string>`max(${votes.name})`,
      points: total,
      right: sql<number>`count(*) filter (where ${gt(votes.points, 0)})`,
    })
    .from(votes)
    .where(voteOfQuiz)
    .groupBy(votes.userId)
    .orderBy(desc(total), asc(votes.userId)),
);

export const deleteVotes = query(() => db.delete(votes).where(voteOfQuiz));

const active = and(eq(cards.deck, param('deck')), eq(cards.suspended, 0));

export const countActiveCards = query(() => db.select({ cards: count() }).from(cards).where(mine(cards, active)));

/** In the order of the index, so that the cards which are passed over are never read. */
export const activeCardAt = query(() =>
  db
    .select({ id: cards.id })
    .from(cards)
    .where(mine(cards, active))
    .orderBy(asc(cards.due), asc(cards.id))
    .limit(1)
    .offset(sql.placeholder('offset')),
);

export const notesWithKeyInDecks = query(() =>
  db
    .select()
    .from(notes)
    .where(mine(notes, among(notes.deck), eq(notes.key, param('key')))),
);

export const notesWithGuidInDecks = query(() =>
  db
    .select()
    .from(notes)
    .where(mine(notes, among(notes.deck), eq(notes.guid, param('guid')))),
);
