import type { Language } from '../languages/language.ts';
import { lengthInWords, wordsOf } from '../words.ts';
import { type Candidate, plainDraft, SCORE } from './candidate.ts';
import type { Target } from './definitions.ts';
import { withoutPointers } from './trimming.ts';

const MIN_MEANING_WORDS = 5;
const MAX_MEANING_WORDS = 32;
const PAUSE = /^(?:[,:] | ?[—–] ?)/;
const END_OF_MEANING = /[;—]|[.:]$/;

/** The words after a term, from where they begin to explain it. */
function meaningIn(rest: string, isDefined: boolean, language: Language): string | undefined {
  const pause = PAUSE.exec(rest)?.[0];
  if (!pause) {
    const isVerbNext = [language.defining, language.copula].some((verb) => verb.exec(rest)?.index === 1);
    return isDefined && isVerbNext ? rest : undefined;
  }
  const meaning = rest.slice(pause.length);
  const explains = language.explaining.exec(rest)?.index === 0 || language.articles.has(wordsOf(meaning)[0] ?? '');
  return explains ? meaning : undefined;
}

/** Asks a term for the words that follow and explain it, for when its whole sentence makes no card. */
export function appositionOf({ statement, start, end, score, isDefined = false }: Target): Candidate[] {
  const { text, node, isSupposed, attributedIn } = statement;
  const isMarked = statement.marks.some((mark) => mark.start < end && start < mark.end);
  if (isSupposed || attributedIn || !(isMarked || isDefined) || score < SCORE.runnerUp) return [];
  const rest = withoutPointers(text.slice(end), node.language);
  const [meaning = ''] = meaningIn(rest, isDefined, node.language)?.split(END_OF_MEANING) ?? [];
  const length = lengthInWords(meaning);
  if (length < MIN_MEANING_WORDS || length > MAX_MEANING_WORDS) return [];
  const term = text.slice(start, end);
  return [{ draft: plainDraft(node, term, meaning.trim(), text), node, term, score: SCORE.runnerUp }];
}
