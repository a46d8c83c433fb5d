import { caseKey, searchKey } from '../../lib/notes/normalize.ts';
import type { Verdict } from '../../protocol/reply.ts';
import { alternatives, asksForAnyOrder, listedItems, withoutParentheticals } from './alternatives.ts';
import { compare } from './compare.ts';
import { normalise } from './normalise.ts';
import { isUnit } from './numbers.ts';
import { type Token, tokenise } from './tokens.ts';
import { ACCENT_COST, NO_MATCH } from './typos.ts';

export { difference, type Segment } from './difference.ts';

export interface MarkOptions {
  /** The answer is a list of parts, all wanted and in this order, as on a cloze card with several blanks. */
  ordered?: boolean;
  /** The card's question. It tells a list to be given in full ("the three primary colours") from a choice of words. */
  question?: string;
}

/** An answer or an attempt, normalised and tokenised. */
interface ParsedAnswer {
  text: string;
  /** The text without its parentheticals. */
  bare: string;
  tokens: Token[];
}

/** An attempt that lists more items than this is compared only as a whole. */
const MAX_ITEMS = 20;
/** How many characters at each end of a long answer are compared. */
const END_LENGTH = 20;
/** Case can be significant only in an answer this short, such as a unit or a chemical symbol. */
const MAX_SYMBOL_LENGTH = 4;
/** Other cards' answers up to this length are always compared. Longer ones must look similar first. */
const SHORT_ANSWER = 300;
const MAX_LONG_OTHERS = 5;
/** An attempt longer than this cannot be near a short answer. */
const MAX_ATTEMPT_FOR_SHORT_ANSWERS = 2 * SHORT_ANSWER;
/** A long answer is compared only if its length differs from the attempt's by less than one part in this many. */
const LENGTH_GAP_DIVISOR = 10;

function parseAnswer(source: string): ParsedAnswer {
  const text = normalise(source);
  return { text, bare: withoutParentheticals(text), tokens: tokenise(text) };
}

/** Marks a typed attempt. `others` are other cards' answers and this card's wrong options. */
export function mark(
  attempt: string,
  answer: string,
  others: readonly string[] = [],
  options: MarkOptions = {},
): Verdict {
  if (attempt.trim() === '') return 'wrong';
  if (attempt.trim() === answer.trim()) return 'right';
  const [typed, right] = [parseAnswer(attempt), parseAnswer(answer)];
  const cost = costOf(typed, right, options);
  if (cost === NO_MATCH) return 'wrong';
  const otherAnswers = plausibleOthers(attempt, others);
  if (cost === 0) return matchesOtherCard(typed, right, otherAnswers, options) ? 'wrong' : 'right';
  const isNearer = (other: string): boolean => costOf(typed, parseAnswer(other), {}) < cost;
  return otherAnswers.filter(quickSimilarityFilter(typed)).some(isNearer) ? 'wrong' : 'close';
}

/** A cheap filter that any text within two typos passes: it contains a third of the attempt's longest word. */
function quickSimilarityFilter({ tokens }: ParsedAnswer): (other: string) => boolean {
  const letters = (text: string): string => searchKey(text).replace(/[^\p{L}\p{N}]/gu, '');
  const word = letters(tokens.reduce((longest, { text }) => (text.length > longest.length ? text : longest), ''));
  const thirds = [0, 1, 2].map((part) => word.slice((part * word.length) / 3, ((part + 1) * word.length) / 3));
  return (other) => {
    const text = letters(other);
    return thirds.some((third) => text.includes(third));
  };
}

/** Every accepted form of an answer: itself, itself without parentheticals, and each alternative that it lists. */
export function acceptedForms(answer: string, options: MarkOptions = {}): string[] {
  const text = normalise(answer);
  return acceptedFormsOf({ text, bare: withoutParentheticals(text) }, options);
}

function acceptedFormsOf(
  { text, bare }: Omit<ParsedAnswer, 'tokens'>,
  { ordered, question = '' }: MarkOptions,
): string[] {
  return [...new Set([text, bare, ...(ordered ? [] : alternatives(bare, question))])];
}

const nearest = (typed: Token[], candidates: Token[][]): number =>
  Math.min(...candidates.map((candidate) => compare(typed, candidate)));

