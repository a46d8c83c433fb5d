import type { Fragment } from '../../pdf/fragments.ts';
import { WORD_GAP } from '../../pdf/pages.ts';
import type { Mark, MarkedText } from '../outline.ts';
import { UNSPACED, wordCount } from './markers.ts';
import { groupWhile, type Segment } from './segments.ts';

/** TeX prints an accent as a character of its own, over the letter that follows it. */
const ACCENTS: Record<string, string> = {
  '´': '\u0301',
  '`': '\u0300',
  ˆ: '\u0302',
  '¨': '\u0308',
  '˜': '\u0303',
  '¯': '\u0304',
  '˘': '\u0306',
  '˙': '\u0307',
  '˚': '\u030a',
  '˝': '\u030b',
  ˇ: '\u030c',
  '¸': '\u0327',
  '˛': '\u0328',
};
const ACCENT_THEN_LETTER = /([´ˆ¨˜¯˘˙˚˝ˇ]|(?<=\p{L})`|`(?=a\b))(\p{L})|([¸˛]) ?([cCsS])|([cCsSaeAE])([¸˛]) ?/gu;
/** Fonts in TeX's T1 encoding that name no characters give these codes for ligatures, quotes and dashes. */
const T1_CODES: Record<number, string> = {
  16: '“',
  17: '”',
  19: '«',
  20: '»',
  21: '–',
  22: '—',
  27: 'ff',
  28: 'fi',
  29: 'fl',
  30: 'ffi',
  31: 'ffl',
};
const SCRIPTS = { plain: '0123456789+-−=()n', raised: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁿ', lowered: '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₙ' };
/** A script is smaller than its line by this factor, and off the baseline by this fraction of the line's size. */
const SCRIPT = { maxScale: 0.86, minRise: 0.18, minDrop: 0.08 };
/** Justified Chinese is spread out by up to this fraction of its size, and has no spaces. */
const UNSPACED_GAP = 0.6;
const NOTE_MARKER = /^(?:\[?\d{1,3}(?:[,–-] ?\d{1,3}){0,5}\]?|[*∗†‡])$/;

function withAccent(letter: string, accent: string): string {
  const composed = (letter.replace('ı', 'i') + ACCENTS[accent]).normalize('NFC');
  return composed.length === 1 ? composed : accent + letter;
}

/** Whole letters in place of ligatures, loose accents and look-alikes. */
function respell(text: string): string {
  return text
    .replace(/[\ufb00-\ufb06\u2f00-\u2fdf\u{1d400}-\u{1d7ff}]/gu, (character) => character.normalize('NFKC'))
    .replace(/\p{Cc}/gu, (code) => T1_CODES[code.charCodeAt(0)] ?? code)
    .replace(ACCENT_THEN_LETTER, (_, ...found: (string | undefined)[]) => {
      const [over, letter, under, after, before, trailing] = found;
      return withAccent(letter ?? after ?? before ?? '', over ?? under ?? trailing ?? '');
    })
    .replace(/[\u200b\ufeff]|\u00ad(?!$)/g, '')
    .replace(/\s+/g, ' ')
    .normalize('NFC');
}

type Shift = 'raised' | 'lowered' | undefined;

function shiftOf({ size, y }: Fragment, line: Segment): Shift {
  if (size > line.size * SCRIPT.maxScale) return undefined;
  if (line.y - y > line.size * SCRIPT.minRise) return 'raised';
  return y - line.y > line.size * SCRIPT.minDrop ? 'lowered' : undefined;
}

function asScript(text: string, shift: 'raised' | 'lowered'): string {
  const characters = [...text].map((character) => SCRIPTS[shift][SCRIPTS.plain.indexOf(character)]);
  if (characters.every(Boolean)) return characters.join('');
  // The endings of ordinals, and signs that are always raised.
  if (shift === 'raised' && /^(?:st|nd|rd|th|e|er|re|ème|[oa′°◦®™*∗]+)$/.test(text)) return text.replace('◦', '°');
  return `${shift === 'raised' ? '^' : '_'}${text.length > 1 ? `(${text})` : text}`;
}

const asHalf = (text: string, upper: boolean): string =>
  (upper ? '' : '/') + (/[-+− ]/.test(text) ? `(${text})` : text);

/** A number raised after a word or its punctuation points to a note. After a symbol or a unit it is a power. */
const takesNote = (before: string): boolean =>
  /(?:\p{L}{4}|[.,;:!?”’"»。，\p{sc=Han}]|\p{L}{3}\)|\b\d{4}) ?$/u.test(before.slice(-6));

function isSpaced(last: Fragment, next: Fragment): boolean {
  const unspaced = UNSPACED.test(last.text.slice(-1)) && UNSPACED.test(next.text.charAt(0));
  return next.left - last.right > Math.max(last.size, next.size) * (unspaced ? UNSPACED_GAP : WORD_GAP);
}

/** Adds text, carrying on a mark of the same style that ends just before it. */
export function append(target: MarkedText, { text, marks }: MarkedText, separator = ''): void {
  const offset = target.text.length + separator.length;
  for (const { start, end, style } of marks) {
    const open = target.marks.slice(-2).find((mark) => mark.style === style && mark.end === target.text.length);
    if (open && start === 0) open.end = offset + end;
    else target.marks.push({ start: offset + start, end: offset + end, style });
  }
  target.text += separator + text;
}

export function sliceMarked({ text, marks }: MarkedText, from: number, to = text.length): MarkedText {
  return {
    text: text.slice(from, to),
    marks: marks
      .map((mark) => ({ ...mark, start: Math.max(mark.start, from) - from, end: Math.min(mark.end, to) - from }))
      .filter(({ start, end }) => end > start),
  };
}

/** The text of a segment with its emphasis, and without the markers of footnotes. */
export function spell(segment: Segment): MarkedText {
  // Some programs make bold by printing the text twice.
  const fragments = groupWhile(
    segment.fragments,
    (next, last) => next.text === last.text && Math.abs(next.left - last.left) < (last.right - last.left) / 4,
  ).flatMap(([first, again]) => (first ? [again ? { ...first, font: { ...first.font, bold: true } } : first] : []));
  const runs = groupWhile(
    fragments,
    (next, last) =>
      shiftOf(next, segment) === shiftOf(last, segment) &&
      !next.font?.bold === !last.font?.bold &&
      !next.font?.italic === !last.font?.italic,
  );
  const spelt: MarkedText = { text: '', marks: [] };
  let previous: { last: Fragment; text: string } | undefined;
  let numerator = NaN;
  for (const [index, run] of runs.entries()) {
    const [first = segment] = run;
    const joined = run.map((each, at) => (at > 0 && isSpaced(run[at - 1] ?? each, each) ? ' ' : '') + each.text);
    const plain = respell(joined.join('')).trim();
    const shift = previous && wordCount(plain) < 3 ? shiftOf(first, segment) : undefined;
    const spaced = previous && (isSpaced(previous.last, first) || previous.last.text.endsWith(' '));
    const isNote =
      shift === 'raised' &&
      NOTE_MARKER.test(plain) &&
      takesNote(previous?.text ?? '') &&
      !(spaced && /\p{L}$/u.test(previous?.text.slice(-1) ?? ''));
    previous = { last: run.at(-1) ?? first, text: plain };
    if (isNote || plain === '') continue;
    // The halves of a fraction stand one over the other, after a space.
    if (
      shift === 'raised' &&
      spaced &&
      runs[index + 1]?.[0] &&
      shiftOf(runs[index + 1]?.[0] ?? first, segment) === 'lowered'
    )
      numerator = index;
    const half = numerator === index || numerator === index - 1;
    const text = half ? asHalf(plain, numerator === index) : shift ? asScript(plain, shift) : plain;
    const marks = (['bold', 'italic'] as const)
      .filter((style) => first.font?.[style])
      .map((style): Mark => ({ start: 0, end: text.length, style }));
    append(spelt, { text, marks }, spaced && spelt.text !== '' ? ' ' : '');
  }
  return spelt;
}
