/** Chinese, Japanese, Thai, Lao, Khmer and Burmese. */
const UNSPACED = /[\u3040-\u30ff\u3400-\u9fff\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]+/g;
const CHARACTERS_PER_UNSPACED_WORD = 1.7;
/** An apostrophe ends a word, as in "l'eau", unless an English ending follows. */
const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:['’](?:s|t|re)(?!\p{L}))?/gu;
const ENDING =
  /(?:'s|ies|ing|ed|es|en|ões|ão|aux|al|[aeo]s|(?<!s)s|[aeoy]|[аяыи]ми|[ое]го|[ое]му|[аеиоуыэюяьй]{1,2}[мхв]?)$/;
const MIN_STEM_LENGTH = 3;

export interface Span {
  start: number;
  end: number;
}

export interface Token extends Span {
  /** In lower case. */
  word: string;
}

export const isUnspaced = (text: string): boolean => text.search(UNSPACED) >= 0;

/** In lower case. A run of a script without spaces counts as one. */
export const wordsOf = (text: string): string[] => text.toLowerCase().replaceAll('’', "'").match(WORD) ?? [];

export const tokensOf = (text: string): Token[] =>
  Array.from(text.matchAll(WORD), ({ 0: word, index }) => ({
    word: word.toLowerCase().replace('’', "'"),
    start: index,
    end: index + word.length,
  }));

/** About how many words a text has, so that one threshold serves every script. */
export function lengthInWords(text: string): number {
  let unspaced = 0;
  const rest = text.replace(UNSPACED, (run) => {
    unspaced += run.length;
    return ' ';
  });
  const spaced = rest.split(/\s+/).filter((part) => /[\p{L}\p{N}]/u.test(part));
  return spaced.length + Math.ceil(unspaced / CHARACTERS_PER_UNSPACED_WORD);
}

/** A lower-case word without its likely ending. It is rough, and only ever compared with another stem. */
export function stemOf(word: string): string {
  const stem = word.replace(ENDING, '');
  return stem.length < MIN_STEM_LENGTH ? word : stem;
}

/** The same for a phrase in any case or number, with or without a bracketed abbreviation. */
export const keyOf = (phrase: string): string =>
  wordsOf(phrase.replace(/(?<=.)[(（][^()（）]*[)）]/g, ' '))
    .map(stemOf)
    .join(' ');

/** Whether a text has a phrase in it, in any case or number. */
export const mentions = (text: string, phrase: string): boolean =>
  isUnspaced(phrase) ? text.includes(phrase) : ` ${keyOf(text)} `.includes(` ${keyOf(phrase)} `);
