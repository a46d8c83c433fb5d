import { isContractionOf } from './english.ts';
import { countNumberWords, isUnit, romanValue, sameNumber } from './numbers.ts';
import type { Token } from './tokens.ts';
import { ACCENT_COST, NO_MATCH, spellingCost, TYPO_COST, withoutAccents } from './typos.ts';

/** One step of an alignment: how many tokens it consumes on each side, and what their difference costs. */
interface Step {
  typed: number;
  right: number;
  cost: number;
}

/** The most tokens that are joined to match one word or number. */
const MAX_JOINED = 40;
/** An answer may have this many typos, and one more for every few tokens. */
const BASE_TYPOS = 2;
const TOKENS_PER_EXTRA_TYPO = 5;
/** In mid-sentence, "and" or an article may be skipped only before a word of at least this many letters. */
const MIN_LETTERS_AFTER = { and: 2, article: 3 };

const ENGLISH_ARTICLE = /^(?:the|an?)$/;
const ROMANCE_ARTICLE = /^(?:el|l[aeo]s?|l|il|gli|un[aeo]?|un[ao]s|os?|uma?)$/;
const OTHER_LEADING_WORD = /^(?:to|der|die|das|eine?|het|een|ett|ο|η|το)$/;
/** Before these words, "A" is a name and not an article: A minor. */
const AFTER_LETTER_A = /^(?:major|minor|sharp|flat|positive|negative|and|or|\p{L})$/u;

/** Returns 0 for the same answer, more for each typo, and `NO_MATCH` for a different answer. */
export function compare(typed: Token[], right: Token[]): number {
  const whole = align(typed, right);
  if (whole === 0) return 0;
  const [typedRest, rightRest] = [afterArticle(typed), afterArticle(right)];
  if (!typedRest || !rightRest) {
    return typedRest || rightRest ? Math.min(whole, align(typedRest ?? typed, rightRest ?? right)) : whole;
  }
  // "a dog" is accepted for "the dog". "der" is not accepted for "die", since the gender is part of the answer.
  const bothEnglish = [typed, right].every(([first]) => ENGLISH_ARTICLE.test(first?.key ?? ''));
  return Math.min(
    whole,
    bothEnglish ? align(typedRest, rightRest) : NO_MATCH,
    align(typedRest, right),
    align(typed, rightRest),
  );
}

/** The tokens after a leading article or "to", if there is one. */
function afterArticle(tokens: Token[]): Token[] | undefined {
  const [first, ...others] = tokens;
  const rest = others[0]?.text === "'" ? others.slice(1) : others;
  const next = rest[0];
  if (!first || !next?.spaced || next.kind === 'sign') return undefined;
  if (first.key === 'a' && AFTER_LETTER_A.test(next.key)) return undefined;
  if (ENGLISH_ARTICLE.test(first.key) || OTHER_LEADING_WORD.test(first.key)) return rest;
  const isName = /^\p{Lu}/u.test(first.text) && /^\p{Lu}\p{Ll}/u.test(next.text);
  return ROMANCE_ARTICLE.test(first.key) && !isName ? rest : undefined;
}

/** Aligns the two sides greedily, in linear time, and returns the total cost. */
function align(typed: Token[], right: Token[]): number {
  const allowance = BASE_TYPOS + right.length / TOKENS_PER_EXTRA_TYPO;
  let cost = 0;
  let typos = 0;
  for (let i = 0, j = 0; i < typed.length || j < right.length;) {
    const step = match(typed, i, right, j) ?? skip(typed, i, right, j);
    if (!step) return NO_MATCH;
    i += step.typed;
    j += step.right;
    cost += step.cost;
    if (step.cost >= TYPO_COST && ++typos > allowance) return NO_MATCH;
  }
  return cost;
}

function skip(typed: Token[], i: number, right: Token[], j: number): Step | undefined {
  if (typed[i]?.optional) return { typed: 1, right: 0, cost: 0 };
  if (right[j]?.optional) return { typed: 0, right: 1, cost: 0 };
  if (isInnerFiller(typed, i)) return { typed: 1, right: 0, cost: fillerCost(typed, i, right[j - 1]) };
  if (isInnerFiller(right, j)) return { typed: 0, right: 1, cost: fillerCost(right, j, typed[i - 1]) };
  return undefined;
}

/** An article in mid-sentence, or the "and" that ends a list. */
function isInnerFiller(tokens: Token[], at: number): boolean {
  const [before, token, after] = [tokens[at - 1], tokens[at], tokens[at + 1]];
  if (!before || !token || !after?.spaced || after.kind === 'sign') return false;
  if (token.key === 'and') return after.text.length >= MIN_LETTERS_AFTER.and || after.kind === 'number';
  return (
    ENGLISH_ARTICLE.test(token.text) &&
    after.text.length >= MIN_LETTERS_AFTER.article &&
    !AFTER_LETTER_A.test(after.key)
  );
}

const fillerCost = (tokens: Token[], at: number, otherBefore?: Token): number =>
  tokens[at]?.key === 'and' && otherBefore?.text === ',' ? 0 : TYPO_COST;

