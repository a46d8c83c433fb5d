import { LANGUAGES } from './languages/index.ts';
import type { Span } from './words.ts';

/** A line break, a full-width stop, or a stop before a space, each with the quotes and brackets that close after it. */
const BOUNDARY = /\n|(?:[。！？।؟]|(?<!\d)．){1,3}[”’」』）)]{0,3}|[.!?…]{1,3}["”’»)\]]{0,3}(?=\s)/g;
/** Formulas and inline code, inside which no sentence ends. */
const VERBATIM = /\$(?![\s\d])[^$\n]{1,300}\$|`[^`\n]{1,300}`/g;
const ABBREVIATION =
  /(?:^|[^\p{L}\p{N}])(?:\p{L}|mrs?|ms|dra?|prof|st|sra?|jr|vs|cf|al|figs?|eq|no|nr|vol|pp|ch|approx|ca|inc|ej|ex|pág|art|mme|env|av|bzw|vgl|ggf|sog|bsp|abb|inkl|evtl|chr|рис|см|гг|вв|им|напр|англ|лат|греч|др)$/iu;
/** A list's number, or a German ordinal as in "am 3. Mai" and "im 19. Jahrhundert". */
const ORDINAL = /(?:^|\n|\b(?:am|im|vom|zum|de[mnrs]|das|die) )\d{1,2}$/i;
const LOOK_BEHIND = 12;

function endsSentence(text: string, at: number, stop: string): boolean {
  if (!/^[.!?…]/.test(stop)) return true;
  if (/^[ \t]+\p{Ll}(?!\p{Lu})/u.test(text.slice(at + stop.length, at + stop.length + 4))) return false;
  const before = text.slice(Math.max(0, at - LOOK_BEHIND), at);
  // "Vitamin C. The…" ends a sentence, where "C. Darwin" does not.
  const next = /^\s(\p{Lu}\p{Ll}*) /u.exec(text.slice(at + 1, at + LOOK_BEHIND))?.[1]?.toLowerCase() ?? '';
  if (/ \p{Lu}$/u.test(before) && LANGUAGES.some(({ functionWords }) => functionWords.has(next))) return true;
  return stop !== '.' || !(ABBREVIATION.test(before) || ORDINAL.test(before));
}

/** Where each sentence of a text lies, without the space around it. `Intl.Segmenter` is too slow on long texts. */
export function sentenceSpans(text: string): Span[] {
  const masked = text.replace(VERBATIM, (verbatim) => 'X'.repeat(verbatim.length));
  const spans: Span[] = [];
  let from = 0;
  const cutAt = (end: number): void => {
    const part = text.slice(from, end);
    const start = end - part.trimStart().length;
    if (start < end) spans.push({ start, end: from + part.trimEnd().length });
    from = end;
  };
  for (const { 0: stop, index } of masked.matchAll(BOUNDARY)) {
    if (endsSentence(masked, index, stop)) cutAt(index + stop.length);
  }
  cutAt(text.length);
  return spans;
}

export const splitSentences = (text: string): string[] =>
  sentenceSpans(text).map(({ start, end }) => text.slice(start, end));
