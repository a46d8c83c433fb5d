import { constants } from 'node:os';

const DUPLICATE_SIGNAL_MS = 1000;

/** Resolves at the first SIGTERM or SIGINT. Another, a moment later, ends the process without waiting. */
export function stopRequested(): Promise<void> {
  let firstAt: number | undefined;
  return new Promise((resolve) => {
    for (const signal of ['SIGTERM', 'SIGINT'] as const) {
      process.on(signal, () => {
        firstAt ??= performance.now();
        // npm passes on a signal that its whole process group already got, so one request can arrive twice.
        if (performance.now() - firstAt > DUPLICATE_SIGNAL_MS) process.exit(128 + constants.signals[signal]);
        resolve();
      });
    }
  });
}
