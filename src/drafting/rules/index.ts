import type { Outline } from '../../formats/outline/outline.ts';
import { charactersOf } from '../chapters.ts';
import { faultOf, withoutDuplicates } from '../checks.ts';
import type { Draft } from '../draft.ts';
import { SCORE } from './candidate.ts';
import { entryCandidates } from './entries.ts';
import { listCandidates } from './lists.ts';
import { holdingBackMisprints } from './misprints.ts';
import { findPairs } from './pairs.ts';
import { proseCandidates } from './prose.ts';
import { rank } from './ranking.ts';
import { tableCandidates } from './tables.ts';
import { nodesOf } from './tree.ts';

export interface RulesInput {
  outline: Outline;
  limit: number;
  /** From the first block up to, but not including, the second. */
  blocks?: [from: number, to: number];
}

export interface RankedDrafts {
  /** The pairs that the notes hold, in their order, and then the rest with the most important first. */
  drafts: Draft[];
  /** How many to show when no count is asked. */
  suggested: number;
}

const MIN_SUGGESTED = 10;
const MAX_SUGGESTED = 30;
const CHARACTERS_PER_SUGGESTION = 1000;

/** Drafts cards with no model. It is a worker's task. */
export function draftByRules({ outline, limit, blocks: [from, to] = [0, Infinity] }: RulesInput): RankedDrafts {
  const nodes = nodesOf(outline).filter(({ block, parent }) => parent && block >= from && block < to);
  const pairs = findPairs(nodes);
  const unpaired = nodes.filter((node) => !pairs.used.has(node));
  const structured = unpaired
    .flatMap((node) => [...entryCandidates(node), ...listCandidates(node), ...tableCandidates(node)])
    .filter(({ draft, node }) => !faultOf(draft, node.language));
  const asked = new Set(
    structured
      .filter(({ draft, node, score }) => draft.passage === node.text && score >= SCORE.confident)
      .map(({ node }) => node),
  );
  const candidates = [...structured, ...proseCandidates(unpaired.filter((node) => !asked.has(node)))];
  const { confident, rest } = rank(holdingBackMisprints(candidates, nodes), nodes);

  const drafts = withoutDuplicates([...pairs.drafts, ...[...confident, ...rest].map(({ draft }) => draft)]).slice(
    0,
    limit,
  );
  const characters = outline.blocks.slice(from, to).reduce((sum, block) => sum + charactersOf(block), 0);
  const wanted = Math.min(MAX_SUGGESTED, MIN_SUGGESTED + Math.floor(characters / CHARACTERS_PER_SUGGESTION));
  const sure = new Set(confident.map(({ draft }) => draft));
  const paired = drafts.filter(({ madeBy }) => madeBy === 'pair').length;
  return { drafts, suggested: paired + Math.min(wanted, drafts.filter((draft) => sure.has(draft)).length) };
}
