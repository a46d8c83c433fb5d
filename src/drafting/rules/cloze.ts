import { rootsOf } from '../giveaway.ts';
import { leansOnPrevious } from '../standing-alone.ts';
import { isUnspaced, keyOf, lengthInWords, type Span, stemOf, tokensOf } from '../words.ts';
import { blank, type Candidate, draftAt, escapeCloze, heldBack, SCORE } from './candidate.ts';
import { contextOf, withContext } from './context.ts';
import type { Target } from './definitions.ts';
import { isDoubtfulBlank } from './doubtful-blanks.ts';
import { startsInLowerCase } from './statements.ts';
import { endsInColon } from './tree.ts';
import { BRACKETS, capitalised, withoutConnective, withoutPointers, withoutTail } from './trimming.ts';

/** Each word beyond this many costs a point. */
const COMFORTABLE_WORDS = 34;
const OPENING_WORDS = 5;
const MAX_REPEATS = 2;
const DOUBT = { repeat: 7, twoSentences: 12, fewWords: 30, fragment: 20, followsOn: 24 };
const FEW_WORDS = 6;
const FEW_CONTENT_WORDS = 3;

function occurrences(text: string, answer: string): Span[] {
  if (isUnspaced(text)) {
    const term = answer.replace(BRACKETS, '');
    const spans: Span[] = [];
    for (let at = text.indexOf(term); term && at >= 0; at = text.indexOf(term, at + term.length)) {
      spans.push({ start: at, end: at + term.length });
    }
    return spans;
  }
  const stems = keyOf(answer).split(' ');
  const tokens = tokensOf(text);
  const spans: Span[] = [];
  for (const [first, { start }] of tokens.entries()) {
    if (start < (spans.at(-1)?.end ?? 0)) continue;
    const matches = stems.every((stem, index) => stemOf(tokens[first + index]?.word ?? '') === stem);
    if (matches) spans.push({ start, end: tokens[first + stems.length - 1]?.end ?? start });
  }
  return spans;
}

/** Hides the answer wherever else the text has it. */
function hideRepeats(text: string, answer: string): { cloze: string; shown: string; repeats: number } {
  const spans = occurrences(text, answer);
  const fill = (hide: (words: string) => string): string =>
    [...spans, undefined]
      .map((span, index) => {
        const kept = escapeCloze(text.slice(spans[index - 1]?.end ?? 0, span?.start));
        return span ? kept + hide(text.slice(span.start, span.end)) : kept;
      })
      .join('');
  return { cloze: fill(blank), shown: fill(() => '…'), repeats: spans.length };
}

/** Words a target as its own sentence with a blank. One that leans on the sentence before is given that too. */
export function clozeOf(target: Target): Candidate | undefined {
  const { text, node, previous, attributedIn } = target.statement;
  const { language } = node;
  const answer = text.slice(target.start, target.end);
  const opening = withoutPointers(text.slice(0, target.start), language);
  const after = withoutTail(text.slice(target.end), language);
  let before = withoutConnective(opening, language);
  const colon = before.lastIndexOf(': ');
  if (colon >= 0 && !previous && leansOnPrevious(before, language) && target.score >= SCORE.markedAndExplained) {
    before = capitalised(before.slice(colon + 2));
  }
  let { score } = target;

  let passage = text;
  // What a term means holds whoever uses it. Anything else may be only the view of the person just named.
  const isView = attributedIn !== undefined && !language.naming.test(text) && !language.defining.test(text);
  if (isView && attributedIn !== previous) return undefined;
  const leans = leansOnPrevious(before + answer + after, language);
  if (leans || isView) {
    if (!previous || node.role === 'transcript') return undefined;
    const gap = isUnspaced(text) ? '' : ' ';
    before = withoutConnective(withoutPointers(previous.text, language), language) + gap + opening;
    passage = previous.text + gap + text;
    // A pronoun far into a sentence may point anywhere.
    const leansAtOnce = !leans || leansOnPrevious(text.split(' ', OPENING_WORDS).join(' '), language);
    score -= DOUBT.twoSentences * (leansAtOnce ? 1 : 3);
  }
  const [left, right] = [hideRepeats(before, answer), hideRepeats(after, answer)];
  const repeats = left.repeats + right.repeats;
  // A word that is merely frequent is not worth two blanks.
  const isPlainWord = !target.isDefined && target.score < SCORE.confident && lengthInWords(answer) === 1;
  if (repeats > (isPlainWord ? 0 : MAX_REPEATS)) return undefined;
  const shown = `${left.shown}…${right.shown}`;
  const length = lengthInWords(shown);
  const saysLittle = isUnspaced(shown) ? length < FEW_WORDS : rootsOf(shown, language).length < FEW_CONTENT_WORDS;
  score -=
    repeats * DOUBT.repeat * (target.isDefined && target.score >= SCORE.narrowedCopula ? 1 : 3) +
    Math.max(0, length - COMFORTABLE_WORDS) +
    (saysLittle ? DOUBT.fewWords : 0);
  if (!target.isDefined && language.followsOn.test(shown)) score -= DOUBT.followsOn;
  // An item in lower case goes on from a lead-in, and is a fragment without one.
  if (startsInLowerCase(text) && !endsInColon(node.parent?.text ?? '') && !target.isDefined) score -= DOUBT.fragment;
  if (target.score >= SCORE.confident) score = Math.max(score, SCORE.runnerUp);
  const isDoubtful = isDoubtfulBlank(target, { shown, repeats, hasTwoSentences: passage !== text });
  if (isDoubtful) score = heldBack(score);
  const context = contextOf(node, shown, answer).map(escapeCloze);
  const front = withContext(context, left.cloze + blank(answer) + right.cloze);
  return {
    draft: draftAt(node, { kind: 'cloze', front, back: '', passage }),
    node,
    score,
    isCentral: target.isCentral && !isDoubtful,
    term: target.isDefined || target.score >= SCORE.marked ? answer : undefined,
  };
}
