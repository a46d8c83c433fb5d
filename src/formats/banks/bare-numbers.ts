import type { Entry } from './entries.ts';
import { lastOf, type Run } from './runs.ts';

const BARE_NUMBER = /^(\d{1,4})(?:\s+(?=\p{L})|$)/u;

/** Finds the questions' numbers that have no stop after them. Only counting on from a neighbour shows them. */
export function learnBareNumbers(entries: Entry[], runs: Run[]): void {
  const starts = runs.map((run, at) => {
    const previous = runs[at - 1];
    const above = entries.slice(previous ? lastOf(previous) + 1 : 0, run.starts[0]);
    const opened = above.find(({ opening }) => opening?.kind === 'number' || opening?.kind === 'label');
    if (opened) return { number: opened.opening?.number };
    const entry = above.find(({ text, line }) => !line.code && BARE_NUMBER.test(text));
    const [whole = '', digits] = BARE_NUMBER.exec(entry?.text ?? '') ?? [];
    return { entry, number: Number(digits), length: whole.length };
  });
  for (const [at, { entry, number = NaN, length = 0 }] of starts.entries()) {
    if (entry && (starts[at - 1]?.number === number - 1 || starts[at + 1]?.number === number + 1))
      entry.opening = { kind: 'number', form: '1', number, stop: '', length };
  }
}
