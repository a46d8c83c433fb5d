import { share } from '../parse-result.ts';
import { namesColumns } from '../table/header.ts';
import { markedTitle, namesPart } from '../table/sections.ts';
import { commonest, countFilled, isFilled, type Row } from '../table/table.ts';
import { countWords, endsSentence, isAside, isList, isQuestion, sampleOf, withoutMarker } from './lines.ts';
import { splitRows } from './rows.ts';
import {
  COMMA,
  customSeparator,
  recurringSymbols,
  SEMICOLON,
  type Separator,
  SEPARATORS,
  splitPair,
  TAB,
} from './separators.ts';

/** One way to split the lines of a text, and how well it fits a sample of them. */
export interface Candidate {
  separator: Separator;
  /** The lines open with numbers or bullets, which are no part of the cards. */
  list: boolean;
  /** The share of the lines that it splits. */
  coverage: number;
  score: number;
  /** The questions that it gives, which tell whether two candidates differ. */
  fronts: string[];
}

const LEAST_SCORE = 0.3;

/** The separators that a text could be using, best first. None for prose. */
export function sniff(text: string, fileName: string): Candidate[] {
  const sample = sampleOf(text);
  const custom = recurringSymbols(sample).map((run) => customSeparator(run, weightOfSymbols(run, sample)));
  return [...SEPARATORS, ...custom]
    .filter((separator) => separator.pattern.test(sample))
    .map((separator) => tryOn(sample, separator, fileName))
    .filter((candidate) => candidate.score >= LEAST_SCORE)
    .sort((a, b) => b.score - a.score);
}

