import type { Block, Outline } from '../../formats/outline/outline.ts';
import { cardSides, ordinals } from '../../lib/notes/card-sides.ts';
import { makeNote } from '../../lib/notes/note.ts';
import { type Localizable, sentences, t } from '../../protocol/phrase.ts';
import { task, type Workers } from '../../workers/task.ts';
import { withoutDuplicates } from '../checks.ts';
import type { Draft } from '../draft.ts';
import type { RankedDrafts } from '../rules/index.ts';
import { keyOf } from '../words.ts';
import { type Asking, askPieces } from './ask-pieces.ts';
import type { choosePieces, PiecesInput } from './pieces.ts';
import { explain, type Shortfall } from './shortfall.ts';

const CHOOSE_PIECES = task<typeof choosePieces>('drafting/model/pieces', 'choosePieces');

/** How many to ask for when no count is given, though the rules are sure of fewer. */
const MIN_WANTED = 10;

export interface NotesToDraft {
  outline: Outline;
  blocks?: PiecesInput['blocks'];
  count?: number;
  /** What the rules made of the same blocks. */
  byRules: RankedDrafts;
  /** Blocks that have been drafted from before, and are not sent. */
  known?: number[];
}

export interface ModelDrafts extends RankedDrafts {
  /** One line on who wrote them. Absent if the model was not needed. */
  notice?: Localizable;
  shortfall?: Shortfall;
}

/** The pairs that the notes hold, then the model's cards, then the rules' cards on what it did not ask. */
export async function draftWithModel(notes: NotesToDraft, asking: Asking, workers: Workers): Promise<ModelDrafts> {
  const { outline, blocks, count, byRules, known = [] } = notes;
  const isKnown = new Set<number | undefined>(known);
  const isNew = ({ block }: Draft): boolean => !isKnown.has(block);
  const pairs = byRules.drafts.filter(({ madeBy }) => madeBy === 'pair');
  const worded = byRules.drafts.filter(({ madeBy }) => madeBy !== 'pair');
  const best = worded.slice(0, byRules.suggested - pairs.length).filter(isNew);
  const wanted = count === undefined ? Math.max(best.length, MIN_WANTED) : count - pairs.filter(isNew).length;
  if (wanted <= 0) return byRules;

  const skipped = [...known, ...pairs.flatMap((pair) => blocksOfPair(pair, outline))];
  const pieces = await workers.run(CHOOSE_PIECES, {
    outline,
    blocks,
    count: wanted,
    skipped,
    important: blocksOf(best),
  });
  if (pieces.length === 0) return byRules;

  const asked = await askPieces(pieces, asking);
  const written = withoutDuplicates(inTurns(asked.drafts));
  if (written.length === 0) {
    const shortfall = asked.shortfall ?? 'unusable';
    const notice = sentences(explain(shortfall), byRules.drafts.length > 0 && t('model-all-by-rules'));
    return { ...byRules, notice, shortfall };
  }

  const isAsked = askedBy(written);
  const rest = worded.filter((draft) => !isAsked(draft));
  const spare = (count === undefined ? best : worded.filter(isNew)).filter((draft) => !isAsked(draft));
  const missing = Math.max(0, Math.min(spare.length, (count === undefined ? best.length : wanted) - written.length));
  return {
    drafts: [...pairs, ...written, ...rest],
    suggested: pairs.length + Math.min(written.length, wanted) + missing,
    notice: noticeFor(Math.min(written.length, wanted), missing, asked.shortfall),
    shortfall: asked.shortfall,
  };
}

const blocksOf = (drafts: readonly Draft[]): number[] => drafts.flatMap(({ block }) => block ?? []);

/** A question and its answer may be in several blocks, of which a draft names the first. */
function blocksOfPair({ block: first, passage }: Draft, { blocks }: Outline): number[] {
  if (first === undefined) return [];
  const lines = passage.split('\n');
  const isPart = (block?: Block): boolean => block !== undefined && 'text' in block && lines.includes(block.text);
  const own = [first];
  while (isPart(blocks[first + own.length])) own.push(first + own.length);
  return own;
}

/** Every list's first item, then every list's second, so that any number of them is spread over the notes. */
function inTurns<T>(lists: readonly T[][]): T[] {
  const ranked = lists.flatMap((list) => list.map((item, turn) => ({ item, turn })));
  return ranked.sort((a, b) => a.turn - b.turn).map(({ item }) => item);
}

/** Tells whether a rule's draft has the same answer as one of these, or rests on the same words. */
function askedBy(written: readonly Draft[]): (draft: Draft) => boolean {
  const answers = new Set(written.map(({ back }) => keyOf(back)));
  return ({ kind, front, back, passage, block }) => {
    const note = makeNote({ kind, front, back });
    if (answers.has(keyOf(cardSides(note, ordinals(note)[0] ?? 0).answer))) return true;
    return written.some((own) => own.block === block && own.passage.includes(passage));
  };
}

function noticeFor(count: number, byRules: number, shortfall: Shortfall | undefined): Localizable {
  return sentences(shortfall && explain(shortfall), t(byRules > 0 ? 'model-wrote-some' : 'model-wrote', { count }));
}
