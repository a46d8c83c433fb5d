import type { JobKind } from './engine/jobs/kind.ts';
import { pruningInBackground } from './engine/pruning.ts';
import type { Timer, Services } from './engine/services.ts';
import { readJob } from './features/files/read-job.ts';
import { quizzesInBackground } from './features/quiz/timer.ts';
import { remindersInBackground } from './features/reminders/timer.ts';

/** Everything that runs by the clock. What is due is kept in the database, so any process can run it. */
export const BACKGROUND: ((services: Services) => Timer)[] = [
  quizzesInBackground,
  remindersInBackground,
  pruningInBackground,
];

/** Every kind of job, so that any process can resume one. */
export const JOB_KINDS: JobKind[] = [readJob];
