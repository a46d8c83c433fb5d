import { t } from '../../protocol/phrase.ts';
import type { Overrides, Problem } from '../format.ts';
import { matchClozes } from '../markdown/obsidian.ts';
import { emptyResult, fractionOf, mergeResults, type ParseResult } from '../parse-result.ts';
import { countWords, endsSentence, isNonCardLine, topicsOf } from '../text/lines.ts';
import { TAB } from '../text/separators.ts';
import { noSeparator } from '../text/unsplit-lines.ts';
import { type Document, isBlank, type Line, reportUnusedText } from './document.ts';
import { matchQuestionHeadings, matchTermHeadings } from './headings.ts';
import { findList, readTables } from './lists.ts';
import { byLine, type PatternMatch, type ReadSettings, toParseResult } from './pattern-match.ts';
import { matchStacked } from './stacked.ts';

/** When one separator splits this fraction of the lines, they are a list, whatever else they could be. */
const REGULAR_LIST_COVERAGE = 0.7;
/** An answer may hold a short list or table. With more rows than this for each heading, the rows are the cards. */
const MAX_ROWS_PER_HEADING = 4;
/** Text around tables is usually commentary, so it must be longer and more regular to count as a list. */
const LIST_BESIDE_TABLES = { minCoverage: 0.8, minCards: 3 };
/** With more lines of other text than this for each card, the tables are only part of an article. */
const MAX_OTHER_LINES_PER_CARD = 5;
/** Lines longer than this are sentences. Text with more than `maxFraction` of them was not meant as cards. */
const PROSE = { lineWords: 8, lineLength: 60, maxFraction: 0.3 };
const MAX_LINES_REPORTED = 20;

/** The lines outside any table, read as one card a line. */
interface List extends ParseResult {
  /** The fraction of the lines that its separator splits. */
  coverage: number;
}

/**
 * Reads a document that has no markers. The first of these that applies gives the cards: headings that ask questions,
 * tables, a regular list, a weak pattern such as answers below their questions, and any list at all.
 */
export function readLayout(document: Document, settings: ReadSettings): ParseResult {
  const { overrides } = settings;
  // Choosing a separator or columns says that the cards are in a list or a table.
  const isOverridden = overrides.separator !== undefined || overrides.columns !== undefined;
  const tableLines = new Set(document.tables.flatMap(({ rows }) => rows.map((row) => row.line)));
  const textLines = document.lines.filter((line) => !tableLines.has(line.number));
  const list = readList(textLines, document, overrides);
  const regularList = list && list.coverage >= REGULAR_LIST_COVERAGE ? list : undefined;

  const headings = isOverridden ? undefined : matchQuestionHeadings(document.lines);
  const rowCount = tableLines.size + (regularList?.notes.length ?? 0);
  if (headings && rowCount <= headings.notes.length * MAX_ROWS_PER_HEADING) {
    return toParseResult(headings, document, settings);
  }

  const tables = readTables(document, overrides);
  if (headings && headings.notes.length > 1) tables.problems.push({ message: t('read-layout-lists-over-headings') });
  if (tables.notes.length > 0) return withSurroundingText(tables, list, textLines);

  const trustsList = (list && isOverridden) || (regularList && hasVariedQuestions(regularList));
  const weak = trustsList ? undefined : matchWeakPattern(document, regularList !== undefined);
  if (weak) return toParseResult(weak, document, settings);

  if (list) return mergeResults([list, withProblems(tables, unusedCode(textLines))]);
  const unsplit = unsplitLines(textLines, overrides);
  const isProse = unsplit.length === 0 && Object.keys(overrides).length === 0 && textLines.some(isSentence);
  return isProse ? { ...emptyResult(), isProse } : withProblems(tables, unsplit);
}

function readList(lines: Line[], document: Document, overrides: Overrides): List | undefined {
  const list = findList(lines, document, overrides);
  return list && { ...list.read(), coverage: list.coverage };
}

/** Adds the text around the tables: as more cards if it is clearly a list, and otherwise as unused. */
function withSurroundingText(tables: ParseResult, list: List | undefined, textLines: Line[]): ParseResult {
  const { minCoverage, minCards } = LIST_BESIDE_TABLES;
  const text =
    list && list.coverage >= minCoverage && list.notes.length >= minCards
      ? withProblems(list, unusedCode(textLines))
      : withProblems(emptyResult(), reportUnusedText(textLines, true));
  const result = mergeResults([tables, text]);
  if (textLines.filter((line) => !isBlank(line)).length > result.notes.length * MAX_OTHER_LINES_PER_CARD) {
    result.problems.push({ message: t('read-layout-only-tables') });
  }
  result.notes.sort(byLine);
  return result;
}

/** The same few labels under every heading, such as “Meaning:” and “Example:”, are not questions. */
const hasVariedQuestions = ({ notes }: List): boolean =>
  new Set(notes.map(({ front }) => front)).size > notes.length / 2;

/** The patterns that ordinary text can match by chance. Lines of a regular list are never paired with each other. */
function matchWeakPattern(document: Document, isRegularList: boolean): PatternMatch | undefined {
  const stacked = isRegularList ? undefined : matchStacked(document.lines);
  return stacked ?? matchClozes(document) ?? matchTermHeadings(document.lines);
}

function withProblems(result: ParseResult, problems: Problem[]): ParseResult {
  return { ...result, problems: result.problems.concat(problems) };
}

/** A list skips code blocks, so they are reported here. */
function unusedCode(lines: Line[]): Problem[] {
  const code = lines.filter((line) => line.code);
  return reportUnusedText(code, true);
}

const isSentence = ({ text }: Line): boolean =>
  countWords(text) > PROSE.lineWords || text.length > PROSE.lineLength || endsSentence(text);

/** Short lines with no separator were meant as cards, so each is reported and can be fixed. Prose is not reported. */
function unsplitLines(lines: Line[], { fixes }: Overrides): Problem[] {
  const entries = lines.filter((line) => !isBlank(line) && !line.code && !line.heading && !isNonCardLine(line.text));
  // Topic lines mark a file from 3VIA, which separates with tabs.
  const hasTopics = lines.some((line) => topicsOf(line.text));
  if (fractionOf(entries, isSentence) > PROSE.maxFraction && !hasTopics && !fixes) return [];
  const problems = entries
    .slice(0, MAX_LINES_REPORTED)
    .map(({ number, text }) => noSeparator({ line: number, source: text, cells: [] }, hasTopics ? TAB : undefined));
  const rest = entries.slice(MAX_LINES_REPORTED);
  if (rest[0]) problems.push({ line: rest[0].number, message: t('read-no-separator-more', { count: rest.length }) });
  return problems;
}
