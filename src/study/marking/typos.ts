import { distance } from 'fastest-levenshtein';
import { differingParts } from '../../lib/differing-parts.ts';
import { searchKey } from '../../lib/notes/normalize.ts';
import { areConfusable, areSpellingVariants } from './english.ts';
import { isNumberWord, romanValue } from './numbers.ts';

/** The cost of one wrong, missing or extra letter. */
export const TYPO_COST = 1;
/** The cost of a missing accent. It is less than a typo, so an answer that differs only in an accent is nearer. */
export const ACCENT_COST = 0.25;
export const NO_MATCH = Infinity;

/** Lengths in letters. A short word allows no typo, a long one most single typos, and a very long one two. */
const SHORT_WORD = 4;
const LONG_WORD = 8;
const VERY_LONG_WORD = 11;
/** Nothing longer is a word: it is a sequence, a hash or a sentence without spaces. */
const MAX_WORD_LENGTH = 64;
/** Words whose lengths differ by more than this are different words. */
const MAX_LENGTH_DIFFERENCE = 2;
/** Jumbled letters or two typos are forgiven only if this many letters at the start are right. */
const MIN_CORRECT_PREFIX = 2;
/** In a long word, this many adjacent letters in the wrong order count as one typo. */
const JUMBLED_LETTERS = 3;
/** How far each katakana's code point is above that of its hiragana. */
const KATAKANA_OFFSET = 0x60;

/** Letters in their own right, though Unicode builds them from another letter and an accent. */
const DISTINCT_LETTERS = /([йїў])/;

const toHiragana = (letter: string): string => String.fromCharCode(letter.charCodeAt(0) - KATAKANA_OFFSET);

export function withoutAccents(word: string): string {
  const parts = word.split(DISTINCT_LETTERS).map((part, index) => (index % 2 === 1 ? part : searchKey(part)));
  // The Arabic article is written as part of its word.
  const bare = parts
    .join('')
    .normalize('NFC')
    .replace(/^ال(?=...)/, '');
  return bare.length > 1 ? bare.replace(/[ァ-ヶ]/g, toHiragana) : bare;
}

const spellUmlauts = (word: string): string => word.normalize('NFD').replaceAll('\u0308', 'e').replaceAll('ß', 'ss');

/** The cost of a misspelling, or `NO_MATCH` for a different word. Both words are in lower case, and differ. */
export function spellingCost(typed: string, right: string): number {
  const [a, b] = [withoutAccents(typed), withoutAccents(right)];
  if (a === b) return swapsAccent(typed, right) ? NO_MATCH : ACCENT_COST;
  if (spellUmlauts(typed) === spellUmlauts(right)) return ACCENT_COST;
  if (areSpellingVariants(a, b)) return ACCENT_COST;
  if (b.length <= SHORT_WORD || Math.max(a.length, b.length) > MAX_WORD_LENGTH) return NO_MATCH;
  if (Math.abs(a.length - b.length) > MAX_LENGTH_DIFFERENCE || meansSomethingElse(a, b)) return NO_MATCH;
  return typoCost(a, b);
}

/** In a short word a different accent makes a different word, as with mā and mǎ. A missing one is only a typo. */
function swapsAccent(typed: string, right: string): boolean {
  if (right.length > SHORT_WORD || typed.length !== right.length) return false;
  const accented = (letter = ''): boolean => searchKey(letter) !== letter;
  return [...typed].some((letter, at) => letter !== right[at] && accented(letter) && accented(right[at]));
}

const NEGATING_PREFIX = /^(?:a|an|de|dis|i[lmnr]|non|un|n|k|ne|не|ни|α|αν)$/;

/** Word parts that look alike and mean different things. */
const CONTRASTING_PARTS = [
  /hyper|hypo/,
  /inter|intra|intro|extra|extro|infra/,
  /micro|macro/,
  /^(?:inferior|interior|anterior|neutron|neuron|proton|photon|isoto[np]|conserv|convers)/,
  /^(?:endo|ecto|exo|ento)/,
  /^(?:ante|anti)/,
  /^(?:deci|deca)/,
  /^(?:homo|hemo|holo)/,
  /^(?:pre|pro)(?=scri|ced|ceed|posit)/,
  /^a[bd](?=duct|sor|axial)/,
  /^(?:[aei]m?|in|ex)(?=migr|ffer|ffect|pli|clu|hal|tern|pir|port|plo)/,
  /(?:blast|clast|plast|plasm)s?$/,
  /(?:phil|phob)(?=ic|ia|e)/,
  /^(?:uret(?:er|hra)|il[ei]um|compl[ei]ment|station[ae]ry|princip(?:al|le)|dess?ert|gl[uy]c[ao]g[eo]n|thy?[ai]?mine|cyt[oi][sd]ine)/,
  /(?<=sulf|sulph|nitr|chlor|phosph|brom|iod|fluor|carb|carbon|arsen|selen|cyan|chrom|mangan)(?:ide|ate|ite|ine|ic|ous)s?$/,
  /(?<=meth|eth|prop|but|pent|hex|hept|oct|non|dec|alk)(?:ane|ene|yne|anol|anal|anone|enol|yl)s?$/,
  /(?<=lact|malt|sucr|amyl|cellul|gluc|fruct)[oa]se$/,
  /(?<=employ|train|interview|pay|address|examin|licen[sc]|mentor)(?:ee|er|or)s?$/,
];

