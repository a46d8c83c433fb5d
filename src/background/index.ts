import { readJob } from '../commands/files/read-job.ts';
import type { JobKind } from '../core/jobs/kind.ts';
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

/** Every kind of job, so that any process can resume one. */
export const JOB_KINDS: JobKind[] = [readJob];
