/** Every wait in the adapter, in milliseconds. */
export interface Timing {
  /** How long the poller lets the core store a batch before it confirms the batch and asks for more. */
  confirmMs: number;
  /** How long the next part of a split paste or an album may take to arrive. */
  gatherMs: number;
  /** When a press that is still being worked on has its spinner stopped. */
  spinnerMs: number;
  /** When slow work first shows a sign of life. Later progress comes at half this pace. */
  progressMs: number;
  /** The first pause after a passing fault. Each further one is twice as long. */
  retryMs: number;
  /** The span in which a group takes twenty messages and edits. */
  groupWindowMs: number;
  /** How long stopping waits for replies that Telegram is holding back. */
  drainMs: number;
}

export const DEFAULT_TIMING: Timing = {
  confirmMs: 200,
  gatherMs: 1500,
  spinnerMs: 2000,
  progressMs: 1000,
  retryMs: 500,
  groupWindowMs: 60_000,
  drainMs: 15_000,
};

/** Whether `work` finished within `ms`. It runs on either way. */
export async function finishesWithin(ms: number, work: Promise<unknown>): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => (timer = setTimeout(resolve, ms, false)));
  try {
    return await Promise.race([work.then(() => true), late]);
  } finally {
    clearTimeout(timer);
  }
}
