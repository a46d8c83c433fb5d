import { vi } from 'vitest';

/** Tries a check until it stops throwing, with patience enough for a busy machine. */
export const eventually = <T>(check: () => T | Promise<T>): Promise<T> =>
  vi.waitFor(check, { timeout: 30_000, interval: 5 });
