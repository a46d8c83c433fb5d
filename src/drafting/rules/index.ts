import type { Outline } from '../../formats/outline/outline.ts';
import { faultOf, withoutDuplicates } from '../checks.ts';
import type { Draft } from '../draft.ts';
import { sentenceSpans } from '../sentences.ts';

export interface RulesInput {
  outline: Outline;
  limit: number;
  /** From the first block up to, but not including, the second. */
  blocks?: [from: number, to: number];
}

export interface RankedDrafts {
  drafts: Draft[];
  /** How many to show when no count is asked. */
  suggested: number;
}

const MAX_SUGGESTED = 30;

/** Drafts cards with no model. It is a worker's task. */
export function draftByRules({ outline, limit, blocks = [0, Infinity] }: RulesInput): RankedDrafts {
  const found = outline.blocks.flatMap((block, index): Draft[] => {
    if (index < blocks[0] || index >= blocks[1] || (block.type !== 'paragraph' && block.type !== 'item')) return [];
    return sentenceSpans(block.text).flatMap(({ start, end }): Draft[] => {
      const { text, page } = block;
      const mark = block.marks.find((mark) => mark.start >= start && mark.end <= end);
      if (!mark) return [];
      const front = `${text.slice(start, mark.start)}{{c1::${text.slice(mark.start, mark.end)}}}${text.slice(mark.end, end)}`;
      return [{ kind: 'cloze', front, back: '', passage: text.slice(start, end), page, block: index, madeBy: 'rule' }];
    });
  });
  const drafts = withoutDuplicates(found.filter((draft) => !faultOf(draft))).slice(0, limit);
  return { drafts, suggested: Math.min(drafts.length, MAX_SUGGESTED) };
}
