import type { Kit } from './kit.ts';

type Platform = 'discord' | 'telegram' | 'terminal';

/** Quizzes and their scores, shared decks, and accounts that are being linked or erased. */
export const groupTables = ({ table, index, primaryKey, text, int }: Kit) => ({
  quizzes: table(
    'quizzes',
    {
      id: int().primaryKey(),
      /** Whose deck it is. The host is someone else when it was started from a share code. */
      account: int().notNull(),
      host: int(),
      code: text(),
      platform: text().$type<Platform>().notNull(),
      groupId: text().notNull(),
      chat: text().notNull(),
      thread: text(),
      title: text().notNull(),
      /** What a copy of the deck has as its `origin`. */
      source: text().notNull(),
      seconds: int().notNull(),
      rounds: int().notNull(),
      startedAt: int().notNull(),
      /** From 1. */
      round: int().notNull(),
      phase: text().$type<'question' | 'result' | 'podium'>().notNull(),
      /** 1 once this phase's message is in the chat, and the times that posting it has been tried. */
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

  /** Copies, so that a quiz goes on whatever happens to its deck. */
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

  shares: table(
    'shares',
    { code: text().primaryKey(), account: int().notNull(), deck: int().notNull(), source: text().notNull() },
    (t) => [index('shares_account').on(t.account, t.deck)],
  ),

  /** The code that an account has asked for, and who asked. */
  links: table(
    'links',
    {
      account: int().primaryKey(),
      code: text().notNull(),
      platform: text().$type<Platform>().notNull(),
      userId: text().notNull(),
      name: text().notNull(),
      until: int().notNull(),
    },
    (t) => [index('links_code').on(t.code)],
  ),

  /** Wrong link codes that an account has sent, counted until a time. */
  guesses: table('guesses', { account: int().primaryKey(), wrong: int().notNull(), until: int().notNull() }),

  /** News for a user's private chat, which waits here for a process that serves their platform. */
  notices: table(
    'notices',
    {
      account: int().notNull(),
      platform: text().$type<Platform>().notNull(),
      userId: text().notNull(),
      text: text().notNull(),
      at: int().notNull(),
    },
    (t) => [primaryKey({ columns: [t.account, t.platform, t.userId] })],
  ),

  /** Accounts that nobody can reach any more, and whose rows are still to go. */
  erasures: table('erasures', { account: int().primaryKey(), at: int().notNull() }),
});
