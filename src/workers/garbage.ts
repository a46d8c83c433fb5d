// V8 lets garbage reach several times the size of what is in use, and a process keeps the memory that this took.
// Workers expose `gc`. In any other process these functions do nothing.

/** Takes some milliseconds, so call it only when something large has just become garbage. */
export function collectGarbage(): void {
  globalThis.gc?.();
}

/** Frees only what was made lately, such as the copies of a message. It takes under a millisecond. */
export function collectYoungGarbage(): void {
  globalThis.gc?.({ type: 'minor' });
}
