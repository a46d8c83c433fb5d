import type { MarkedText } from '../outline.ts';
import { startsInLowercase, UNSPACED } from './markers.ts';
import { append, sliceMarked } from './spelling.ts';

/** Enough of a line's end to hold its last word. */
const LONGEST_WORD = 40;
/** Shorter words are syllables of too many others: `in-to`, `con-tent`. */
const MIN_WORD_LENGTH = 4;
const PREFIXES = new Set(['self', 'non', 'well', 'half', 'cross']);
/** A hyphen before these stands for the end of a later word: `short- and long-term`. */
const CONJUNCTIONS = new Set(['and', 'or', 'und', 'oder', 'bzw']);

/** The words of a document, in lower case, with those that it hyphenates in mid-line. */
export function vocabularyOf(lines: { text: string }[]): Set<string> {
  const words = new Set<string>();
  let broken = false;
  for (const { text } of lines) {
    const found: string[] = text.toLowerCase().match(/\p{L}+(?:-\p{L}+)*/gu) ?? [];
    const breaks = /[-‐\u00ad]$/.test(text.slice(-1));
    for (const word of found.slice(broken ? 1 : 0, breaks ? -1 : undefined)) {
      const parts = word.split('-');
      for (const [at, part] of parts.entries()) words.add(at === 0 ? part : `${parts[at - 1]}-${part}`);
    }
    broken = breaks;
  }
  return words;
}

/** Whether a hyphen at the end of a line belongs to the word. How the document spells it elsewhere decides. */
function isRealHyphen(before: string, after: string, words: Set<string>): boolean {
  const [start, end] = [before.toLowerCase(), after.toLowerCase()];
  if (words.has(start + end)) return false;
  if (words.has(`${start}-${end}`) || PREFIXES.has(start) || start.length === 1) return true;
  if (startsInLowercase(after) !== startsInLowercase(before.slice(-1))) return true;
  return [start, end].every((part) => part.length >= MIN_WORD_LENGTH && words.has(part));
}

/** What becomes of the end of a line that wraps: whether its hyphen goes, and what stands before the next line. */
function seam(line: string, next: string, words: Set<string>): { cut: boolean; separator: string } {
  const tail = line.slice(-LONGEST_WORD);
  const before = /(\p{L}+)[-‐]$/u.exec(tail)?.[1];
  const after = /^\p{L}+/u.exec(next)?.[0] ?? '';
  if (tail.endsWith('\u00ad')) return { cut: true, separator: '' };
  if (before && CONJUNCTIONS.has(after) && !words.has(before.toLowerCase() + after))
    return { cut: false, separator: ' ' };
  if (before && after) return { cut: !isRealHyphen(before, after, words), separator: '' };
  const closed =
    next.startsWith('//') || /\S[-‐–—/]$/.test(tail) || UNSPACED.test(tail.slice(-1)) || UNSPACED.test(next.charAt(0));
  return { cut: false, separator: closed ? '' : ' ' };
}

/** Joins the lines of a paragraph. Before a line that `typed` holds, the author broke it. */
export function joinLines<T extends MarkedText>(lines: T[], words: Set<string>, typed?: Set<T>): MarkedText {
  const joined: MarkedText = { text: '', marks: [] };
  let separator = '';
  for (const [at, line] of lines.entries()) {
    const next = lines[at + 1];
    const end = next && !typed?.has(next) ? seam(line.text, next.text, words) : { cut: false, separator: '\n' };
    append(joined, end.cut ? sliceMarked(line, 0, line.text.length - 1) : line, separator);
    separator = end.separator;
  }
  return joined;
}
