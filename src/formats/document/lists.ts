import { t } from '../../protocol/phrase.ts';
import type { Overrides, Problem } from '../format.ts';
import { plainLineOf } from '../markdown/inline.ts';
import { emptyResult, fractionOf, mergeResults, type ParseResult } from '../parse-result.ts';
import { readTable } from '../table/read-table.ts';
import { fitsTag } from '../table/sections.ts';
import { type Delimited, findDelimited } from '../text/delimited.ts';
import { withoutMarker } from '../text/lines.ts';
import { splitAtAnySeparator } from '../text/separators.ts';
import {
  BOLD_LINE,
  type Document,
  headingText,
  isBlank,
  isNestedPoint,
  isPoint,
  type Line,
  linesOutsideTables,
  reportUnusedTables,
  reportUnusedText,
} from './document.ts';
import { byLine, type Pattern } from './pattern-match.ts';

/** When this fraction of the entries starts with a bold term, the bold is the separator. */
const MIN_BOLD_TERM_FRACTION = 0.7;
/** Bold lines are cards and not headings when most of them have a separator and no text below them. */
const BOLD_CARDS = { separatedFraction: 0.8, maxOtherLines: 2 };
const AFTER_BOLD = /^\s*(?:[-–—=:：→]+\s*)?/;

/** Text around tables is usually commentary, so it must be longer and more regular to count as a list. */
const LIST_BESIDE_TABLES = { minCoverage: 0.8, minCards: 3 };
/**
 * Notes also hold `term: definition` lines, but among others, and nested or a few under each of many headings. Such a
 * list keeps only `regularity` of its own.
 */
const OUTLINE = { maxCoverage: 0.9, minNested: 0.15, minHeadings: 3, maxCardsPerHeading: 4, regularity: 0.45 };

/** The lines outside any table, read as one card a line. */
type List = ParseResult & Pick<Delimited, 'coverage' | 'fit'>;

const lists = new WeakMap<Document, List | undefined>();

/** Several patterns ask for it, so it is read once. */
export function listIn(document: Document, overrides: Overrides): List | undefined {
  if (!lists.has(document)) {
    const plan = findList(linesOutsideTables(document), document, overrides);
    lists.set(document, plan && { ...plan.read(), coverage: plan.coverage, fit: plan.fit });
  }
  return lists.get(document);
}

const standsBesideTables = ({ coverage, notes }: List): boolean =>
  coverage >= LIST_BESIDE_TABLES.minCoverage && notes.length >= LIST_BESIDE_TABLES.minCards;

export const list: Pattern = {
  name: 'list',
  label: t('reading-label-list'),
  basis: 'arranged',
  takesCorrections: true,
  match(document, { overrides }) {
    const found = listIn(document, overrides);
    if (!found) return undefined;
    const inTables = readTables(document, overrides);
    if (inTables.notes.length > 0 && standsBesideTables(found)) return undefined;
    const { notes, guesses, coverage, fit } = found;
    const unusedTables = inTables.notes.length === 0 ? inTables.problems : reportUnusedTables(document);
    const problems = [...found.problems, ...unusedTables, ...unusedCode(document)];
    const regularity = ((fit * (1 + coverage)) / 2) * (isOutline(found, document) ? OUTLINE.regularity : 1);
    const usedLines = new Set(linesOfList(found, document));
    return { notes, problems, guesses, usedLines, regularity, proseExpected: false, isFinished: true };
  },
};

/** The tables, and with them the text around them if that is clearly a list. */
export const tables: Pattern = {
  name: 'tables',
  label: t('reading-label-tables'),
  basis: 'arranged',
  takesCorrections: true,
  match(document, { overrides }) {
    const inTables = readTables(document, overrides);
    if (inTables.notes.length === 0) return undefined;
    const found = listIn(document, overrides);
    const beside = found && standsBesideTables(found) ? found : undefined;
    const problems = beside ? unusedCode(document) : reportUnusedText(linesOutsideTables(document), true);
    const result = mergeResults([inTables, beside ?? emptyResult(), { ...emptyResult(), problems }]);
    result.notes.sort(byLine);
    const rows = document.tables.flatMap((table) => table.rows.flatMap(({ line }) => document.lines[line - 1] ?? []));
    const usedLines = new Set(rows.concat(beside ? linesOfList(beside, document) : []));
    return { ...result, usedLines, proseExpected: true, isFinished: true };
  },
};

function isOutline({ notes, coverage }: List, { lines }: Document): boolean {
  const cardLines = new Set(notes.map(({ line }) => line));
  const headings = lines.filter((line) => line.heading && !cardLines.has(line.number)).length;
  // With one card under each, the headings are more likely the questions.
  if (headings > 1 && headings >= notes.length) return true;
  if (coverage >= OUTLINE.maxCoverage) return false;
  return (
    lines.filter(isNestedPoint).length >= Math.max(2, notes.length * OUTLINE.minNested) ||
    (headings >= OUTLINE.minHeadings && notes.length <= headings * OUTLINE.maxCardsPerHeading)
  );
}

