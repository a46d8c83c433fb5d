import type { Feature } from '../../engine/feature.ts';
import { t } from '../../protocol/phrase.ts';
import { accountHooks } from './account-hooks.ts';
import { skip, stop } from './commands/hosting.ts';
import { leaderboard, missed, vote } from './commands/playing.ts';
import { playAgain, quizCommand } from './commands/start.ts';
import { quizSchema } from './schema.ts';
import { quizPruningTimer, quizTimer } from './timer.ts';

/** Timed quizzes in a group, and its leaderboard. */
export const quiz: Feature = {
  commandGroups: [
    { heading: t('heading-together'), commands: [quizCommand, playAgain, vote, skip, stop, missed, leaderboard] },
  ],
  timers: [quizTimer, quizPruningTimer],
  schema: quizSchema,
  accountHooks,
};
