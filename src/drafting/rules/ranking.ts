import { type Candidate, SCORE } from './candidate.ts';
import type { Node } from './tree.ts';

/** The notes are divided into this many stretches of equal length, which take turns. */
const STRETCHES = 10;
/** What a draft loses for each better one in its stretch. */
const CROWDING = 3;
/** What a draft loses when a better one shows its passage, and so its answer. */
const SAME_PASSAGE = 24;

function stretchesOf(nodes: Node[]): Map<Node, number> {
  const sizeOf = ({ text, table }: Node): number =>
    table?.rows.flat().reduce((sum, cell) => sum + cell.text.length, 0) ?? text.length;
  const total = nodes.reduce((sum, node) => sum + sizeOf(node), 1);
  const stretches = new Map<Node, number>();
  let before = 0;
  for (const node of nodes) {
    stretches.set(node, Math.floor((before / total) * STRETCHES));
    before += sizeOf(node);
  }
  return stretches;
}

const bestFirst = (a: Candidate, b: Candidate): number => b.score - a.score || a.node.block - b.node.block;

/** The confident drafts and the rest, each most important first, and so that any first few cover the whole text. */
export function rank(candidates: Candidate[], nodes: Node[]): { confident: Candidate[]; rest: Candidate[] } {
  const shown = new Set<string>();
  const rescored = candidates.toSorted(bestFirst).map((candidate) => {
    const { passage, kind } = candidate.draft;
    const isRepeat = kind === 'cloze' && shown.has(passage);
    shown.add(passage);
    const least = candidate.score >= SCORE.runnerUp ? SCORE.runnerUp : 0;
    return isRepeat ? { ...candidate, score: Math.max(candidate.score - SAME_PASSAGE, least) } : candidate;
  });
  const stretches = stretchesOf(nodes);
  const spread = (tier: Candidate[]): Candidate[] => {
    const taken = new Array<number>(STRETCHES).fill(0);
    return tier
      .sort(bestFirst)
      .map((candidate) => {
        const stretch = stretches.get(candidate.node) ?? 0;
        const ahead = taken[stretch] ?? 0;
        taken[stretch] = ahead + 1;
        return { ...candidate, score: candidate.score - ahead * CROWDING };
      })
      .sort(bestFirst);
  };
  return {
    confident: spread(rescored.filter(({ score }) => score >= SCORE.confident)),
    rest: spread(rescored.filter(({ score }) => score < SCORE.confident)),
  };
}
