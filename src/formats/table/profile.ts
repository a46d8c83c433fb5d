import { fractionOf } from '../parse-result.ts';
import { isFilled, mostFrequent, type Row, sampleEvenly, widthOf } from './table.ts';

export type Script = 'latin' | 'asian' | 'other' | 'none';

/** What a column's cells look like, from a sample of the rows. */
export interface ColumnProfile {
  /** From 0. */
  index: number;
  /** The filled cells, trimmed. */
  cells: string[];
  /** The fraction of the rows that fill it. */
  fill: number;
  script: Script;
  meanLength: number;
}

/** Columns past this one are named when left out, but never chosen. */
export const MAX_COLUMNS = 100;
/** The start of a cell is enough to tell its kind. */
const CELL_SAMPLE_LENGTH = 200;
/** Fractions of a column's cells. They leave room for blanks such as “n/a” and for typing mistakes. */
const MOST_CELLS = 0.8;
const NEARLY_ALL_CELLS = 0.9;
/** Categories repeat and the sides of cards do not. A short column has had less chance to repeat. */
const CATEGORIES = { minCells: 4, shortColumn: 12, maxDistinctIfShort: 0.5, maxDistinct: 0.3 };

export function scriptOf(text: string): Script {
  if (/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/u.test(text)) return 'asian';
  if (/\p{Script=Latin}/u.test(text)) return 'latin';
  return /\p{L}/u.test(text) ? 'other' : 'none';
}

export const isNumeric = (cell: string): boolean => /^[#(]?[-+]?\d[\d.,:/%)TZ +-]*$/.test(cell);

export function profileColumns(rows: Row[]): ColumnProfile[] {
  const sample = sampleEvenly(rows);
  return Array.from({ length: Math.min(widthOf(sample), MAX_COLUMNS) }, (_, index) => {
    const cells = sample
      .map((row) => row.cells[index])
      .filter(isFilled)
      .map((cell) => cell.trim().slice(0, CELL_SAMPLE_LENGTH));
    const meanLength = cells.reduce((sum, cell) => sum + cell.length, 0) / (cells.length || 1);
    return {
      index,
      cells,
      fill: cells.length / sample.length,
      script: mostFrequent(cells.map(scriptOf)) ?? 'none',
      meanLength,
    };
  });
}

export const mostly = (column: ColumnProfile, pattern: RegExp): boolean =>
  fractionOf(column.cells, (cell) => pattern.test(cell)) >= MOST_CELLS;

export const holdsNumbers = (column: ColumnProfile): boolean => fractionOf(column.cells, isNumeric) >= NEARLY_ALL_CELLS;

/** Whole numbers that seldom decrease: row numbers and lesson numbers, unlike years or results. */
export function isSequence(column: ColumnProfile): boolean {
  if (!mostly(column, /^[#(]?\d{1,6}[.)]?$/)) return false;
  const numbers = column.cells.map((cell) => Number(cell.replace(/\D/g, '')));
  return fractionOf(numbers, (number, at) => number >= (numbers[at - 1] ?? 0) || number <= 1) >= NEARLY_ALL_CELLS;
}

function repeatsValues({ cells }: ColumnProfile): boolean {
  const { minCells, shortColumn, maxDistinctIfShort, maxDistinct } = CATEGORIES;
  const limit = cells.length < shortColumn ? maxDistinctIfShort : maxDistinct;
  return cells.length >= minCells && new Set(cells).size <= cells.length * limit;
}

/** Whether the column holds data about the cards, and not a side: codes, lessons, parts of speech or file names. */
export function holdsLabels(column: ColumnProfile): boolean {
  if (mostly(column, /^(?:true|false|yes|no)$/i)) return false;
  return (
    repeatsValues(column) ||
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

/** Whether a column gives the pronunciation of the words in another. */
export function holdsReadings(column: ColumnProfile, of: ColumnProfile): boolean {
  if (mostly(column, PHONETIC)) return true;
  return (
    of.script === 'asian' &&
    column.script !== 'none' &&
    [KANA, PINYIN, ROMAJI].some((pattern) => mostly(column, pattern))
  );
}
