import type { Language } from '../languages/language.ts';
import { lengthInWords, wordsOf } from '../words.ts';

const MIN_CLAUSE_WORDS = 8;
const CITATION = / ?\[\d{1,3}(?:[,–-] ?\d{1,3})*\]/g;
export const BRACKETS = / ?[(（][^()（）]*[)）]/g;
const AUTHOR_AND_YEAR = /^ ?\((?:e\.g\.,? )?\p{Lu}[^()]*\p{L}\.?,? (?:19|20)\d\d[a-z]?\)$/u;
const BULLET = /^(?:(?:§|Art\.) ?\d\S* |[•·▪◦°*>–-] |\d{1,2}[.)] |\d{1,2}[、．）]|[(（]\d{1,2}[)）]|[①-⑳])\s*/;

/** Without citations, and without brackets that only point elsewhere. */
export const withoutPointers = (text: string, { reference }: Language): string =>
  text
    .replace(CITATION, '')
    .replace(BRACKETS, (aside) => (reference.test(aside) || AUTHOR_AND_YEAR.test(aside) ? '' : aside));

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function withoutConnective(text: string, { connective }: Language): string {
  const bare = text.replace(BULLET, '');
  const rest = bare.replace(connective, '').replace(/^[,\s]+/, '');
  return rest === bare ? bare : capitalised(rest);
}

/** A second statement after a semicolon only makes the card longer. */
function withoutNextClause(after: string, language: Language): string {
  const { functionWords, articles, termLinks, supposition } = language;
  const cut = after.search(/; /);
  const isWhole = lengthInWords(after.slice(0, cut)) >= MIN_CLAUSE_WORDS && !/[(:]/.test(after.slice(0, cut));
  const [next = ''] = wordsOf(after.slice(cut));
  // It may be an exception, if it opens with a word such as "unless" or "however".
  const isExample = supposition.test(after.slice(cut + 2));
  const qualifies = functionWords.has(next) && !articles.has(next) && !termLinks.has(next) && !isExample;
  return cut >= 0 && isWhole && !after.includes(';', cut + 1) && !qualifies ? `${after.slice(0, cut)}.` : after;
}

/** The rest of a sentence, without a second statement or a closing remark such as ", as the figure shows". */
export function withoutTail(rest: string, language: Language): string {
  const after = withoutNextClause(withoutPointers(rest, language), language);
  const remark = after.lastIndexOf(', ');
  const isPointer = remark >= 0 && language.reference.test(after.slice(remark));
  const isShort = lengthInWords(after.slice(remark)) < MIN_CLAUSE_WORDS;
  return isPointer && isShort ? `${after.slice(0, remark)}.` : after.replace(/\s?[;；]$/, '');
}
