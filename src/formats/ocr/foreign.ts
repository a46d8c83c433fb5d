import type { SpanWord } from './spans.ts';

/* eslint-disable deckhand/no-sentences -- lists of words to look for */
/** Common words of languages in the Latin alphabet, as the English model reads them, by Tesseract's codes. */
const COMMON_WORDS = Object.entries({
  eng: 'the of and to in is a an as on do no so at for die per met con van',
  fra: 'le la les un une des du de et est dans que qui pour sur avec pas au aux se en il je vous',
  spa: 'el la los las un una de del y es en que por para con se su al como te lo',
  deu: 'der die das den dem des ein eine und ist nicht mit von zu sich auf wie du sie ich',
  ita: 'il lo la gli le un una di del della che non per con sono nel si',
  por: 'os as um uma de do da dos das em que para com nao por se no na ao',
  nld: 'de het een van en is dat niet met voor zijn op te',
  pol: 'nie sie jest na do ze jak przez oraz dla od',
  swe: 'och att det som en ett av med den inte har till',
  tur: 'bir ve bu ile icin olarak daha olan cok',
}).map(([code, words]) => ({ code, words: new Set(words.split(' ')) }));
/* eslint-enable deckhand/no-sentences */

/** Names and quotations bring a few foreign words or accents into any text. */
const MIN_COMMON = { count: 4, distinct: 2, fraction: 0.1 };
const MIN_ACCENTED = { count: 2, fraction: 0.03 };

/**
 * Tesseract is as sure of a word whose accents it has dropped as of any other, so its confidence cannot show that a
 * language is missing. The words can, and so can marks in the picture that are not in the text.
 */
export function findForeignLanguage(
  words: Pick<SpanWord, 'text' | 'lostAccent'>[],
  loaded: string[],
): string | undefined {
  const plain = words.map(({ text }) => text.normalize('NFD').toLowerCase().replace(/\P{L}/gu, ''));
  const known = COMMON_WORDS.filter(({ code }) => loaded.includes(code));
  const unexplained = plain.filter((word) => !known.some((language) => language.words.has(word)));
  const [best] = COMMON_WORDS.map(({ code, words: common }) => ({
    code,
    found: unexplained.filter((word) => common.has(word)),
  }))
    .filter(({ code, found }) => code !== 'eng' && new Set(found).size >= MIN_COMMON.distinct)
    .sort((a, b) => b.found.length - a.found.length);
  if (best && best.found.length >= Math.max(MIN_COMMON.count, words.length * MIN_COMMON.fraction)) return best.code;

  // The English model's only accented letter is é, which it also gives for è and ê.
  const onlyEnglish = loaded.every((code) => code === 'eng');
  const accented = words.filter(({ text, lostAccent }) => lostAccent || (onlyEnglish && text.includes('é')));
  return accented.length >= Math.max(MIN_ACCENTED.count, words.length * MIN_ACCENTED.fraction) ? 'unknown' : undefined;
}

/** Latin letters and digits that Russian or Greek ones are mistaken for. */
const LOOKALIKES = /^[ABCEHKMNOPTXYabcenoprvuxy36]{3,}\W?$/;
const MIN_LOOKALIKES = { count: 2, fraction: 0.08 };

/** Small Cyrillic letters pass for Latin capitals, with a high confidence: `окно` becomes `OKHO`. */
export function isOtherAlphabet(words: Pick<SpanWord, 'text' | 'falseCapitals'>[]): boolean {
  const misread = words.filter(({ text, falseCapitals }) => falseCapitals && LOOKALIKES.test(text));
  const canReadIt = words.some(({ text }) => /[\p{sc=Cyrillic}\p{sc=Greek}]/u.test(text));
  return !canReadIt && misread.length >= Math.max(MIN_LOOKALIKES.count, words.length * MIN_LOOKALIKES.fraction);
}
