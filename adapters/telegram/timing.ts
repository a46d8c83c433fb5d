import { PROGRESS_MS } from '../common/progress.ts';
import { DRAIN_MS } from '../common/wait.ts';

/** Every wait in the adapter, in milliseconds. */
export interface Timing {
  /** How long the next part of a split paste or an album may take to arrive. */
  multipartWaitMs: number;
  /** When a press that is still being worked on has its spinner stopped. */
  spinnerMs: number;
  /** When slow work first shows progress. Later progress comes at twice this interval. */
  progressMs: number;
  /** The first pause after a transient error. Each further one is twice as long. */
  retryMs: number;
  /** The span in which a group takes twenty messages and edits. */
  groupWindowMs: number;
  /** How long stopping waits for work in flight. */
  drainMs: number;
}

export const DEFAULT_TIMING: Timing = {
  multipartWaitMs: 1500,
  spinnerMs: 2000,
  progressMs: PROGRESS_MS,
  retryMs: 500,
  groupWindowMs: 60_000,
  drainMs: DRAIN_MS,
};
