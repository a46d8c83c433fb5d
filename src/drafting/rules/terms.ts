import { isVague } from '../checks.ts';
import type { Language } from '../languages/language.ts';
import { isUnspaced, lengthInWords, type Span, wordsOf } from '../words.ts';

const MAX_TERM_WORDS = 5;
const MAX_MARKED_TERM_WORDS = 7;
/** Follows a term that is one of a series, and could be any other member. */
export const IN_SERIES = /^, (?:\S+ )?\S+(?:,| (?:and|or|y|e|et|und|и) )|^ or (?:\S+ ){1,2}or /u;
const GLOSS = / ?[(（][^()（）]{1,60}[)）]/g;
const CLAUSE_PUNCTUATION = /[,;:!?=，。；：！？]|\. \p{Lu}\p{Ll}+ /u;
/** An abbreviation or a short synonym in brackets, which would give its term away. */
const FOLLOWING_GLOSS = /^ ?[(（](?:\p{Lu}[\p{L}\d-]{0,3}\p{Lu}\p{L}?|[A-Za-z][A-Za-z ,，-]{1,50}(?=）))[)）]/u;

/**
 * Whether a phrase reads as the name of something, and not as a clause. What the author marked is trusted further: it
 * may be longer, and have any small word inside it.
 */
export function isTermShaped(phrase: string, language: Language, isMarked = false): boolean {
  const text = phrase.replace(GLOSS, '');
  if (CLAUSE_PUNCTUATION.test(text) || lengthInWords(text) > (isMarked ? MAX_MARKED_TERM_WORDS : MAX_TERM_WORDS)) {
    return false;
  }
  const { functionWords, articles, termLinks } = language;
  const words = wordsOf(text);
  if (articles.has(words[0] ?? '')) words.shift();
  if (words.length === 0 || functionWords.has(words.at(-1) ?? '')) return false;
  if (isMarked) return !language.copula.test(text);
  if (isUnspaced(text)) {
    const isClause =
      [...functionWords].some((word) => word.length > 1 && text.includes(word)) || language.copula.test(text);
    return !isClause && !language.dependentOpening.test(text);
  }
  if (language.notNoun?.test(words.at(-1) ?? '') && words.length > 1) return false;
  return words.every((word, index) => !functionWords.has(word) || (index > 0 && termLinks.has(word)));
}

/** The term within a stretch of a sentence, without quotes, an article or punctuation, and with its abbreviation. */
export function termWithin(text: string, span: Span, language: Language, isMarked = false): Span | undefined {
  let { start, end } = span;
  const trim = (): void => {
    while (start < end && /[\s"“”«»„‘'「」,，:：]/.test(text.charAt(start))) start++;
    while (start < end && /[\s"“”«»’'「」.,;:，。；：、—–-]/.test(text.charAt(end - 1))) end--;
  };
  trim();
  const article = /^(\p{L}+)[ '’]/u.exec(text.slice(start, end));
  if (article && language.articles.has(article[1]?.toLowerCase() ?? '')) start += article[0].length;
  trim();
  const term = text.slice(start, end);
  if (!isTermShaped(term, language, isMarked) || isVague(term, language)) return undefined;
  // A mark on part of a word, such as its first letter, is a spelling aid.
  if (!isUnspaced(text) && /\p{L}/u.test(text.charAt(start - 1) + text.charAt(end))) return undefined;
  return { start, end: end + (FOLLOWING_GLOSS.exec(text.slice(end))?.[0].length ?? 0) };
}
