import { caseKey, searchKey } from '../../lib/notes/fold.ts';
import type { Verdict } from '../../protocol/reply.ts';
import { alternatives, asksForAnyOrder, listedItems, withoutRemarks } from './alternatives.ts';
import { compare } from './compare.ts';
import { normalise } from './normalise.ts';
import { isUnit } from './numbers.ts';
import { ACCENT_COST, NO_MATCH } from './slips.ts';
import { type Token, tokenise } from './tokens.ts';

export { difference, type Segment } from './difference.ts';

export interface MarkOptions {
  /** The answer is a list of parts, all wanted and in this order, as on a cloze card with several blanks. */
  ordered?: boolean;
  /** The card's question. It tells a list to be given in full ("the three primary colours") from a choice of words. */
  question?: string;
}

/** A text made ready for comparing. */
interface Reading {
  text: string;
  /** The text without its remarks. */
  bare: string;
  tokens: Token[];
}

const MAX_ITEMS = 20;
/** Other answers of any length are compared in full up to this, and longer ones only if they could be a near miss. */
const SHORT_ANSWER = 300;
const MAX_LONG_RIVALS = 5;

function read(source: string): Reading {
  const text = normalise(source);
  return { text, bare: withoutRemarks(text), tokens: tokenise(text) };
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
  const [typed, right] = [read(attempt), read(answer)];
  const cost = costOf(typed, right, options);
  if (cost === NO_MATCH) return 'wrong';
  const rivals = likelyRivals(attempt, others);
  if (cost === 0) return isAnotherAnswer(typed, right, rivals, options) ? 'wrong' : 'right';
  const isNearer = (rival: string): boolean => costOf(typed, read(rival), {}) < cost;
  return rivals.filter(resembling(typed)).some(isNearer) ? 'wrong' : 'close';
}

/** A quick test that any text within two slips passes: it holds a third of the attempt's longest word. */
function resembling({ tokens }: Reading): (other: string) => boolean {
  const letters = (text: string): string => searchKey(text).replace(/[^\p{L}\p{N}]/gu, '');
  const word = letters(tokens.reduce((longest, { text }) => (text.length > longest.length ? text : longest), ''));
  const thirds = [0, 1, 2].map((part) => word.slice((part * word.length) / 3, ((part + 1) * word.length) / 3));
  return (other) => {
    const text = letters(other);
    return thirds.some((third) => text.includes(third));
  };
}

/** Every wording that is right for an answer: itself, itself without remarks, and each alternative that it lists. */
export function wordings(answer: string, options: MarkOptions = {}): string[] {
  const text = normalise(answer);
  return wordingsOf({ text, bare: withoutRemarks(text) }, options);
}

function wordingsOf({ text, bare }: Omit<Reading, 'tokens'>, { ordered, question = '' }: MarkOptions): string[] {
  return [...new Set([text, bare, ...(ordered ? [] : alternatives(bare, question))])];
}

const nearest = (typed: Token[], candidates: Token[][]): number =>
  Math.min(...candidates.map((candidate) => compare(typed, candidate)));

function costOf(typed: Reading, right: Reading, options: MarkOptions): number {
  if (typed.tokens.length === 0) return NO_MATCH;
  const accepted = wordingsOf(right, options).map((text) => (text === right.text ? right.tokens : tokenise(text)));
  let cost = nearest(typed.tokens, accepted);
  // The attempt's own remark is passed over, unless it stands against one in the answer or says "not".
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

/** The whole list in another order is shown beside the card's, since the order may have mattered. */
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

/** Leaves out the long answers that a glance at their length and ends shows to be far from the attempt. */
function likelyRivals(attempt: string, others: readonly string[]): string[] {
  const ends = (text: string): string => caseKey(text.slice(0, 20) + text.slice(-20));
  const gap = (other: string): number => Math.abs(other.length - attempt.length) + (other === attempt ? 0 : 1);
  const attemptEnds = ends(attempt);
  const long = others
    .filter((other) => other.length > SHORT_ANSWER && gap(other) < attempt.length / 10 && ends(other) === attemptEnds)
    .sort((a, b) => gap(a) - gap(b));
  const short = attempt.length > 2 * SHORT_ANSWER ? [] : others.filter((other) => other.length <= SHORT_ANSWER);
  return [...short, ...long.slice(0, MAX_LONG_RIVALS)];
}

/** What would be forgiven is not, when it is just what sets another card's answer apart: "its" and "it's", CO and Co. */
function isAnotherAnswer(typed: Reading, right: Reading, rivals: string[], options: MarkOptions): boolean {
  const key = (text: string): string => caseKey(text).replace(/(?<=\p{L})[.!]$/u, '');
  const typedKey = key(typed.text);
  const same = rivals.map(normalise).filter((rival) => key(rival) === typedKey);
  if (same.length === 0) return false;
  const own = wordingsOf(right, options).filter((text) => key(text) === typedKey);
  if (own.length === 0) return /\p{L}/u.test(typed.text) && !listsIt(typed, right, options);
  return same.includes(typed.text) && own.every((text) => text !== typed.text && caseIsMeaning(typed.text, text));
}

/** One of several meanings may well be another card's too: "see" for "to meet, to see". */
function listsIt(typed: Reading, right: Reading, options: MarkOptions): boolean {
  const choices = wordingsOf(right, options).filter((text) => text !== right.text && text !== right.bare);
  return nearest(typed.tokens, choices.map(tokenise)) === 0;
}

/** True of symbols, and not of words that one card happens to capitalise. */
function caseIsMeaning(a: string, b: string): boolean {
  if (a.length > 4 || /^(?:no|yes|true|ok)$/i.test(a)) return false;
  return a.slice(1) !== b.slice(1) || (isUnit(a) && isUnit(b)) || /^(\p{L})\1?$/iu.test(a);
}