function match(typed: Token[], i: number, right: Token[], j: number): Step | undefined {
  const [a, b] = [typed[i], right[j]];
  if (!a || !b) return undefined;
  const single = (cost: number): Step | undefined => (cost === NO_MATCH ? undefined : { typed: 1, right: 1, cost });
  if (a.key === b.key) return single(a.text === b.text ? 0 : caseCost(a.text, b.text, right, j));
  if (a.key === 'x' && b.key === '*' && a.spaced && typed[i + 1]?.spaced) return single(0);
  if (a.kind === 'sign' || b.kind === 'sign') return undefined;
  if (a.kind === 'number' && b.kind === 'number') {
    return sameNumber(a.text, b.text) ? single(0) : matchCommaSeparatedNumbers(typed, i, right, j);
  }
  if (a.kind === 'number') {
    const words = spelledOut(a, right, j);
    return words > 0 ? { typed: 1, right: words, cost: ACCENT_COST } : single(romanCost(a, b, j > 0));
  }
  if (b.kind === 'number') {
    const words = spelledOut(b, typed, i);
    return words > 0 ? { typed: words, right: 1, cost: 0 } : single(romanCost(b, a, j > 0));
  }
  if (isContractionOf(a, right, j)) return { typed: 1, right: 2, cost: 0 };
  if (isContractionOf(b, typed, i)) return { typed: 2, right: 1, cost: 0 };
  return (
    matchJoined(typed, i, right, j, (key) => key, 0) ??
    (withoutAccents(a.key) === withoutAccents(b.key)
      ? undefined
      : matchJoined(typed, i, right, j, withoutAccents, ACCENT_COST)) ??
    single(spellingCost(a.key, b.key)) ??
    matchRunTogether(a, right, j)
  );
}

/** Case is forgiven, except where it makes another unit or symbol: 5 mW and 5 MW, Δx and δx. */
function caseCost(typed: string, right: string, tokens: Token[], at: number): number {
  const isGreekWord = (token?: Token): boolean => /^\p{sc=Greek}{2}/u.test(token?.text ?? '');
  if (/^\p{sc=Greek}$/u.test(right)) return isGreekWord(tokens[at - 1]) || isGreekWord(tokens[at + 1]) ? 0 : NO_MATCH;
  const bothLitres = typed.replace(/L$/, 'l') === right.replace(/L$/, 'l');
  if (!isUnit(typed) || !isUnit(right) || bothLitres) return 0;
  if (tokens[at - 1]?.kind === 'number') return NO_MATCH;
  if (tokens.length > 1 || right.length === 1) return 0;
  // On its own, "Mg" for "mg" may come from auto-capitalisation, and "mg" for "Mg" from skipping the shift key.
  return /^[a-z]+$/.test(typed) || /^[A-Z][a-z]+$/.test(typed) ? ACCENT_COST : NO_MATCH;
}

/** How many tokens from `at` spell the number in words. */
function spelledOut(number: Token, tokens: Token[], at: number): number {
  return countNumberWords(
    number.text,
    tokens.slice(at, at + MAX_JOINED).map(({ key }) => key),
  );
}

/** Accepts "Henry 8" for "Henry VIII", but not a number for a numeral that stands alone. */
function romanCost(number: Token, word: Token, followsName: boolean): number {
  const isNumeral = followsName && word.spaced && /^[ivx]+$/.test(word.key) && word.text !== 'x' && word.text !== 'i';
  return isNumeral && String(romanValue(word.key)) === number.text ? ACCENT_COST : NO_MATCH;
}

/** "1,2" reads as one number, and is also "1, 2" without its space. */
function matchCommaSeparatedNumbers(typed: Token[], i: number, right: Token[], j: number): Step | undefined {
  const three = (tokens: Token[], at: number): string =>
    tokens[at + 1]?.text === ',' ? `${tokens[at]?.text},${tokens[at + 2]?.text}` : '';
  if (typed[i]?.text === three(right, j)) return { typed: 1, right: 3, cost: 0 };
  return right[j]?.text === three(typed, i) ? { typed: 3, right: 1, cost: 0 } : undefined;
}

/** The same letters with the spaces elsewhere: "icecream" and "ice-cream". */
function matchJoined(
  typed: Token[],
  i: number,
  right: Token[],
  j: number,
  fold: (key: string) => string,
  cost: number,
): Step | undefined {
  const a = { tokens: typed, at: i, letters: '' };
  const b = { tokens: right, at: j, letters: '' };
  for (let taken = 0; taken < MAX_JOINED; taken++) {
    const behind = a.letters.length <= b.letters.length ? a : b;
    const token = behind.tokens[behind.at++];
    if (token?.optional) continue;
    if (token?.kind !== 'word') return undefined;
    behind.letters += fold(token.key);
    if (a.letters === b.letters) return { typed: a.at - i, right: b.at - j, cost };
    if (!a.letters.startsWith(b.letters) && !b.letters.startsWith(a.letters)) return undefined;
  }
  return undefined;
}

/** Two words typed as one, with a typo in either: "carbondioxid". */
function matchRunTogether({ key }: Token, right: Token[], j: number): Step | undefined {
  const taken = right[j + 1]?.optional ? 3 : 2;
  const [first, second] = [right[j], right[j + taken - 1]];
  if (!first || second?.kind !== 'word') return undefined;
  const cost = Math.min(
    key.startsWith(first.key) ? spellingCost(key.slice(first.key.length), second.key) : NO_MATCH,
    key.endsWith(second.key) ? spellingCost(key.slice(0, -second.key.length), first.key) : NO_MATCH,
  );
  return cost === NO_MATCH ? undefined : { typed: 1, right: taken, cost };
}
