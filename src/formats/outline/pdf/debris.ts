import { fractionOf } from '../../parse-result.ts';
import type { Line } from './lines.ts';
import { UNSPACED } from './markers.ts';

/** A footnote is smaller than the body by this factor, and starts below this fraction of the page's height. */
const FOOTNOTE = { maxScale: 0.94, minDepth: 0.5 };
/** A line with fewer words than this, and with signs for most of its characters, is a formula. */
const FORMULA = { maxWords: 2, maxWordFraction: 0.5 };
/** Text is garbled when more than these fractions of its characters are no letters, or of its words are impossible. */
const GARBLED = { characters: 0.04, words: 0.3, minWords: 6, accented: 0.6 };

/** The small lines that end a column, from the first that opens with a marker. */
export function withoutFootnotes(lines: Line[], bodySize: number, pageHeight: number): Line[] {
  const lastOfBody = lines.findLastIndex(({ size }) => size > bodySize * FOOTNOTE.maxScale);
  const first = lines.findIndex(
    ({ opensRaised, text, y }, at) =>
      at > lastOfBody &&
      y > pageHeight * FOOTNOTE.minDepth &&
      (opensRaised || /^(?:\d{1,3}\.? ?\p{Lu}|[*∗†‡¹²³⁴-⁹])/u.test(text)),
  );
  // A whole column of small print is a list or a box.
  return first < 0 || (lastOfBody < 0 && !lines[first]?.opensRaised) ? lines : lines.slice(0, first);
}

/** Whether a line is a piece of a displayed formula, whose layout plain text cannot keep. */
export function isFormula({ text, font }: Pick<Line, 'text' | 'font'>): boolean {
  if (font.monospace) return false;
  const words =
    text
      .match(/[\p{L}\p{M}]{3,}|[\p{sc=Han}\p{sc=Hangul}]+/gu)
      ?.filter((word) => !/^(?:sin|cos|tan|log|exp|lim|max|min|det)/.test(word)) ?? [];
  const mostlySigns = words.join('').length < text.replaceAll(' ', '').length * FORMULA.maxWordFraction;
  return (
    words.length <= FORMULA.maxWords &&
    (font.math === true ||
      (mostlySigns && (/[=≤≥≈∑∫∂√∈^_]/.test(text) || (text.includes('+') && /.\p{Co}/u.test(text)))))
  );
}

/** Whether the font's codes were not letters, or were the wrong ones. */
export function isGarbled(text: string): boolean {
  const unknown = text.match(/[\p{Cc}\p{Co}\ufffd]/gu)?.length ?? 0;
  if (unknown > Math.max(1, text.length * GARBLED.characters)) return true;
  const tokens = text.split(' ').filter((token) => token.length > 3 && !/^[\d\p{P}]+$|[/_=@]/u.test(token));
  if (tokens.length < GARBLED.minWords || UNSPACED.test(text)) return false;
  const isImpossible = (token: string): boolean =>
    (token.match(/[À-ÿ]/g)?.length ?? 0) > token.length * GARBLED.accented ||
    /^[b-df-hj-np-tv-xz]{4,}\.?$/i.test(token) ||
    /[a-z][#$%&*\\[\]{}|~][a-z]|^[\d$%&][A-Z]{2}/i.test(token) ||
    !/[\p{L}\p{N}]/u.test(token);
  return fractionOf(tokens, isImpossible) > GARBLED.words;
}
