import type { Draft } from '../../drafting/draft.ts';
import type { draftByRules } from '../../drafting/rules/index.ts';
import type { RunningJob } from '../../engine/jobs/kind.ts';
import type { Outline } from '../../formats/outline/outline.ts';
import { type Localizable, t } from '../../protocol/phrase.ts';
import { task } from '../../workers/task.ts';
import { MAX_CANDIDATES } from './limits.ts';
import { askingFor, knownBlocks, loadModelDrafting } from './with-model.ts';

export const DRAFT_BY_RULES = task<typeof draftByRules>('drafting/rules/index', 'draftByRules');

export interface DraftScope {
  /** How many drafts the user asked for. */
  count?: number;
  /** The blocks of one chapter. */
  blocks?: Parameters<typeof draftByRules>[0]['blocks'];
}

export interface RankedDrafts {
  /** The best first. Those beyond the count wait behind More. */
  drafts: Draft[];
  /** How many to show if the user gave no count. */
  suggested: number;
  /** A line for the preview on how they were made. */
  notice?: Localizable;
}

export async function draft(outline: Outline, { blocks, count }: DraftScope, job: RunningJob): Promise<RankedDrafts> {
  const { workers } = job.services;
  const byRules = await workers.run(DRAFT_BY_RULES, { outline, blocks, limit: MAX_CANDIDATES });
  const asking = await askingFor(job);
  if (!asking) return byRules;
  const known = await knownBlocks(job, outline.blocks, blocks);
  const onProgress = (done: number, total: number): void => job.progress(t('model-progress-notes', { done, total }));
  const { draftWithModel } = await loadModelDrafting();
  return draftWithModel({ outline, blocks, count, byRules, known }, { ...asking, onProgress }, workers);
}
