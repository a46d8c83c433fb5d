import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as Library from 'fsrs-browser';

/** An answer, and the days since the card's answer before it. */
export interface TrainingAnswer {
  rating: number;
  elapsedDays: number;
}

let loading: Promise<typeof Library> | undefined;

/** fsrs-browser is written for browsers: it listens on `self` while it loads, and would fetch its WebAssembly. */
async function load(): Promise<typeof Library> {
  const globals = globalThis as { self?: EventTarget };
  const original = globals.self;
  globals.self = new EventTarget();
  try {
    const library = await import('fsrs-browser');
    const wasm = createRequire(import.meta.url).resolve('fsrs-browser/fsrs_browser_bg.wasm');
    library.initSync({ module: readFileSync(wasm) });
    return library;
  } finally {
    if (original) globals.self = original;
    else delete globals.self;
  }
}

/** The FSRS parameters that best predict the last answer of each item from the answers before it. */
export async function computeParameters(items: readonly (readonly TrainingAnswer[])[]): Promise<number[]> {
  const { Fsrs } = await (loading ??= load());
  const lengths = Uint32Array.from(items, (item) => item.length);
  const answers = items.flat();
  const ratings = Uint32Array.from(answers, (answer) => answer.rating);
  const elapsedDays = Uint32Array.from(answers, (answer) => answer.elapsedDays);
  const withSameDayAnswers = true;
  // The call frees the instance, so calling `free` as well would throw.
  return [...new Fsrs().computeParameters(ratings, elapsedDays, lengths, undefined, withSameDayAnswers)];
}