/** The line of each card, and those onto which it wraps. A new point or a new sentence is no part of it. */
function linesOfList({ notes }: List, { lines }: Document): Line[] {
  const starts = new Set(notes.map(({ line }) => line));
  let inCard = false;
  return lines.filter((line) => {
    const wraps = /^\s*\p{Ll}|^\s+\S/u.test(line.text) && !isPoint(line);
    return (inCard = starts.has(line.number) || (inCard && wraps));
  });
}

/** A list skips code blocks, so they are reported here. */
function unusedCode({ lines }: Document): Problem[] {
  const code = lines.filter((line) => line.code);
  return reportUnusedText(code, true);
}

function findList(lines: Line[], { markup }: Document, overrides: Overrides): Delimited | undefined {
  const entries = lines.filter((line) => !isBlank(line) && !line.code && !line.heading);
  const byBoldTerms =
    !overrides.separator &&
    entries.length > 1 &&
    fractionOf(entries, (line) => splitAfterBold(line, markup)) >= MIN_BOLD_TERM_FRACTION;
  const texts: string[] = [];
  const boldCards = hasBoldCards(lines, entries.length);
  for (const line of lines) {
    if (line.code) continue;
    const plain = (text: string): string =>
      markup ? plainLineOf(text.replace(/^\s*> ?/, '')).replaceAll('\n', ' ') : text;
    const isHeading = line.heading && !(line.heading === BOLD_LINE && boldCards);
    const pair = byBoldTerms && !isHeading ? splitAfterBold(line, markup) : undefined;
    if (isHeading) texts[line.number - 1] = `# ${plain(headingText(line)).replace(/\t|(?<=[,;|])(?=\S)/g, ' ')}`;
    else texts[line.number - 1] = pair ? pair.map(plain).join('\t') : plain(line.text);
  }
  return findDelimited(Array.from(texts, (text) => text ?? '').join('\n'), '', overrides);
}

function hasBoldCards(lines: Line[], otherLines: number): boolean {
  const filled = lines.filter((line) => !isBlank(line));
  const bold = filled.filter((line) => line.heading === BOLD_LINE);
  const bare = filled.filter((line, at) => line.heading === BOLD_LINE && filled[at + 1]?.heading === BOLD_LINE);
  return (
    fractionOf(bold, (line) => splitAtAnySeparator(line.text, false)) > BOLD_CARDS.separatedFraction &&
    (otherLines <= BOLD_CARDS.maxOtherLines || bare.length >= bold.length / 2)
  );
}

/** A term in bold ends where the bold does, whatever follows it. */
function splitAfterBold({ text, boldLength }: Line, markup: boolean): string[] | undefined {
  const entry = markup ? withoutMarker(text) : text;
  const length = markup ? /^\*\*[^*]{1,200}\*\*/.exec(entry)?.[0].length : boldLength;
  if (!length) return undefined;
  const rest = entry.slice(length);
  if (rest.includes('\t', 1) || /^\s*(?:[(/[,]|(?:is|are|was|were|has|can)\b)/.test(rest)) return undefined;
  const term = withoutMarker(entry.slice(0, length)).replace(/(?:\s[-–—=]|[:：])\s?(\*\*)?$/, '$1');
  const meaning = rest.replace(AFTER_BOLD, (gap) => (/^\s*-$/.test(gap) ? '-' : ''));
  return meaning === '' ? undefined : [term, meaning];
}

/** Tables under headings of their own give their cards those headings as tags. */
export function readTables(document: Document, overrides: Overrides): ParseResult {
  if (document.tables.length === 0) return emptyResult();
  const titles = titlesAbove(document);
  const tagging = new Set(titles).size > 1;
  const parts = document.tables.map((table, at) => {
    const title = titles[at];
    const rows = table.rows.map((row) => {
      const fix = overrides.fixes?.[row.line];
      const pair = fix !== undefined && !fix.trimStart().startsWith('|') ? splitAtAnySeparator(fix, true) : undefined;
      const tagged = tagging && title && fitsTag(title) ? { ...row, tags: [title] } : row;
      return pair ? { ...tagged, cells: pair, pair: true, heading: false } : tagged;
    });
    return readTable({ ...table, rows }, overrides);
  });
  return mergeResults(parts);
}

function titlesAbove(document: Document): (string | undefined)[] {
  let title: string | undefined;
  const titles = document.lines.map((line) => (title = line.heading ? plainLineOf(headingText(line)) : title));
  return document.tables.map((table) => titles[(table.rows[0]?.line ?? 1) - 1]);
}