function costOf(typed: ParsedAnswer, right: ParsedAnswer, options: MarkOptions): number {
  if (typed.tokens.length === 0) return NO_MATCH;
  const accepted = acceptedFormsOf(right, options).map((text) => (text === right.text ? right.tokens : tokenise(text)));
  let cost = nearest(typed.tokens, accepted);
  // A parenthetical in the attempt is ignored, unless the answer has one too or it starts with "no", "not" or "or".
  if (typed.bare !== typed.text && right.bare === right.text && !/\((?:not?|or) /i.test(typed.text)) {
    cost = Math.min(cost, nearest(tokenise(typed.bare), accepted));
  }
  if (cost === 0 || options.ordered) return cost;
  const items = listedItems(typed.text);
  if (items.length < 2 || items.length > MAX_ITEMS) return cost;
  if (asksForAnyOrder(options.question ?? '')) return Math.min(cost, reorderedCost(items, listedItems(right.bare)));
  // Several of the alternatives, in any order.
  return Math.min(
    cost,
    items.reduce((sum, item) => sum + nearest(tokenise(item), accepted), 0),
  );
}

/** The cost of the whole list in another order. It is never 0, so the student is shown the card's order. */
function reorderedCost(typed: string[], right: string[]): number {
  if (typed.length !== right.length) return NO_MATCH;
  const left = right.map(tokenise);
  let total = ACCENT_COST;
  for (const item of typed.map(tokenise)) {
    const costs = left.map((candidate) => compare(item, candidate));
    const least = Math.min(...costs);
    left.splice(costs.indexOf(least), 1);
    total += least;
  }
  return total;
}

/** Leaves out long answers whose length, start or end shows that they are far from the attempt. */
function plausibleOthers(attempt: string, others: readonly string[]): string[] {
  const ends = (text: string): string => caseKey(text.slice(0, END_LENGTH) + text.slice(-END_LENGTH));
  const gap = (other: string): number => Math.abs(other.length - attempt.length) + (other === attempt ? 0 : 1);
  const attemptEnds = ends(attempt);
  const long = others
    .filter(
      (other) =>
        other.length > SHORT_ANSWER && gap(other) < attempt.length / LENGTH_GAP_DIVISOR && ends(other) === attemptEnds,
    )
    .sort((a, b) => gap(a) - gap(b));
  const short =
    attempt.length > MAX_ATTEMPT_FOR_SHORT_ANSWERS ? [] : others.filter((other) => other.length <= SHORT_ANSWER);
  return [...short, ...long.slice(0, MAX_LONG_OTHERS)];
}

/** Whether an otherwise accepted attempt is exactly another card's answer: "its" and "it's", CO and Co. */
function matchesOtherCard(
  typed: ParsedAnswer,
  right: ParsedAnswer,
  otherAnswers: string[],
  options: MarkOptions,
): boolean {
  const key = (text: string): string => caseKey(text).replace(/(?<=\p{L})[.!]$/u, '');
  const typedKey = key(typed.text);
  const same = otherAnswers.map(normalise).filter((other) => key(other) === typedKey);
  if (same.length === 0) return false;
  const own = acceptedFormsOf(right, options).filter((text) => key(text) === typedKey);
  if (own.length === 0) return /\p{L}/u.test(typed.text) && !matchesAlternative(typed, right, options);
  return same.includes(typed.text) && own.every((text) => text !== typed.text && isCaseSignificant(typed.text, text));
}

/** Whether the attempt is a listed alternative, which may be another card's answer too: "see" in "to meet, to see". */
function matchesAlternative(typed: ParsedAnswer, right: ParsedAnswer, options: MarkOptions): boolean {
  const choices = acceptedFormsOf(right, options).filter((text) => text !== right.text && text !== right.bare);
  return nearest(typed.tokens, choices.map(tokenise)) === 0;
}

/** True for symbols and units, and false for words that one card happens to capitalise. */
function isCaseSignificant(a: string, b: string): boolean {
  if (a.length > MAX_SYMBOL_LENGTH || /^(?:no|yes|true|ok)$/i.test(a)) return false;
  return a.slice(1) !== b.slice(1) || (isUnit(a) && isUnit(b)) || /^(\p{L})\1?$/iu.test(a);
}
