import type { Language } from './languages/language.ts';
import { isUnspaced, stemOf, wordsOf } from './words.ts';

/** Words that begin with this many of the same letters are taken as one family, as "evaporate" and "evaporation" are. */
const ROOT_LENGTH = 7;
/** A root this long also gives itself away inside a compound. */
const MIN_COMPOUND_PART = 6;
const BRACKETED = /[(（]([^()（）]*)[)）]/g;

export const rootsOf = (text: string, language: Language): string[] =>
  wordsOf(text)
    .filter((word) => !language.functionWords.has(word))
    .map((word) => stemOf(word).slice(0, ROOT_LENGTH));

function showsInitials(question: string, answer: string, language: Language): boolean {
  const words = wordsOf(answer);
  const initials = [words, words.filter((word) => !language.functionWords.has(word))].map((some) =>
    some.map((word) => word.charAt(0).toUpperCase()).join(''),
  );
  const capitals: string[] = question.match(/\p{Lu}{2,}/gu) ?? [];
  return capitals.some((abbreviation) => initials.includes(abbreviation));
}

function showsWords(question: string, answer: string, language: Language): boolean {
  const folded = question.toLowerCase();
  if (isUnspaced(answer) || isUnspaced(question)) return folded.includes(answer.toLowerCase());
  const shown = new Set(rootsOf(question, language));
  const roots = rootsOf(answer, language);
  const isShown = (root: string): boolean =>
    shown.has(root) || (root.length >= MIN_COMPOUND_PART && folded.includes(root));
  return roots.length > 0 && roots.every(isShown);
}

/** Whether a question holds its answer: as it is, inflected, or the part of it inside or outside brackets. */
export function showsAnswer(question: string, answer: string, language: Language): boolean {
  const outside = answer.replace(BRACKETED, '').trim();
  const abbreviations = Array.from(answer.matchAll(BRACKETED), ([, inside = '']) => inside).filter((inside) =>
    /^\p{Lu}{2,}s?$/u.test(inside),
  );
  return [outside || answer, ...abbreviations].some((part) => showsWords(question, part, language));
}

/** Whether a question holds the initials of its answer, or spells out an answer that is an abbreviation. */
export function showsAbbreviated(question: string, answer: string, language: Language): boolean {
  if (!/^\p{Lu}{3,}$/u.test(answer)) return showsInitials(question, answer.replace(BRACKETED, ''), language);
  const initials = rootsOf(question, language).map((root) => root.charAt(0));
  return initials.join('').includes(answer.toLowerCase());
}
