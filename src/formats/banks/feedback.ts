import { TICK } from './labels.ts';
import type { Question } from './question.ts';

// Comments on single options, which would give the answer away if they stayed in them.

const VERDICT = String.raw`(?:\s[-–—]\s|\s\()(?:(correct)|incorrect|wrong)[.!:,]\s`;
const COMMENT = new RegExp(String.raw`(?<=\S)(?:\s(?!√)(${TICK})\s|\s❌\s|${VERDICT})(?=.*\p{L})`, 'iu');
const LONGEST_OPTION = 1000;

/** Cuts “✅ because…” or “- Wrong. It is…” off each option. The right one keeps a tick, and its comment is a remark. */
export function takeFeedback({ options, remarks }: Question): void {
  const found = options.map(({ text }) => (text.includes('`') ? null : COMMENT.exec(text.slice(0, LONGEST_OPTION))));
  const isRight = (match: RegExpExecArray | null): boolean => (match?.[1] ?? match?.[2]) !== undefined;
  // A sign that all the options have, or none that is right, is part of what they say.
  if (found.every(isRight) || !found.some(isRight)) return;
  for (const [at, option] of options.entries()) {
    const match = found[at];
    if (!match) continue;
    const comment = option.text.slice(match.index + match[0].length).replace(/^\(?([^()]*)\)$/, '$1');
    option.text = option.text.slice(0, match.index) + (isRight(match) ? ' ✓' : '');
    if (isRight(match) && !/^correct(?: answer)?$/i.test(comment)) remarks.unshift(comment);
  }
}
