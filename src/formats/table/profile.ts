import { share } from '../parse-result.ts';
import { commonest, isFilled, type Row, spread, widthOf } from './table.ts';

export type Script = 'latin' | 'asian' | 'other' | 'none';

/** What a column's cells look like, from a sample of the rows. */
export interface Profile {
  /** From 0. */
  index: number;
  /** The filled cells, trimmed. */
  cells: string[];
  /** The share of the rows that fill it. */
  fill: number;
  script: Script;
  meanLength: number;
}

/** Columns past this one are named when left out, but never chosen. */
const WIDEST = 100;

export function scriptOf(text: string): Script {
  if (/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/u.test(text)) return 'asian';
  if (/\p{Script=Latin}/u.test(text)) return 'latin';
  return /\p{L}/u.test(text) ? 'other' : 'none';
}

export const isNumeric = (cell: string): boolean => /^[#(]?[-+]?\d[\d.,:/%)TZ +-]*$/.test(cell);

export function profileColumns(rows: Row[]): Profile[] {
  const sample = spread(rows);
  return Array.from({ length: Math.min(widthOf(sample), WIDEST) }, (_, index) => {
    const cells = sample
      .map((row) => row.cells[index])
      .filter(isFilled)
      .map((cell) => cell.trim().slice(0, 200));
    const meanLength = cells.reduce((sum, cell) => sum + cell.length, 0) / (cells.length || 1);
    return {
      index,
      cells,
      fill: cells.length / sample.length,
      script: commonest(cells.map(scriptOf)) ?? 'none',
      meanLength,
    };
  });
}

export const mostly = (column: Profile, pattern: RegExp): boolean =>
  share(column.cells, (cell) => pattern.test(cell)) >= 0.8;

export const holdsNumbers = (column: Profile): boolean => share(column.cells, isNumeric) >= 0.9;

/** Whole numbers that seldom fall: row numbers and lesson numbers, unlike years or results. */
export function counts(column: Profile): boolean {
  if (!mostly(column, /^[#(]?\d{1,6}[.)]?$/)) return false;
  const numbers = column.cells.map((cell) => Number(cell.replace(/\D/g, '')));
  return share(numbers, (number, at) => number >= (numbers[at - 1] ?? 0) || number <= 1) >= 0.9;
}

/** Row codes, lessons, parts of speech, file names: what sorts or goes with a card, and is no side of it. */
export function holdsLabels(column: Profile): boolean {
  const { cells } = column;
  if (mostly(column, /^(?:true|false|yes|no)$/i)) return false;
  return (
    (cells.length >= 4 && new Set(cells).size <= cells.length * (cells.length < 12 ? 0.5 : 0.3)) ||
    mostly(column, /^(?:lesson|unit|chapter|week|level|lektion|leçon|lección|урок) ?\d+$|^第.{1,3}[課课]$/i) ||
    mostly(column, /^\(?(?:n|v|vt|vi|adj|adv|prep|conj|pron|noun|verb|adjective|adverb|m|f)\.?\)?$/i) ||
    mostly(column, /^[A-Z]{0,5}[-_]?\d+[-_.]\d+$|^[A-Za-z]{1,5}[-_]?0\d+$|^[\da-f-]{16,}$/) ||
    mostly(column, /^https?:|^\[sound:|^<img |\.(?:mp3|ogg|wav|jpe?g|png|gif)$/i)
  );
}

const KANA = /^[\p{Script=Hiragana}\p{Script=Katakana}ー\s・、~～〜;/()（）.-]+$/u;
const PINYIN = /[āēīōūǖǎěǐǒǔǚǘǜáéíóúàèìòù]|^(?:[a-zü]{1,6}[1-5] ?)+$/i;
const PHONETIC = /^[[/].*[\]/]$|[ˈˌəɪʊʃʒŋɔɑː]/;
const ROMAJI = /^(?:(?:[kgsztdnhbpmrjfw]|sh|ch|ts|kk|tt|pp|ss)?y?[aiueoāīūēō]|n(?![aiueoy])|[ '-]){1,20}$/i;

/** Whether a column tells how the words of another are said. */
export function holdsReadings(column: Profile, of: Profile): boolean {
  if (mostly(column, PHONETIC)) return true;
  return (
    of.script === 'asian' &&
    column.script !== 'none' &&
    [KANA, PINYIN, ROMAJI].some((pattern) => mostly(column, pattern))
  );
}