function weightOfSymbols(run: string, sample: string): number {
  if (run.length > 1 || run > '\u2000') return 0.95;
  if (sample.includes(` ${run} `)) return /[+*&]/.test(run) ? 0.35 : 0.65;
  const lines = sample.split('\n').filter((line) => line.trim() !== '');
  const onceInside = (line: string): boolean => line.indexOf(run) > 0 && line.indexOf(run) === line.lastIndexOf(run);
  if (run === '*' && lines.length >= 5 && share(lines, onceInside) >= 0.85) return 0.65;
  return /[~@#^¦]/.test(run) ? 0.55 : 0.32;
}

export function tryOn(sample: string, separator: Separator, fileName: string): Candidate {
  const rate = (list: boolean): Candidate => {
    const rows = rowsOf(sample, separator, list);
    const split = rows.filter((row) => countFilled(row) > 1);
    const coverage = split.length / (rows.length || 1);
    const fit = separator.char
      ? fitOfCells(split, separator, coverage, fileName)
      : fitOfPairs(split, separator, coverage);
    const header = split[0] && split.length > 1 && coverage > 0.5 && namesColumns(split[0]) ? 0.3 : 0;
    const fronts = split.map((row) => row.cells[0]?.trim() ?? '');
    return { separator, list, coverage, fronts, score: fit === 0 ? 0 : coverage * fit + header };
  };
  const plain = rate(false);
  const rows = rowsOf(sample, separator, false);
  const sources = rows.map((row) => row.source ?? '');
  const hasHeader = rows.slice(0, 3).some(namesColumns);
  if (!isList(sources) || (hasHeader && separator.char)) return plain;
  const list = rate(true);
  // In `1.⇥first` the number is the question, unless another separator follows it.
  return list.score > 0 || plain.score === 0 ? list : { ...plain, score: Math.min(plain.score, 0.4) };
}

/** The rows that could be cards: a title and the headings count against no separator. */
function rowsOf(sample: string, separator: Separator, list: boolean): Row[] {
  const rows = separator.char
    ? splitRows(sample, { separator: separator.char, quoting: true, list })
    : sample.split('\n').map((source, at): Row => {
        const text = list ? withoutMarker(source) : source;
        return { line: at + 1, source, cells: splitPair(text, separator) ?? [text] };
      });
  return rows
    .filter((row) => row.cells.some(isFilled) && !isAside(row.source ?? '') && !/^[\s,;|]*$/.test(row.source ?? ''))
    .filter((row, at) => {
      const source = row.source ?? '';
      if (countFilled(row) > 1) return true;
      const isTitle = at === 0 && !endsSentence(source) && source.length < 80;
      return !isTitle && markedTitle(source) === undefined && !namesPart(source);
    });
}

/** The two halves of a sentence, rather than a question and its answer. */
function readsAsProse({ cells, source = '' }: Row): boolean {
  const front = cells[0]?.trim() ?? '';
  if (isQuestion(front)) return false;
  const words = countWords(front);
  return (
    words > 14 || (words > 5 && endsSentence(source) && !endsSentence(front)) || /\p{Ll}{3}[.!] \p{Lu}/u.test(front)
  );
}

function fitOfPairs(rows: Row[], separator: Separator, coverage: number): number {
  const prose = share(rows, readsAsProse);
  const faint = separator.weight <= 0.6;
  const paragraphs = share(rows, (row) => readsAsProse(row) && countWords(row.cells[0] ?? '') > 40);
  if (separator.weight < 0.9 && paragraphs > 0.5) return 0;
  if (separator.weight < 0.9 && prose > 0.5) return coverage === 1 && rows.length > 2 && !faint ? 0.4 : 0;
  if (
    faint &&
    (coverage < 0.75 || share(rows, (row) => endsSentence(row.source ?? '') && !isQuestion(row.cells[0] ?? '')) > 0.5)
  ) {
    return 0;
  }
  if (separator.weight < 0.5 && (rows.length < 2 || share(rows, (row) => countWords(row.source ?? '') > 8) > 0.5))
    return 0;
  if (coverage <= 0.5 && rows.length < 3 && share(rows, (row) => endsSentence(row.source ?? '')) > 0) return 0;
  // A separator stands once in most lines. Symbols that come in twos are emphasis.
  const again = share(rows, (row) => separator.pattern.test(row.cells[1] ?? ''));
  return separator.weight * (1 - 0.15 * again);
}

function fitOfCells(rows: Row[], separator: Separator, coverage: number, fileName: string): number {
  const width = commonest(rows.map((row) => row.cells.length));
  const even = share(rows, (row) => row.cells.length === width);
  if (separator === TAB) return TAB.weight;
  const quoted = share(
    rows,
    ({ source = '' }) => source.includes(`"${separator.char}`) || source.includes(`${separator.char}"`),
  );
  const named = /\.csv$/i.test(fileName) ? 0.15 : 0;
  if (separator !== COMMA && separator !== SEMICOLON) return separator.weight * (0.7 + 0.3 * even);

  // Writing puts a space after its commas, or digits around them. A spreadsheet does neither.
  const tight = new RegExp(`${separator.char}(?!\\s|$|(?<=\\d,)\\d{3}\\b)`);
  if (share(rows, (row) => tight.test(row.source ?? '')) >= 0.5) {
    return separator.weight * (0.85 + 0.15 * even) + named + Math.min(quoted, 0.1) * 2;
  }
  const isSentence = (row: Row): boolean => {
    const front = row.cells[0]?.trim() ?? '';
    if (isQuestion(front) || endsSentence(front) || row.source?.trimStart().startsWith('"')) return false;
    return /[.!?]["”]?\s*$/.test(row.source ?? '') || countWords(front) > 5;
  };
  const tolerated = named > 0 && even === 1 && rows.length > 2 ? 1 : 0.4;
  if (share(rows, isSentence) > tolerated || coverage < 0.6) return 0;
  if (even < 0.7 && share(rows, (row) => countWords(row.cells[0] ?? '') > 3) > 0.25) return 0;
  return (separator.weight - 0.28) * (0.8 + 0.2 * even) + named + Math.min(quoted, 0.1) * 2;
}