function meansSomethingElse(a: string, b: string): boolean {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  if (longer.endsWith(shorter) && NEGATING_PREFIX.test(longer.slice(0, -shorter.length))) return true;
  const isFragment = b.length - a.length > 1 && b.includes(a);
  if (isFragment || romanValue(b) !== undefined || /^[acgtu]+$/.test(b)) return true;
  if ((isNumberWord(a) && isNumberWord(b)) || areConfusable(a, b) || changesGender(a, b)) return true;
  return CONTRASTING_PARTS.some((pattern) => {
    const [inA, inB] = [pattern.exec(a)?.[0], pattern.exec(b)?.[0]];
    return inA !== undefined && inB !== undefined && inA !== inB;
  });
}

/** Whether the words differ only in grammatical gender, as hermano and hermana do. */
const changesGender = (a: string, b: string): boolean => a.replace(/o(?=s?$)/, 'a') === b.replace(/o(?=s?$)/, 'a');

/** Removes spelling differences that do not change the sound: "nessesary", "tommorow". */
const phoneticKey = (word: string): string => word.replace(/c(?=[eiy])/g, 's').replace(/(.)\1/g, '$1');

const sortedLetters = (letters: string): string => [...letters].sort().join('');

/** Longer words tolerate more: from two swapped letters in a word of five, to two typos in a word of eleven. */
function typoCost(a: string, b: string): number {
  // A Korean syllable is two or three keys, and only one of them may be wrong.
  if (/\p{sc=Hangul}/u.test(b)) return distance(a.normalize('NFD'), b.normalize('NFD')) === 1 ? TYPO_COST : NO_MATCH;
  const { start, left: typed, right } = differingParts(a, b);
  const swapped = right.length === 2 && typed === `${right[1]}${right[0]}`;
  const doubled = (typed + right).length === 1 && typed + right === b[start - 1];
  if (swapped || doubled) return start > 0 || b.length >= LONG_WORD ? TYPO_COST : NO_MATCH;
  if (b.length === SHORT_WORD + 1) {
    const soundsAlike = typed.length === 1 && /^(?:iy|yi|ck|kc)$/.test(typed + right);
    return start > 0 && (soundsAlike || a.replace(/(?<=..c)h(?=[ei])/, '') === b) ? TYPO_COST : NO_MATCH;
  }
  const jumbled =
    start >= MIN_CORRECT_PREFIX && right.length === JUMBLED_LETTERS && sortedLetters(typed) === sortedLetters(right);
  if (b.length >= LONG_WORD && (jumbled || phoneticKey(a) === phoneticKey(b))) return TYPO_COST;
  const edits = distance(a.replaceAll('ph', 'f'), b.replaceAll('ph', 'f'));
  if (edits === 0) return TYPO_COST;
  if (edits === 1 && start === 0) {
    const startsWithConsonant = /^[b-df-hj-np-tv-z]/.test(b);
    return b.length >= LONG_WORD && startsWithConsonant && isLikelyTypo(typed, right) ? TYPO_COST : NO_MATCH;
  }
  if (edits === 1) return b.length >= LONG_WORD || isLikelyTypo(typed, right) ? TYPO_COST : NO_MATCH;
  const hasAlphabet = /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]+$/u.test(b);
  const allowsTwoTypos = b.length >= VERY_LONG_WORD && start >= MIN_CORRECT_PREFIX && hasAlphabet;
  // Two letters side by side are a syllable, and so another word: grandmother, grandfather.
  const changesSyllable =
    typed.length === 2 && right.length === 2 && ![0, 1].every((at) => isLikelyTypo(typed.charAt(at), right.charAt(at)));
  return edits === 2 && allowsTwoTypos && !changesSyllable ? 2 * TYPO_COST : NO_MATCH;
}

const KEY_ROWS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
const SOUND_ALIKE = ['aeiouy', 'ckq', 'csz', 'gj', 'bv', 'vw', 'dt', 'bp'];

function keyPosition(letter: string): { row: number; column: number } {
  const row = KEY_ROWS.findIndex((keys) => keys.includes(letter));
  return { row, column: (KEY_ROWS[row]?.indexOf(letter) ?? 0) + row / 2 };
}

/** A neighbouring key or a like sound is a typo. Any other letter more likely makes another word: Iceland, Ireland. */
function isLikelyTypo(typed: string, right: string): boolean {
  if (!/^[a-z]$/.test(typed) || !/^[a-z]$/.test(right)) return true;
  if (SOUND_ALIKE.some((letters) => letters.includes(typed) && letters.includes(right))) return true;
  const [from, to] = [keyPosition(typed), keyPosition(right)];
  return Math.abs(from.row - to.row) <= 1 && Math.abs(from.column - to.column) <= 1;
}
