import { fractionOf } from '../../parse-result.ts';
import type { FontStyle, Fragment, TextPage } from '../../pdf/fragments.ts';

/** What fonts with a wrong encoding give in place of their ligatures. */
const LIGATURES: Record<string, string> = { Æ: 'fi', Ø: 'fl', '®': 'fi', Þ: 'fi', Ɵ: 'ti', Ʃ: 'tt', Ō: 'ft' };
const SIGNS = Object.keys(LIGATURES).join('');
const INSIDE_WORD = new RegExp(`(?<=[a-z])[${SIGNS}](?=[a-z])`, 'g');
const IN_WORD = new RegExp(`[${SIGNS}](?=[a-z])|(?<=[a-z])[ƟƩŌ]`, 'g');
/** A sign is taken for a ligature once it has stood inside this many words. */
const MIN_MISPRINTS = 2;
/** Words are put together only in a document that has this many different ones split. Fewer may be chance. */
const MIN_SPLIT_WORDS = 8;
/** The pieces of a split word are rare, so a piece that is more frequent than this is a word. */
const MAX_PIECE_FREQUENCY = 0.002;
const WORD_AND_NEXT = /(?<!\p{L})(\p{Script=Latin}{0,30}r) (?=(\p{Ll}{1,30})(?!\p{L}))/gu;

/**
 * Russian in a font that names no letters reads as accented Latin. Then this fraction of all letters are such, and
 * this fraction of those stand for its six commonest letters, which rules out Greek and Hebrew.
 */
const MISREAD_RUSSIAN = { minAccented: 0.35, minCommon: 0.38 };
/** A font is monospaced when nearly all of enough samples have the same width for each character. */
const FIXED_WIDTH = { minSamples: 10, minFraction: 0.9, tolerance: 0.01 };

function tally(items: Iterable<string>, counts = new Map<string, number>()): Map<string, number> {
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

function russianMender(text: string): (text: string) => string {
  const count = (letters: RegExp): number => text.length - text.replace(letters, '').length;
  const accented = count(/[À-ÿ]+/g);
  const misread =
    accented > count(/\p{L}+/gu) * MISREAD_RUSSIAN.minAccented &&
    count(/[îåàèíò]+/g) > accented * MISREAD_RUSSIAN.minCommon;
  if (!misread) return (each) => each;
  // TeX's Cyrillic encoding is Windows' for all but this one letter.
  const decoder = new TextDecoder('windows-1251');
  return (each) =>
    each.replace(/[À-ÿ]+/g, (run) => decoder.decode(Buffer.from(run, 'latin1'))).replace(/(?<=[а-я])[¼¸]/g, 'ё');
}

/** The fonts whose widths show that they are for code, although their names do not. */
function monospacedFonts(fragments: Fragment[]): Map<FontStyle | undefined, FontStyle> {
  const widths = new Map<FontStyle, Map<string, number>>();
  for (const { font, text, left, right, size } of fragments) {
    if (!font || font.monospace || !/^[ -~]+$/.test(text) || !/[a-z]{3}/.test(text)) continue;
    widths.set(font, (widths.get(font) ?? new Map<string, number>()).set(text, (right - left) / size / text.length));
  }
  const found = new Map<FontStyle | undefined, FontStyle>();
  for (const [font, samples] of widths) {
    const sorted = [...samples.values()].sort((a, b) => a - b);
    const median = sorted[sorted.length >> 1] ?? 0;
    const even = fractionOf(sorted, (width) => Math.abs(width - median) <= median * FIXED_WIDTH.tolerance);
    if (samples.size >= FIXED_WIDTH.minSamples && even >= FIXED_WIDTH.minFraction)
      found.set(font, { ...font, monospace: true });
  }
  return found;
}

function ligatureMender(text: string): (text: string) => string {
  const counts = tally(text.match(INSIDE_WORD) ?? []);
  const isMisprint = (sign: string): boolean => (counts.get(sign) ?? 0) >= MIN_MISPRINTS;
  // The encodings that lose `fi` in this way also lose the dash of a range.
  const rangeDash = isMisprint('Æ') || isMisprint('®') ? '–' : '±';
  return (each) =>
    each
      .replace(IN_WORD, (sign) => (isMisprint(sign) ? (LIGATURES[sign] ?? sign) : sign))
      .replace(/(?<=\d)±/g, rangeDash);
}

/**
 * Some fonts are kerned so widely after an `r` that the gap reads as a space: `lear ning`. Two pieces are one word if
 * the document has that word elsewhere, and one of the pieces is found nowhere but in such pairs.
 */
function splitWordMender(text: string): (text: string) => string {
  const lower = text.toLowerCase();
  const all = lower.match(/\p{L}+/gu) ?? [];
  const words = tally(all);
  const pairs = [...lower.matchAll(WORD_AND_NEXT)]
    .map(([, start = '', end = '']) => [start, end])
    .filter((pair) => words.has(pair.join('')));
  const pieces = tally(pairs.flat());
  const isPiece = (piece: string): boolean =>
    pieces.get(piece) === words.get(piece) ||
    (piece.length === 1 && !/[aio]/.test(piece) && (words.get(piece) ?? 0) < all.length * MAX_PIECE_FREQUENCY);
  const split = new Set(pairs.filter((pair) => pair.some(isPiece)).map((pair) => pair.join(' ')));
  if (split.size < MIN_SPLIT_WORDS) return (each) => each;
  return (each) =>
    each.replace(WORD_AND_NEXT, (found, start: string, end: string) =>
      split.has(`${start.toLowerCase()} ${end}`) ? start : found,
    );
}

/** Undoes the faults of a document's fonts that only the whole of its text reveals. */
export function mended(pages: TextPage[]): TextPage[] {
  const all = pages.flatMap(({ fragments }) => fragments);
  const whole = all.map(({ text }) => text).join('\n');
  const menders = [russianMender, ligatureMender, splitWordMender].map((mender) => mender(whole));
  const monospaced = monospacedFonts(all);
  return pages.map((page) => ({
    ...page,
    fragments: page.fragments.map((fragment) => ({
      ...fragment,
      text: menders.reduce((text, mend) => mend(text), fragment.text),
      font: monospaced.get(fragment.font) ?? fragment.font,
    })),
  }));
}
