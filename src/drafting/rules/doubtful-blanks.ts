import { isUnspaced, lengthInWords, wordsOf } from '../words.ts';
import { SCORE } from './candidate.ts';
import type { Target } from './definitions.ts';
import { startsInLowerCase } from './statements.ts';
import { endsInStop } from './tree.ts';

/** A target as it was worded. */
export interface Wording {
  /** The question, without its context. */
  shown: string;
  /** How many further times the answer is hidden. */
  repeats: number;
  hasTwoSentences: boolean;
}

const AND = new Set(['and', 'y', 'e', 'et', 'und', 'и']);
const MAX_WORDS = 42;
/** Where the sentence does not define the term, more words only hide what is being asked. */
const MAX_UNDEFINED_WORDS = 28;
/** Brackets that hold a list or a remark, which nobody recalls as part of a term. */
const LOOSE_GLOSS = /[(（][^()（）]*(?:[,，&…]|\.\.)/;

/** An item that only finishes its lead-in, or a line of jottings, would fit many words in its blank. */
function isFragment({ statement: { text, node } }: Target): boolean {
  if (isUnspaced(text)) return false;
  return startsInLowerCase(text) || (!endsInStop(text) && /[:：]$/.test(node.parent?.text ?? ''));
}

/** In "is called a sprint and lasts a week" the name may have run on into the next clause. */
function runsOn({ statement: { text, marks }, start, end }: Target): boolean {
  const isMarked = marks.some((mark) => mark.start < end && start < mark.end);
  return !isMarked && start > 0 && AND.has(wordsOf(text.slice(start, end)).at(-2) ?? '');
}

/** Whether a blank passes every check, and would still often be edited or dropped. */
export function isDoubtfulBlank(target: Target, { shown, repeats, hasTwoSentences }: Wording): boolean {
  const { statement, start, end, isDefined, score } = target;
  const length = lengthInWords(shown);
  if (length > MAX_WORDS || LOOSE_GLOSS.test(statement.text.slice(start, end)) || runsOn(target)) return true;
  if (isDefined) return repeats > 0 && score < SCORE.defined;
  if (score >= SCORE.markedAndExplained) return hasTwoSentences && repeats > 0;
  return repeats > 0 || hasTwoSentences || length > MAX_UNDEFINED_WORDS || isFragment(target);
}
