import { charactersOf } from '../chapters.ts';
import { keyOf } from '../words.ts';
import { type Candidate, SCORE } from './candidate.ts';
import type { Node } from './tree.ts';

/** The notes are divided into this many stretches of equal length, which take turns. */
const STRETCHES = 10;
/** What a draft loses for each better one in its stretch. */
const CROWDING = 3;
/** What a doubtful draft loses when a better one shows its answer. A surer one only stops being suggested. */
const REPEAT = 24;
/** Notes with fewer confident drafts are given their next best, up to this many in all. */
const MIN_CONFIDENT = 4;

const sizeOf = ({ text, table }: Node): number => (table ? charactersOf(table) : text.length);

function stretchesOf(nodes: Node[]): Map<Node, number> {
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

function spread(candidates: Candidate[], stretches: Map<Node, number>): Candidate[] {
  const taken = new Array<number>(STRETCHES).fill(0);
  return candidates
    .toSorted(bestFirst)
    .map((candidate) => {
      const stretch = stretches.get(candidate.node) ?? 0;
      const ahead = taken[stretch] ?? 0;
      taken[stretch] = ahead + 1;
      return { ...candidate, score: candidate.score - ahead * CROWDING };
    })
    .sort(bestFirst);
}

/** The confident drafts and the rest, each most important first, and so that any first few cover the whole text. */
export function rank(candidates: Candidate[], nodes: Node[]): { confident: Candidate[]; rest: Candidate[] } {
  const confident: Candidate[] = [];
  const rest: Candidate[] = [];
  const shown = new Set<string>();
  const asked = new Map<string, string>();
  for (const candidate of candidates.toSorted(bestFirst)) {
    const { score, draft } = candidate;
    const term = keyOf(candidate.term ?? '');
    // One label may have a meaning in each section, so only a card of the other kind repeats it.
    const isRepeat =
      (draft.kind === 'cloze' && shown.has(draft.passage)) || (asked.get(term) ?? draft.kind) !== draft.kind;
    shown.add(draft.passage);
    if (isRepeat) {
      rest.push({ ...candidate, score: score >= SCORE.runnerUp ? SCORE.runnerUp : score - REPEAT });
      continue;
    }
    if (term) asked.set(term, draft.kind);
    const fillsGap = candidate.isCentral === true && score >= SCORE.central && confident.length < MIN_CONFIDENT;
    (score >= SCORE.confident || fillsGap ? confident : rest).push(candidate);
  }
  const stretches = stretchesOf(nodes);
  return { confident: spread(confident, stretches), rest: spread(rest, stretches) };
}
