/** Nobody wraps prose narrower than this many columns. */
const MIN_WRAP_WIDTH = 38;
/** A line this near the longest is full, allowing for proportional type. */
const FULL_LINE = 0.85;

const WIDE = /[\u3000-\u30ff\u3400-\u9fff\uac00-\ud7af\uff00-\uff60]/g;
const UNSPACED = /[\u0e00-\u0e7f\u3000-\u30ff\u3400-\u9fff\uff00-\uff60]/;
const PAIR = /^([^\t:：=]{1,60}?)(?:\t| [-–—=→] | ?(?:->|=>|::) ?|: |：|——)\s*\S/;
const MAX_TERM_WORDS = 5;

export const endsSentence = (line: string): boolean => /[.!?…。．！？]["'”’»)）」]{0,2}$/.test(line.slice(-3));

/** In the columns of a terminal, where a Chinese character takes two. */
export const widthOf = (line: string): number => line.length + (line.match(WIDE)?.length ?? 0);

/** Such as `la mesa - table`. */
export function isPairLine(line: string): boolean {
  const term = PAIR.exec(line.slice(0, 100))?.[1];
  return term !== undefined && term.split(' ').length <= MAX_TERM_WORDS && !/[。，]|\p{Ll}{3}\. /u.test(term);
}

/** What goes between two parts of a sentence: nothing in a script without spaces, or after a hyphen. */
export function spaceBetween(before: string, after: string): string {
  const unspaced = UNSPACED.test(before.slice(-1)) && UNSPACED.test(after.charAt(0));
  return unspaced || /\p{L}-$/u.test(before.slice(-2)) ? '' : ' ';
}

/** For each of a block's trimmed lines, whether it only continues the line before, which ran out of room. */
export function findWrapped(lines: readonly string[]): boolean[] {
  if (lines.length < 2) return lines.map(() => false);
  const widths = lines.map(widthOf);
  // One long address should not make every other line look short.
  const width = widths.toSorted((a, b) => b - a)[Math.floor(lines.length / 5)] ?? 0;
  const pairs = lines.map(isPairLine);
  const isList = pairs.filter(Boolean).length * 2 > lines.filter(Boolean).length;
  let inPair = false;
  return lines.map((line, at) => {
    const before = lines[at - 1] ?? '';
    const length = widths[at - 1] ?? 0;
    const word = UNSPACED.test(line.charAt(0)) ? 2 : (line.split(' ', 1)[0]?.length ?? 0);
    const full = length + 1 + word >= Math.max(width * FULL_LINE, MIN_WRAP_WIDTH);
    const lower = /^\p{Ll}/u.test(line);
    let wrapped: boolean;
    if (before === '' || line === '' || (pairs[at] && (isList || inPair))) wrapped = false;
    else if (endsSentence(before) || /[:：]$/.test(before))
      wrapped = full && !pairs[at] && (lower || !inPair) && !/[?？]$/.test(before);
    else wrapped = full || (lower && !pairs[at] && (length >= MIN_WRAP_WIDTH || before.endsWith(',')));
    if (!wrapped) inPair = pairs[at] ?? false;
    return wrapped;
  });
}
