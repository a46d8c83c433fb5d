import type { Background, Services } from '../core/services.ts';
import { pruningInBackground } from './pruning.ts';
import { quizzesInBackground } from './quizzes.ts';
import { remindersInBackground } from './reminders.ts';

/** Everything that runs by the clock. What is due is kept in the database, so any process can run it. */
export const BACKGROUND: ((services: Services) => Background)[] = [
  quizzesInBackground,
  remindersInBackground,
  pruningInBackground,
];
