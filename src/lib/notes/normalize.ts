const ASCII = /^[\x20-\x7e]*$/;
// eslint-disable-next-line no-control-regex -- these are what it removes
const CONTROLS = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f\ufeff]/g;

/** Text as it may be stored and sent: one kind of line ending, no control characters, no half of a surrogate pair. */
export function cleanText(text: string): string {
  if (ASCII.test(text)) return text;
  return text.toWellFormed().replace(/\r\n?/g, '\n').replace(CONTROLS, '');
}

/** Whitespace other than a single space. Matching that too would make `replace` copy nearly every text. */
const IRREGULAR_SPACE = /\s{2,}|[^\S ]/g;

/** Equal for texts that differ only in case, spacing or Unicode normalization. Used to compare names and questions. */
export function caseKey(text: string): string {
  const lower = ASCII.test(text) ? text.toLowerCase() : text.toLowerCase().replaceAll('ς', 'σ').normalize('NFC');
  return lower.replace(IRREGULAR_SPACE, ' ').trim();
}

/** Accents of Latin, Greek and Cyrillic, and the optional vowels of Hebrew and Arabic. Other marks are significant. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u05c1-\u05c2]|[\u064b-\u065f]/g;
const LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ', '’': "'" };

/** Text as search compares it: without case, accents or width. Done here since the databases' own folding differs. */
export function searchKey(text: string): string {
  if (ASCII.test(text)) return caseKey(text);
  const bare = text.normalize('NFKD').toLowerCase().replace(ACCENTS, '');
  return caseKey(bare.replace(/[ßæœøłđıς’]/g, (letter) => LETTERS[letter] ?? letter));
}
