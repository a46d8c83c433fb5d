import { fractionOf } from '../parse-result.ts';
import { mostFrequent, type Row } from '../table/table.ts';
import { countWords, endsSentence, isQuestion } from './lines.ts';
import { COMMA, isFaint, isStrong, isUnlikely, SEMICOLON, type Separator, TAB } from './separators.ts';

// How well a separator fits the rows that it splits: about its weight for a good fit, and 0 for prose.

/** A question is seldom longer than this many words, unless it ends in a question mark. */
const LONG_FRONT_WORDS = 14;
/** More words than this before a separator can be the start of a sentence. */
const CLAUSE_WORDS = 5;
const PARAGRAPH_WORDS = 40;
/** A word or a short phrase. */
const TERM_WORDS = 3;
/** An unlikely separator, such as a bare hyphen, is only believed in lines as short as those of a word list. */
const WORD_LIST_LINE_WORDS = 8;
/** Fewer rows than this show no pattern. */
const MIN_PATTERN_ROWS = 3;

/** Sentences that all hold the separator may be cards. This is just enough to be chosen when nothing else fits. */
const SENTENCE_PAIRS_FIT = 0.4;
/** A faint separator occurs by chance in some lines of any text, so it must split most of them. */
const FAINT_MIN_COVERAGE = 0.75;
/** The part of its weight that a separator loses when it recurs in every answer, as emphasis marks do. */
const RECURRENCE_PENALTY = 0.15;

/** The part of the weight that depends on rows having the same number of cells. */
const EVENNESS_WEIGHT = { pipe: 0.3, csv: 0.15, spaced: 0.2 };
const CSV_NAME_BONUS = 0.15;
/** Quoted cells are strong evidence of CSV, and a tenth of the rows is as telling as all of them. */
const QUOTED_BONUS = { maxFraction: 0.1, factor: 2 };
/** Commas or semicolons followed by a space, as in prose. They rank below dashes and colons, and must be regular. */
const SPACED = { penalty: 0.28, maxSentences: 0.4, minCoverage: 0.6, minEvenness: 0.7, maxLongFronts: 0.25 };

const frontOf = (row: Row): string => row.cells[0]?.trim() ?? '';
const lineOf = (row: Row): string => row.source ?? '';
const most = (rows: Row[], test: (row: Row) => boolean): boolean => fractionOf(rows, test) > 0.5;

/** Whether the row is the two halves of a sentence, rather than a question and its answer. */
function readsAsProse(row: Row): boolean {
  const front = frontOf(row);
  if (isQuestion(front)) return false;
  const words = countWords(front);
  const isClause = words > CLAUSE_WORDS && endsSentence(lineOf(row)) && !endsSentence(front);
  return words > LONG_FRONT_WORDS || isClause || /\p{Ll}{3}[.!] \p{Lu}/u.test(front);
}

/** For a separator that splits a line once, such as a dash. */
export function fitOfPairs(rows: Row[], separator: Separator, coverage: number): number {
  if (!isStrong(separator) && most(rows, readsAsProse)) {
    const areParagraphs = most(rows, (row) => readsAsProse(row) && countWords(frontOf(row)) > PARAGRAPH_WORDS);
    const isRegular = coverage === 1 && rows.length >= MIN_PATTERN_ROWS;
    return isRegular && !areParagraphs && !isFaint(separator) ? SENTENCE_PAIRS_FIT : 0;
  }
  const isStatement = (row: Row): boolean => endsSentence(lineOf(row)) && !isQuestion(frontOf(row));
  if (isFaint(separator) && (coverage < FAINT_MIN_COVERAGE || most(rows, isStatement))) return 0;
  const isLong = (row: Row): boolean => countWords(lineOf(row)) > WORD_LIST_LINE_WORDS;
  if (isUnlikely(separator) && (rows.length < 2 || most(rows, isLong))) return 0;
  const isRare = coverage <= 0.5 && rows.length < MIN_PATTERN_ROWS;
  if (isRare && rows.some((row) => endsSentence(lineOf(row)))) return 0;

  const recurring = fractionOf(rows, (row) => separator.pattern.test(row.cells[1] ?? ''));
  return separator.weight * (1 - RECURRENCE_PENALTY * recurring);
}

/** For a separator that makes a table: a tab, pipe, comma or semicolon. */
export function fitOfCells(rows: Row[], separator: Separator, coverage: number, fileName: string): number {
  if (separator === TAB) return TAB.weight;
  const { char, weight } = separator;
  const width = mostFrequent(rows.map((row) => row.cells.length));
  const evenness = fractionOf(rows, (row) => row.cells.length === width);
  const byEvenness = (part: number): number => 1 - part + part * evenness;
  if (separator !== COMMA && separator !== SEMICOLON) return weight * byEvenness(EVENNESS_WEIGHT.pipe);

  const isNamedCsv = /\.csv$/i.test(fileName);
  const quotedRows = fractionOf(rows, (row) => lineOf(row).includes(`"${char}`) || lineOf(row).includes(`${char}"`));
  const withBonuses = (fit: number): number =>
    fit + (isNamedCsv ? CSV_NAME_BONUS : 0) + Math.min(quotedRows, QUOTED_BONUS.maxFraction) * QUOTED_BONUS.factor;

  // Prose has a space after its commas, or digits around them. A spreadsheet writes neither.
  const unspaced = new RegExp(`${char}(?!\\s|$|(?<=\\d,)\\d{3}\\b)`);
  if (fractionOf(rows, (row) => unspaced.test(lineOf(row))) >= 0.5)
    return withBonuses(weight * byEvenness(EVENNESS_WEIGHT.csv));

  const mayHoldSentences = isNamedCsv && evenness === 1 && rows.length >= MIN_PATTERN_ROWS;
  if (coverage < SPACED.minCoverage || (!mayHoldSentences && fractionOf(rows, isOneSentence) > SPACED.maxSentences))
    return 0;
  const longFronts = fractionOf(rows, (row) => countWords(frontOf(row)) > TERM_WORDS);
  if (evenness < SPACED.minEvenness && longFronts > SPACED.maxLongFronts) return 0;
  return withBonuses((weight - SPACED.penalty) * byEvenness(EVENNESS_WEIGHT.spaced));
}

/** Whether the row's first comma or semicolon is the punctuation of a sentence. */
function isOneSentence(row: Row): boolean {
  const front = frontOf(row);
  if (isQuestion(front) || endsSentence(front) || lineOf(row).trimStart().startsWith('"')) return false;
  return /[.!?]["”]?\s*$/.test(lineOf(row)) || countWords(front) > CLAUSE_WORDS;
}
