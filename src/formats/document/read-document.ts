import { t } from '../../protocol/phrase.ts';
import type { FileInput, Problem } from '../format.ts';
import { claimDetails } from '../markdown/details.ts';
import { plainNotes } from '../markdown/inline.ts';
import { claimClozes, claimObsidian, isObsidianDeck } from '../markdown/obsidian.ts';
import { mergeFound, noteAt, nothingFound, type ParseResult, share } from '../parse-result.ts';
import { countWords, endsSentence, isAside, topicsOf } from '../text/lines.ts';
import { noSeparator } from '../text/loose-lines.ts';
import { splitAnyhow, TAB } from '../text/separators.ts';
import type { Claim } from './claim.ts';
import { type Document, isBlank, leftOver, type Line, plainLine } from './document.ts';
import { claimQuestionHeadings, claimTermHeadings } from './headings.ts';
import { claimLabelled } from './labelled.ts';
import { findList, readTables } from './lists.ts';
import { claimStacked } from './stacked.ts';

type Settings = Pick<FileInput, 'overrides' | 'limits'>;

/** A list this regular is a list, whatever else its lines could be. */
const CLEAR_LIST = 0.7;
const LINES_NAMED = 20;
/** With more lines of other text than this for each card, a table is only part of an article. */
const LINES_A_CARD = 5;

/** Finds the cards in a document: by markers where it has them, and else by how it is laid out. */
export function readDocument(document: Document, settings: Settings): ParseResult {
  const declared = isObsidianDeck(document);
  const marked = settings.overrides.separator && !declared ? undefined : claimMarked(document, settings);
  if (marked && declared) return settle(marked, document, settings);
  const laidOut = readLayout(document, settings);
  // A stray marker does not outweigh a page of cards, but an answer may well hold a list or a table.
  const outweighed =
    marked && laidOut.notes.filter(({ line = 0 }) => !isTaken(marked, document, line)).length > marked.notes.length * 3;
  return marked && !outweighed && !isPlainList(laidOut, document) ? settle(marked, document, settings) : laidOut;
}

/** A word list with a colon on every line may hold `question:` and `answer:`, but unlike labels its words do not recur. */
function isPlainList({ notes }: ParseResult, { lines }: Document): boolean {
  const entries = lines.filter((line) => !isBlank(line) && !line.heading);
  if (notes.length < 5 || notes.length < entries.length || entries.some((line) => line.bare.includes('::')))
    return false;
  return (
    new Set(notes.map(({ front }) => front.replace(/\d/g, ''))).size === notes.length &&
    !notes.some(({ front }) => front === 'Q')
  );
}

function isTaken(claim: Claim, { lines }: Document, number: number): boolean {
  const line = lines[number - 1];
  return line !== undefined && claim.taken.has(line);
}

/** The markers may be mixed: each pattern gets the lines that those before it left. */
function claimMarked(document: Document, { overrides, limits }: Settings): Claim | undefined {
  const patterns = [
    (lines: Line[]): Claim => claimDetails(lines, limits.nesting),
    claimLabelled,
    (lines: Line[]): Claim => claimObsidian({ ...document, lines }, overrides.separator),
  ];
  const all: Claim = { notes: [], taken: new Set(), proseExpected: false };
  for (const pattern of patterns) {
    const claim = pattern(document.lines.map((line) => (all.taken.has(line) ? plainLine(line.number, '---') : line)));
    if (claim.notes.length === 0) continue;
    all.notes = all.notes.concat(claim.notes);
    all.proseExpected ||= claim.proseExpected;
    for (const line of claim.taken) all.taken.add(line);
  }
  all.notes.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return all.notes.length > 0 ? all : undefined;
}

