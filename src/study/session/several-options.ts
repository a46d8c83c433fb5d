import { caseKey } from '../../lib/notes/normalize.ts';
import { matchingOption, optionNames } from './mark-attempt.ts';

/** Words that may stand between two options. */
const CONNECTIVES = new Set(['and', '&', '+', 'y', 'et', 'und', 'и', '和']);

const wordsOf = (text: string): string[] =>
  caseKey(text)
    .normalize('NFKC')
    .split(/[\s,;、]+/)
    .filter(Boolean);

/** The indexes that the words spell out, given each option's spelling. Undefined if a word is left over. */
function spelledOut(words: string[], spellings: string[][]): number[] | undefined {
  const longestFirst = [...spellings.entries()]
    .filter(([, spelling]) => spelling.length > 0)
    .sort(([, a], [, b]) => b.length - a.length);
  const found: number[] = [];
  for (let at = 0; at < words.length;) {
    const match = longestFirst.find(([, spelling]) => spelling.every((word, offset) => word === words[at + offset]));
    if (!match && !CONNECTIVES.has(words[at] ?? '')) return undefined;
    if (match) found.push(match[0]);
    at += match?.[1].length ?? 1;
  }
  return found.length > 0 ? found : undefined;
}

function byLabels(options: readonly string[], text: string): number[] | undefined {
  const words = wordsOf(text).map((word) => word.replace(/[.)]$/, ''));
  const letters = options.map((_, index) => String.fromCharCode('a'.charCodeAt(0) + index));
  const numbers = options.map((_, index) => String(index + 1));
  // Beside options that are numbers themselves, a number is never taken for a place.
  const labels = [optionNames(options), letters, ...(options.some((option) => /^\d+$/.test(option)) ? [] : [numbers])];
  return labels.map((names) => spelledOut(words, names.map(wordsOf))).find(Boolean);
}

/** Each part between separators is an option's text, perhaps with a typo. */
function byParts(options: readonly string[], text: string): number[] | undefined {
  const parts = text.split(/[;\n]/.test(text) ? /[;\n]/ : ',').filter((part) => part.trim());
  if (parts.length === 0 || parts.length > options.length) return undefined;
  const found = parts.map((part) => options.indexOf(matchingOption(options, part.trim()) ?? ''));
  return found.includes(-1) ? undefined : found;
}

/** The options that typed text names by their texts or their labels, in the order shown. */
export function matchingOptions(options: readonly string[], text: string): string[] | undefined {
  const spellings = options.map(wordsOf);
  // Options such as "Co" and "CO" differ only in what the words leave out.
  const areDistinct = new Set(spellings.map(String)).size === options.length;
  const found =
    (areDistinct ? spelledOut(wordsOf(text), spellings) : undefined) ??
    byLabels(options, text) ??
    byParts(options, text);
  return found && options.filter((_, index) => found.includes(index));
}

export const isWholeSet = (chosen: readonly string[], answers: readonly string[]): boolean =>
  answers.every((answer) => chosen.includes(answer)) && chosen.every((option) => answers.includes(option));
