import { wordsOf } from '../words.ts';
import { type Candidate, heldBack, SCORE } from './candidate.ts';
import type { Node } from './tree.ts';

const MIN_WORD_LENGTH = 6;
const MAX_WORD_LENGTH = 24;
/** A word that is used this often shows how it is spelt. */
const MIN_USES = 3;
/** The last letters of a word change with its grammar. */
const ENDING_LENGTH = 3;
/** What OCR and broken fonts leave: stray signs, a digit among small letters, and a doubled word. */
const STRAY = /[ƒ¬¦¢¤]|;\.|\p{Ll}{2}[01|]\p{Ll}{2}|(?:^| )[|~^\\](?: |$)|(?:^| )(\p{Ll}{2,12}) \1(?: |$)/u;

/** With no dictionary, a misprint is told by the notes' own spelling: a word of theirs that lost a letter or was split. */
function misprintFinder(nodes: Node[]): (text: string) => boolean {
  const uses = new Map<string, number>();
  for (const { text } of nodes) for (const word of wordsOf(text)) uses.set(word, (uses.get(word) ?? 0) + 1);
  const shortened = new Set<string>();
  for (const [word, count] of uses) {
    if (count < MIN_USES || word.length < MIN_WORD_LENGTH || word.length > MAX_WORD_LENGTH) continue;
    for (let at = 1; at < word.length - ENDING_LENGTH; at++) shortened.add(word.slice(0, at) + word.slice(at + 1));
  }
  const isRare = (word: string): boolean => (uses.get(word) ?? 0) < MIN_USES;
  return (text) =>
    wordsOf(text).some((word, index, words) => {
      const next = words[index + 1];
      if (uses.get(word) === 1 && shortened.has(word)) return true;
      return next !== undefined && isRare(word) && isRare(next) && uses.has(word + next);
    });
}

/** Keeps a draft from being suggested when its answer is misspelt, or a page was badly read anywhere in it. */
export function holdingBackMisprints(candidates: Candidate[], nodes: Node[]): Candidate[] {
  const hasMisprint = misprintFinder(nodes);
  return candidates.map((candidate) => {
    const { draft, node, term, score } = candidate;
    if (score < SCORE.central) return candidate;
    const card = `${draft.front} ${draft.back}`;
    const isSpoilt = node.isPrinted
      ? STRAY.test(card) || hasMisprint(card.slice(draft.front.lastIndexOf('\n') + 1))
      : hasMisprint(term ?? '');
    return isSpoilt ? { ...candidate, score: heldBack(score), isCentral: false } : candidate;
  });
}