function settle(claim: Claim, document: Document, { overrides }: Settings): ParseResult {
  const found: ParseResult = { ...nothingFound(), notes: claim.notes };
  const rest = document.lines.filter((line) => {
    if (claim.taken.has(line)) return false;
    const pair = overrides.fixes?.[line.number] === undefined ? undefined : splitAnyhow(line.text, true);
    if (pair) found.notes.push(noteAt(line.number, ...pair));
    return !pair;
  });
  found.problems = leftOver(rest, claim.proseExpected, claim.notes[0]?.line);
  if (claim.doubt) found.problems.push({ message: claim.doubt });
  if (document.markup) plainNotes(found);
  else found.problems = found.problems.concat(unreadTables(document));
  return found;
}

function unreadTables({ tables }: Document): Problem[] {
  return tables.map(({ rows }) => ({ line: rows[0]?.line, message: t('read-unused-table') }));
}

function readLayout(document: Document, settings: Settings): ParseResult {
  const { lines, tables } = document;
  const { overrides } = settings;
  const corrected = overrides.separator !== undefined || overrides.columns !== undefined;
  const inTables = new Set(tables.flatMap(({ rows }) => rows.map((row) => row.line)));
  const outside = lines.filter((line) => !inTables.has(line.number));
  const list = findList(outside, document, overrides);
  const listed = list?.read();

  const questions = corrected ? undefined : claimQuestionHeadings(lines);
  const rivals = inTables.size + (list && list.coverage >= CLEAR_LIST ? (listed?.notes.length ?? 0) : 0);
  if (questions && rivals <= questions.notes.length * 4) return settle(questions, document, settings);

  const code = leftOver(
    outside.filter((line) => line.code),
    true,
  );
  const tabled = readTables(document, overrides);
  if (questions && questions.notes.length > 1) {
    tabled.problems.push({
      message: t('read-layout-lists-over-headings'),
    });
  }
  if (tabled.notes.length > 0) {
    const alsoList = list && listed && list.coverage >= 0.8 && listed.notes.length >= 3;
    const rest = alsoList
      ? { ...listed, problems: listed.problems.concat(code) }
      : { ...nothingFound(), problems: leftOver(outside, true) };
    const found = mergeFound([tabled, rest]);
    if (outside.filter((line) => !isBlank(line)).length > found.notes.length * LINES_A_CARD) {
      found.problems.push({ message: t('read-layout-only-tables') });
    }
    found.notes.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
    return found;
  }
  // The same few labels under every heading, such as “Meaning:” and “Example:”, are no questions.
  const varied = listed && new Set(listed.notes.map(({ front }) => front)).size > listed.notes.length / 2;
  const regular = list && list.coverage >= CLEAR_LIST;
  const clear = list && (corrected || (regular && varied));
  const stacked = regular || clear ? undefined : claimStacked(lines);
  const weak = clear ? undefined : (stacked ?? claimClozes(document) ?? claimTermHeadings(lines));
  if (weak) return settle(weak, document, settings);
  if (listed) return mergeFound([listed, { ...tabled, problems: tabled.problems.concat(code) }]);
  return { ...tabled, problems: tabled.problems.concat(unsplitLines(outside, settings)) };
}

/** Short lines with no separator were meant as cards, so each is named and can be fixed. Prose is simply no cards. */
function unsplitLines(lines: Line[], { overrides }: Settings): Problem[] {
  const entries = lines.filter((line) => !isBlank(line) && !line.code && !line.heading && !isAside(line.text));
  const hasTopics = lines.some((line) => topicsOf(line.text));
  const prose = share(entries, ({ text }) => countWords(text) > 8 || text.length > 60 || endsSentence(text)) > 0.3;
  if (prose && !hasTopics && !overrides.fixes) return [];
  const problems = entries
    .slice(0, LINES_NAMED)
    .map(({ number, text }) => noSeparator({ line: number, source: text, cells: [] }, hasTopics ? TAB : undefined));
  const more = entries.length - LINES_NAMED;
  return more > 0
    ? [...problems, { line: entries[LINES_NAMED]?.number, message: t('read-no-separator-more', { count: more }) }]
    : problems;
}
