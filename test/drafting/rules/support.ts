import type { Draft } from '../../../src/drafting/draft.ts';
import { draftByRules } from '../../../src/drafting/rules/index.ts';
import { readOutline } from '../../../src/formats/outline/read.ts';
import { DEFAULT_LIMITS } from '../../../src/lib/limits.ts';
import { clozeCard } from '../../../src/lib/notes/cloze.ts';

export const outlineOf = (markdown: string) =>
  readOutline({ name: 'notes.md', bytes: Buffer.from(markdown), limits: DEFAULT_LIMITS });

export const rankedFrom = async (markdown: string, limit = 100) =>
  draftByRules({ outline: await outlineOf(markdown), limit });

/** A draft as a student meets it. */
export function sidesOf({ kind, front, back }: Draft) {
  if (kind === 'plain') return { question: front, answer: back };
  const { question, answers } = clozeCard(front, 1);
  return { question, answer: answers[0] ?? '' };
}

/** The question and answer of each draft that is suggested. */
export async function suggestedFrom(markdown: string) {
  const { drafts, suggested } = await rankedFrom(markdown);
  return drafts
    .slice(0, suggested)
    .map(sidesOf)
    .map(({ question, answer }) => [question, answer]);
}
