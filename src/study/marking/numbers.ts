const GROUPED = String.raw`[1-9]\d{0,2}(?:(?:,\d\d){0,9}(?:,\d{3})+(?:\.\d+)?|(?:\.\d{3})+(?:,\d+)?|(?:[ ']\d{3})+(?:[.,]\d+)?)`;
const DECIMAL = String.raw`(?<!\d[.,])(?:\d+[.,]|(?<![\p{L}\d.)])\.)\d+`;

/** A number with its grouping and decimals. `1,2,3` and `1.2.3` are three numbers each. */
export const NUMBER = String.raw`(?:${GROUPED}|${DECIMAL})(?![.,]?\d)|\p{N}+`;

/** The values that a written number may have, in canonical form. Two numbers are equal if they share one. */
function possibleValues(text: string): string[] {
  const digits = text.replace(/[ ']/g, '');
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) {
    // 3.142 is hardly 3142, but 1.000 and 2.500 are how much of Europe writes thousands.
    const mayBeGrouped = text.includes(',') || text.endsWith('00');
    return mayBeGrouped ? [digits.replace(',', '.'), digits.replace(/[.,]/, '')] : [digits];
  }
  const marks = digits.match(/[.,]/g) ?? [];
  const hasDecimals = marks.length === 1 || marks[0] !== marks.at(-1);
  if (!hasDecimals) return [digits.replace(/[.,]/g, '').replace(/^0(?=\d$)/, '')];
  const point = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
  const whole = digits.slice(0, point).replace(/[.,]/g, '') || '0';
  const decimals = digits.slice(point + 1).replace(/(?<!0)0+$/, '');
  return [decimals ? `${whole}.${decimals}` : whole];
}

export function sameNumber(a: string, b: string): boolean {
  if (a === b) return true;
  const ofB = possibleValues(b);
  return possibleValues(a).some((value) => ofB.includes(value));
}

/* eslint-disable deckhand/no-sentences -- words that are compared, never shown */
const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen';
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety';
/* eslint-enable deckhand/no-sentences */

const NUMBER_WORDS = new Map([
  ...SMALL.split(' ').map((word, index) => [word, index] as const),
  ...TENS.split(' ').map((word, index) => [word, 20 + index * 10] as const),
]);

const SCALES = new Map([
  ['thousand', 1e3],
  ['million', 1e6],
  ['billion', 1e9],
]);

/** How many of these words, from the first, spell a number in English: "two hundred and six". Gives 0 if they do not. */
export function countNumberWords(number: string, words: readonly string[]): number {
  let total = 0;
  let group = 0;
  let count = 0;
  for (const [at, word] of words.entries()) {
    const [value, scale] = [NUMBER_WORDS.get(word), SCALES.get(word)];
    if (at > 0 && (word === '-' || word === 'and')) continue;
    // A word may only fill a digit position that is still empty, so "two three" is not five.
    if (value !== undefined && group % (value < 10 ? 10 : 100) === 0 && group % 100 !== 10) group += value;
    else if (word === 'hundred' && group > 0) group *= 100;
    else if (scale && group > 0) [total, group] = [total + group * scale, 0];
    else break;
    count = sameNumber(number, String(total + group)) ? at + 1 : 0;
  }
  return count;
}

/** Also true of ordinals and of the names of large numbers. */
export function isNumberWord(word: string): boolean {
  return NUMBER_WORDS.has(word.replace(/ieth$/, 'y').replace(/th$/, '')) || /^[a-z]{1,6}illi(?:on|ard)/.test(word);
}

const ROMAN = /^(?=.)m{0,3}(?:c[md]|d?c{0,3})(?:x[cl]|l?x{0,3})(?:i[xv]|v?i{0,3})$/;
const ROMAN_DIGITS: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };

export function romanValue(word: string): number | undefined {
  if (!ROMAN.test(word)) return undefined;
  const digits = [...word].map((letter) => ROMAN_DIGITS[letter] ?? 0);
  return digits.reduce((sum, digit, at) => sum + (digit < (digits[at + 1] ?? 0) ? -digit : digit), 0);
}

const UNIT =
  /^(?:[GMTPkcdmμnp]?(?:m|g|s|l|L|A|V|W|J|N|F|H|S|M|B|b|Hz|Pa|eV|Wh|mol|Ω|Sv|bps)|K|h|hr|min|sec|ft|mi|lb|oz|gal|rad)$/;

/** Case counts: `mW` and `MW` are units, and `mw` is not. */
export const isUnit = (word: string): boolean => UNIT.test(word);
