import type { TextPage } from '../../pdf/fragments.ts';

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

function tally(items: Iterable<string>, counts = new Map<string, number>()): Map<string, number> {
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

function ligatureMender(text: string): (text: string) => string {
  const counts = tally(text.match(INSIDE_WORD) ?? []);
  return (each) =>
    each.replace(IN_WORD, (sign) => ((counts.get(sign) ?? 0) >= MIN_MISPRINTS ? (LIGATURES[sign] ?? sign) : sign));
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
  const whole = pages.flatMap(({ fragments }) => fragments.map(({ text }) => text)).join('\n');
  const [ligatures, splitWords] = [ligatureMender(whole), splitWordMender(whole)];
  return pages.map((page) => ({
    ...page,
    fragments: page.fragments.map((fragment) => {
      const text = splitWords(ligatures(fragment.text));
      return text === fragment.text ? fragment : { ...fragment, text };
    }),
  }));
}
