import { fractionOf } from '../parse-result.ts';
import { isHeaderRow } from '../table/header.ts';
import { isSectionTitle, markedTitle } from '../table/sections.ts';
import { countFilled, isFilled, type Row } from '../table/table.ts';
import { endsSentence, isList, isNonCardLine, sampleOf, withoutMarker } from './lines.ts';
import { splitRows } from './rows.ts';
import { fitOfCells, fitOfPairs } from './scoring.ts';
import { customSeparator, recurringSymbols, type Separator, SEPARATORS, splitPair } from './separators.ts';

/** One way to split the lines of a text, and how well it fits a sample of them. */
export interface Candidate {
  separator: Separator;
  /** The lines open with numbers or bullets, which are no part of the cards. */
  list: boolean;
  /** The fraction of the lines that it splits. */
  coverage: number;
  score: number;
  /** The questions that it gives, which tell whether two candidates differ. */
  fronts: string[];
}

/** A score is coverage times fit, so a good separator scores about its weight. Below this, it occurs by chance. */
const MIN_SCORE = 0.3;
/** Known column names in the first row confirm the separator between them. */
const HEADER_BONUS = 0.3;
/** The best score for splitting a list right after its numbers, so that any real separator wins. */
const MAX_SCORE_AT_LIST_MARKER = 0.4;
/** A header may follow a title or two. */
const HEADER_SEARCH_ROWS = 3;
const MAX_TITLE_LENGTH = 80;

/** Weights for symbols that are not among the known separators, by how seldom ordinary text holds them. */
const SYMBOL_WEIGHT = {
  /** Several characters, or one such as an arrow. */
  distinctive: 0.95,
  /** With spaces around it, or once in nearly every line. */
  setApart: 0.65,
  rare: 0.55,
  /** With spaces around it, but as usual in sums and names: `+`, `*`, `&`. */
  operator: 0.35,
  common: 0.32,
};
/** A star is usually emphasis or a bullet, so it separates only when it is once inside nearly all of several lines. */
const STAR_EVIDENCE = { minLines: 5, minFraction: 0.85 };

/** The separators that a text could be using, best first. None for prose. */
export function sniff(text: string, fileName: string): Candidate[] {
  const sample = sampleOf(text);
  const custom = recurringSymbols(sample).map((run) => customSeparator(run, weightOfSymbols(run, sample)));
  return [...SEPARATORS, ...custom]
    .filter((separator) => separator.pattern.test(sample))
    .map((separator) => scoreSeparator(sample, separator, fileName))
    .filter((candidate) => candidate.score >= MIN_SCORE)
    .sort((a, b) => b.score - a.score);
}

function weightOfSymbols(run: string, sample: string): number {
  if (run.length > 1 || run > '\u2000') return SYMBOL_WEIGHT.distinctive;
  if (sample.includes(` ${run} `)) return /[+*&]/.test(run) ? SYMBOL_WEIGHT.operator : SYMBOL_WEIGHT.setApart;
  const lines = sample.split('\n').filter((line) => line.trim() !== '');
  const onceInside = (line: string): boolean => line.indexOf(run) > 0 && line.indexOf(run) === line.lastIndexOf(run);
  const { minLines, minFraction } = STAR_EVIDENCE;
  if (run === '*' && lines.length >= minLines && fractionOf(lines, onceInside) >= minFraction)
    return SYMBOL_WEIGHT.setApart;
  return /[~@#^¦]/.test(run) ? SYMBOL_WEIGHT.rare : SYMBOL_WEIGHT.common;
}

export function scoreSeparator(sample: string, separator: Separator, fileName: string): Candidate {
  const rate = (list: boolean): Candidate => {
    const rows = rowsOf(sample, separator, list);
    const split = rows.filter((row) => countFilled(row) > 1);
    const coverage = split.length / (rows.length || 1);
    const fit = separator.char
      ? fitOfCells(split, separator, coverage, fileName)
      : fitOfPairs(split, separator, coverage);
    const header = split[0] && split.length > 1 && coverage > 0.5 && isHeaderRow(split[0]) ? HEADER_BONUS : 0;
    const fronts = split.map((row) => row.cells[0]?.trim() ?? '');
    return { separator, list, coverage, fronts, score: fit === 0 ? 0 : coverage * fit + header };
  };
  const plain = rate(false);
  const rows = rowsOf(sample, separator, false);
  const sources = rows.map((row) => row.source ?? '');
  const hasHeader = rows.slice(0, HEADER_SEARCH_ROWS).some(isHeaderRow);
  if (!isList(sources) || (hasHeader && separator.char)) return plain;
  const list = rate(true);
  // In `1.⇥first` the number is the question, unless another separator follows it.
  return list.score > 0 || plain.score === 0
    ? list
    : { ...plain, score: Math.min(plain.score, MAX_SCORE_AT_LIST_MARKER) };
}

/** The rows that could be cards: a title or a heading does not lower a separator's coverage. */
function rowsOf(sample: string, separator: Separator, list: boolean): Row[] {
  const rows = separator.char
    ? splitRows(sample, { separator: separator.char, quoting: true, list })
    : sample.split('\n').map((source, at): Row => {
        const text = list ? withoutMarker(source) : source;
        return { line: at + 1, source, cells: splitPair(text, separator) ?? [text] };
      });
  return rows
    .filter(
      (row) => row.cells.some(isFilled) && !isNonCardLine(row.source ?? '') && !/^[\s,;|]*$/.test(row.source ?? ''),
    )
    .filter((row, at) => {
      const source = row.source ?? '';
      if (countFilled(row) > 1) return true;
      const isTitle = at === 0 && !endsSentence(source) && source.length < MAX_TITLE_LENGTH;
      return !isTitle && markedTitle(source) === undefined && !isSectionTitle(source);
    });
}
