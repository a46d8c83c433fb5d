import { makeNote } from '../../lib/notes/note.ts';
import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import type { Tables } from '../anki/database.ts';
import { tooManyCards } from '../finish.ts';
import type { FileLimits, FileNote, Problem } from '../format.ts';
import { isClippings } from '../outline/text/clippings.ts';
import { proseFile } from '../prose.ts';
import { listedUpTo, quote } from '../quote.ts';
import type { DeclaredFormat } from '../readings/reading.ts';
import { asText } from '../unknown-record.ts';
import type { Contents } from './app.ts';
import { blank } from './card-text.ts';

/** Highlights state no cards, so they are notes to draft from. */
export const kindleClippings: DeclaredFormat = {
  accepts: (source) => isClippings(source.text() ?? ''),
  read: () => proseFile('kindle'),
};

const MAX_WORD_LENGTH = 100;
/** A letter of a script that puts spaces between its words. */
const SPACED_LETTER = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]/u;

export const isVocabulary = (tables: Tables): boolean => tables.has('WORDS') && tables.has('LOOKUPS');

/** The Vocabulary Builder. Each word that was looked up is a blank in its sentence, and its book is a tag. */
export function readVocabulary(tables: Tables, limits: FileLimits): Contents {
  if (tables.hasMoreRows('LOOKUPS', limits.importCards)) throw tooManyCards(limits.importCards + 1, limits, true);
  const byId = (table: string, column: string): Map<unknown, string> =>
    new Map(tables.has(table) ? [...tables.rows(table, '*')].map((row) => [row.id, asText(row[column])]) : []);
  const words = byId('WORDS', 'word');
  const books = byId('BOOK_INFO', 'title');
  const notes = new Map<string, FileNote>();
  const unplaced = new Set<string>();
  let repeats = 0;
  for (const row of tables.rows('LOOKUPS', '*')) {
    // A word's key is its language and the word, as in `en:femur`.
    const word = words.get(row.word_key) ?? asText(row.word_key).replace(/^[\w-]+:/, '');
    const front = withBlanks(asText(row.usage).trim(), word.trim());
    const book = books.get(row.book_key)?.slice(0, MAX_WORD_LENGTH);
    if (front === undefined) unplaced.add(word);
    else if (notes.has(front)) repeats++;
    else notes.set(front, makeNote({ kind: 'cloze', front, tags: book ? [book] : [] }));
  }
  if (notes.size + unplaced.size === 0) throw new FileError(t('read-kindle-empty'));
  const problems: Problem[] = [];
  if (repeats > 0) problems.push({ message: t('read-kindle-repeats', { count: repeats }), minor: true });
  if (unplaced.size > 0) {
    problems.push({ message: t('read-kindle-no-sentence', { words: listedUpTo([...unplaced].map(quote)) }) });
  }
  return { notes: [...notes.values()], problems };
}

/** Hides the word wherever it stands whole, or else where it is part of another. */
function withBlanks(sentence: string, word: string): string | undefined {
  if (word === '' || word.length > MAX_WORD_LENGTH) return undefined;
  const pattern = new RegExp(word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/['’]/g, "['’]"), 'gi');
  const isWhole = (found: string, at: number): boolean =>
    !SPACED_LETTER.test(sentence.charAt(at - 1) + sentence.charAt(at + found.length));
  const whole = sentence.replace(pattern, (found, at: number) => (isWhole(found, at) ? blank(1, found) : found));
  const hidden = whole === sentence ? sentence.replace(pattern, (found) => blank(1, found)) : whole;
  return hidden === sentence ? undefined : hidden;
}
