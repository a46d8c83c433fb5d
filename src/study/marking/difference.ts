import { diffArrays } from 'diff';

export interface Segment {
  text: string;
  /** `missing` is only in the answer, and `extra` only in the attempt. */
  kind: 'same' | 'missing' | 'extra';
}

/** With more changes than this, a diff is slow to compute and too cluttered to read. */
const MAX_CHANGES = 200;
/** Two words are compared letter by letter if more than this share of the longer one is common to both. */
const MIN_SHARED_FRACTION = 0.5;
const WORDS = /\p{sc=Han}|[\p{L}\p{M}\p{N}]+|\s+|[^]/gu;
const LETTERS = /\P{M}\p{M}*|\p{M}+/gu;

function replaced(attempt: string, answer: string): Segment[] {
  return [
    { text: attempt, kind: 'extra' },
    { text: answer, kind: 'missing' },
  ];
}

function diffBy(unit: RegExp, attempt: string, answer: string): Segment[] {
  const changes = diffArrays(attempt.match(unit) ?? [], answer.match(unit) ?? [], {
    comparator: (a, b) => a === b || a.toLowerCase() === b.toLowerCase(),
    maxEditLength: MAX_CHANGES,
  });
  if (!changes) return replaced(attempt, answer);
  return changes.map(({ value, added, removed }) => ({
    text: value.join(''),
    kind: added ? 'missing' : removed ? 'extra' : 'same',
  }));
}

/** Compares letter by letter if the words are similar. Otherwise the whole word is shown as replaced. */
function diffLetters(attempt: string, answer: string): Segment[] {
  const segments = diffBy(LETTERS, attempt, answer);
  const shared = segments.reduce((sum, { text, kind }) => sum + (kind === 'same' ? text.length : 0), 0);
  return shared > MIN_SHARED_FRACTION * Math.max(attempt.length, answer.length) ? segments : replaced(attempt, answer);
}

/** Where an attempt differs from the answer. The `same` and `missing` segments spell the answer. */
export function difference(attempt: string, answer: string): Segment[] {
  const onlyCaseDiffers = attempt !== answer && attempt.toLowerCase() === answer.toLowerCase();
  if (onlyCaseDiffers) return replaced(attempt, answer);
  const segments: Segment[] = [];
  for (const segment of diffBy(WORDS, attempt, answer)) {
    const last = segments.at(-1);
    if (segment.kind === 'missing' && last?.kind === 'extra')
      segments.splice(-1, 1, ...diffLetters(last.text, segment.text));
    else segments.push(segment);
  }
  return joinRuns(segments);
}

function joinRuns(segments: Segment[]): Segment[] {
  const runs: Segment[] = [];
  for (const { text, kind } of segments) {
    const last = runs.at(-1);
    if (last?.kind === kind) last.text += text;
    else if (text) runs.push({ text, kind });
  }
  return runs;
}
