import { setTimeout } from 'node:timers/promises';
import { describeFault } from '../protocol/fault.ts';
import type { Services, Timer } from './services.ts';

const TICK_WAIT_MS = 500;

/** Waits a moment for work that a tick has started, and then leaves it to finish alone. The work must not reject. */
export async function waitBriefly(work: Promise<unknown>): Promise<void> {
  await Promise.race([work, setTimeout(TICK_WAIT_MS, undefined, { ref: false })]);
}

/** A timer that runs `work` at the first tick and then at an interval, never twice at once. A fault is logged. */
export function periodic({ clock, log }: Services, intervalMs: number, work: (now: number) => Promise<void>): Timer {
  let nextAt = 0;
  let running: Promise<void> | undefined;
  return {
    async tick() {
      const now = clock();
      if (running || now < nextAt) return;
      nextAt = now + intervalMs;
      running = work(now)
        .catch((error: unknown) => log.error({ fault: describeFault(error) }, 'Periodic work failed'))
        .finally(() => (running = undefined));
      await waitBriefly(running);
    },
    idle: async () => running,
  };
}
