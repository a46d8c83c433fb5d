import { rootsOf } from '../giveaway.ts';
import type { Language } from '../languages/language.ts';
import { leansOnPrevious } from '../standing-alone.ts';
import { isUnspaced, keyOf, lengthInWords, type Span, stemOf, tokensOf, wordsOf } from '../words.ts';
import { blank, type Candidate, draftAt, escapeCloze, SCORE } from './candidate.ts';
import { contextOf, withContext } from './context.ts';
import type { Target } from './definitions.ts';
import { startsInLowerCase } from './statements.ts';
import { endsInColon } from './tree.ts';

/** Each word beyond this many costs a point. */
const COMFORTABLE_WORDS = 34;
const MIN_CLAUSE_WORDS = 8;
const OPENING_WORDS = 5;
const MAX_REPEATS = 2;
const DOUBT = { repeat: 7, twoSentences: 12, fewWords: 30, fragment: 20, followsOn: 24 };
const FEW_WORDS = 6;
const FEW_CONTENT_WORDS = 3;
const CITATION = / ?\[\d{1,3}(?:[,–-] ?\d{1,3})*\]/g;
const BRACKETS = / ?[(（][^()（）]*[)）]/g;
const BULLET = /^(?:(?:§|Art\.) ?\d\S* |[•·▪◦°*>–-] |\d{1,2}[.)] |\d{1,2}[、．）]|[(（]\d{1,2}[)）]|[①-⑳])\s*/;

/** Without citations, and without brackets that only point elsewhere. */
const withoutPointers = (text: string, { reference }: Language): string =>
  text.replace(CITATION, '').replace(BRACKETS, (aside) => (reference.test(aside) ? '' : aside));

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function withoutConnective(text: string, { connective }: Language): string {
  const bare = text.replace(BULLET, '');
  const rest = bare.replace(connective, '').replace(/^[,\s]+/, '');
  return rest === bare ? bare : capitalised(rest);
}

/** A second statement after a semicolon only makes the card longer. */
function withoutNextClause(after: string, { functionWords, articles, termLinks }: Language): string {
  const cut = after.search(/; /);
  const isWhole = lengthInWords(after.slice(0, cut)) >= MIN_CLAUSE_WORDS && !/[(:]/.test(after.slice(0, cut));
  const [next = ''] = wordsOf(after.slice(cut));
  // It may be an exception, if it opens with a word such as "unless" or "however".
  const qualifies = functionWords.has(next) && !articles.has(next) && !termLinks.has(next);
  return cut >= 0 && isWhole && !after.includes(';', cut + 1) && !qualifies ? `${after.slice(0, cut)}.` : after;
}

/** The text on either side of the blank, without a closing remark such as ", as the figure shows". */
function sidesOf({ statement: { text, node }, start, end }: Target): [string, string] {
  const before = withoutPointers(text.slice(0, start), node.language);
  const after = withoutNextClause(withoutPointers(text.slice(end), node.language), node.language);
  const remark = after.lastIndexOf(', ');
  const isPointer = remark >= 0 && node.language.reference.test(after.slice(remark));
  const isShort = lengthInWords(after.slice(remark)) < MIN_CLAUSE_WORDS;
  return [before, isPointer && isShort ? `${after.slice(0, remark)}.` : after];
}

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
  const { text, node, previous } = target.statement;
  const { language } = node;
  const answer = text.slice(target.start, target.end);
  const [opening, after] = sidesOf(target);
  let before = withoutConnective(opening, language);
  const colon = before.lastIndexOf(': ');
  if (colon >= 0 && !previous && leansOnPrevious(before, language) && target.score >= SCORE.markedAndExplained) {
    before = capitalised(before.slice(colon + 2));
  }
  let { score } = target;

  let passage = text;
  if (leansOnPrevious(before + answer + after, language)) {
    if (!previous || node.role === 'transcript') return undefined;
    const gap = isUnspaced(text) ? '' : ' ';
    before = withoutConnective(withoutPointers(previous.text, language), language) + gap + opening;
    passage = previous.text + gap + text;
    // A pronoun far into a sentence may point anywhere.
    const leansAtOnce = leansOnPrevious(text.split(' ', OPENING_WORDS).join(' '), language);
    score -= DOUBT.twoSentences * (leansAtOnce ? 1 : 3);
  }
  const [left, right] = [hideRepeats(before, answer), hideRepeats(after.replace(/[;；]$/, ''), answer)];
  const repeats = left.repeats + right.repeats;
  if (repeats > MAX_REPEATS) return undefined;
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
  const context = contextOf(node, shown, answer).map(escapeCloze);
  const front = withContext(context, left.cloze + blank(answer) + right.cloze);
  return {
    draft: draftAt(node, { kind: 'cloze', front, back: '', passage }),
    node,
    score,
    isCentral: target.isCentral,
    term: target.isDefined || target.score >= SCORE.markedAndExplained ? answer : undefined,
  };
}
