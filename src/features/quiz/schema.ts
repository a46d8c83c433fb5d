import type { Platform } from '../../protocol/message.ts';
import { type Kit, postgresKit } from '../../store/schema/kit.ts';

export const quizSchema = ({ table, index, primaryKey, text, int }: Kit) => ({
  quizzes: table(
    'quizzes',
    {
      id: int().primaryKey(),
      /** The deck's owner. `host` started the quiz, and can be another account if they used a share code. */
      account: int().notNull(),
      host: int(),
      code: text(),
      platform: text().$type<Platform>().notNull(),
      groupId: text().notNull(),
      chat: text().notNull(),
      thread: text(),
      /** What its posts are written in: the host's language. Null for English. */
      language: text(),
      title: text().notNull(),
      /** The value of `decks.origin` in copies of this deck. */
      source: text().notNull(),
      seconds: int().notNull(),
      rounds: int().notNull(),
      startedAt: int().notNull(),
      /** The current round, counted from 1. */
      round: int().notNull(),
      phase: text().$type<'question' | 'result' | 'podium'>().notNull(),
      /** `posted` is 1 once this phase's message is in the chat. `attempts` counts the tries to post it. */
      posted: int().notNull(),
      attempts: int().notNull(),
      /** When the phase ends or, until it is posted, when another process may take over. Null when all is done. */
      nextAt: int(),
      /** When this round's question appeared, and in which message. */
      openedAt: int().notNull(),
      messageId: text(),
      /** Rounds in a row that nobody answered. */
      silence: int().notNull(),
      /** Set as soon as no further question will come, which frees the chat for another quiz. */
      ending: text().$type<'finished' | 'stopped' | 'silence' | 'unreachable'>(),
    },
    (t) => [
      index('quizzes_next').on(t.nextAt),
      index('quizzes_group').on(t.platform, t.groupId, t.ending),
      index('quizzes_account').on(t.account),
      index('quizzes_host').on(t.host),
    ],
  ),

  /** Copies of a quiz's cards, so that it can go on if its deck is edited or deleted. */
  questions: table(
    'questions',
    {
      quiz: int().notNull(),
      round: int().notNull(),
      account: int().notNull(),
      /** JSON. */
      content: text().notNull(),
      /** 1 when the host closed the round early. */
      cut: int().notNull(),
    },
    (t) => [primaryKey({ columns: [t.quiz, t.round] }), index('questions_account').on(t.account)],
  ),

  votes: table(
    'votes',
    {
      quiz: int().notNull(),
      round: int().notNull(),
      userId: text().notNull(),
      account: int().notNull(),
      platform: text().$type<Platform>().notNull(),
      name: text().notNull(),
      choice: int().notNull(),
      ms: int().notNull(),
      /** 0 for a wrong answer. */
      points: int().notNull(),
    },
    (t) => [primaryKey({ columns: [t.quiz, t.round, t.userId] }), index('votes_account').on(t.account)],
  ),

  scores: table(
    'scores',
    {
      platform: text().$type<Platform>().notNull(),
      groupId: text().notNull(),
      userId: text().notNull(),
      account: int().notNull(),
      name: text().notNull(),
      points: int().notNull(),
      /** The latest week that they scored in, and their points in it. */
      week: int().notNull(),
      weekPoints: int().notNull(),
    },
    (t) => [primaryKey({ columns: [t.platform, t.groupId, t.userId] }), index('scores_account').on(t.account)],
  ),
});

export const { quizzes, questions, votes, scores } = quizSchema(postgresKit);
