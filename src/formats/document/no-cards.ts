import { t } from '../../protocol/phrase.ts';
import type { Overrides, Problem } from '../format.ts';
import { detectMachineText } from '../machine-text.ts';
import { emptyResult, fractionOf, type ParseResult } from '../parse-result.ts';
import { sampleEvenly } from '../table/table.ts';
import { countWords, endsSentence, isNonCardLine, topicsOf, withoutMarker } from '../text/lines.ts';
import { TAB } from '../text/separators.ts';
import { noSeparator } from '../text/unsplit-lines.ts';
import { type Document, isBlank, isNestedPoint, type Line, linesOutsideTables } from './document.ts';
import { listIn, readTables } from './lists.ts';
import type { ReadSettings } from './pattern-match.ts';

// A document in which no pattern finds cards is prose, or a list whose lines lack their separators, or neither.

/** Lines longer than this are sentences. Text with more than `minFraction` of them may be prose. */
const SENTENCES = { lineWords: 5, lineLength: 60, minFraction: 0.3 };
/** Notes in keywords have no sentences, but they have sections, or points under points. */
const OUTLINE = { minHeadings: 2, minNestedPoints: 2 };
/** Of the characters that are not spaces. Dumps of numbers and codes have fewer letters, or no spaces between them. */
const WORDS = { minLetters: 0.4, encoded: /^[\w+/=]{60,}$/ };
const MAX_LINES_REPORTED = 20;

const entriesOf = (document: Document): Line[] =>
  linesOutsideTables(document).filter(
    (line) => !isBlank(line) && !line.code && !line.heading && !isNonCardLine(line.text),
  );

/** Topic lines mark a file from 3VIA, which separates with tabs. */
const hasTopics = ({ lines }: Document): boolean => lines.some((line) => topicsOf(line.text));

const isSentence = ({ text }: Line): boolean =>
  countWords(withoutMarker(text)) > SENTENCES.lineWords || text.length > SENTENCES.lineLength || endsSentence(text);

function isWrittenInWords(lines: Line[]): boolean {
  const text = lines.map((line) => line.text.slice(0, SENTENCES.lineLength * 4)).join('\n');
  const characters = text.replace(/\s/g, '');
  return (
    characters.replace(/[^\p{L}\p{M}]/gu, '').length >= characters.length * WORDS.minLetters &&
    fractionOf(lines, (line) => WORDS.encoded.test(line.text)) < 0.5 &&
    !detectMachineText(text, '')
  );
}

/** Whether it could be notes to draft cards from, should no reading of it as cards be good. */
export function mayBeProse(document: Document): boolean {
  const entries = sampleEvenly(entriesOf(document));
  if (entries.length === 0 || hasTopics(document) || !isWrittenInWords(entries)) return false;
  return (
    fractionOf(entries, isSentence) > SENTENCES.minFraction ||
    document.lines.filter((line) => line.heading).length >= OUTLINE.minHeadings ||
    entries.filter(isNestedPoint).length >= OUTLINE.minNestedPoints
  );
}

/** Says why there are no cards. */
export function withoutCards(document: Document, { overrides }: ReadSettings): ParseResult {
  const tables = readTables(document, overrides);
  const { problems, guesses } = listIn(document, overrides) ?? {
    ...tables,
    problems: unsplitLines(document, overrides),
  };
  return { ...emptyResult(), problems: tables.problems.concat(problems), guesses };
}

/** Short lines with no separator were meant as cards, so each is reported and can be fixed. */
function unsplitLines(document: Document, { fixes }: Overrides): Problem[] {
  const entries = entriesOf(document);
  const separator = hasTopics(document) ? TAB : undefined;
  if (fractionOf(entries, isSentence) > SENTENCES.minFraction && !separator && !fixes) return [];
  const problems = entries
    .slice(0, MAX_LINES_REPORTED)
    .map(({ number, text }) => noSeparator({ line: number, source: text, cells: [] }, separator));
  const rest = entries.slice(MAX_LINES_REPORTED);
  if (rest[0]) problems.push({ line: rest[0].number, message: t('read-no-separator-more', { count: rest.length }) });
  return problems;
}
