import { matchDetails } from '../markdown/details.ts';
import { isObsidianDeck, matchObsidian } from '../markdown/obsidian.ts';
import type { ParseResult } from '../parse-result.ts';
import { type Document, isBlank, type Line, plainLine } from './document.ts';
import { matchLabelled } from './labelled.ts';
import { readLayout } from './layout.ts';
import { byLine, type PatternMatch, type ReadSettings, toParseResult } from './pattern-match.ts';

/** The layout wins when it finds over this many other cards for each marked one: the markers were then accidental. */
const MAX_UNMARKED_PER_MARKED = 3;
/** In a shorter list, questions that all differ are no evidence that it is a word list. */
const MIN_WORD_LIST_CARDS = 5;

/**
 * Finds the cards in a document. It is read in two ways, and one of them is kept: by explicit markers (`Q:`, `::`,
 * `<details>`), and by layout alone (headings, tables, lists). Markers win unless they look accidental.
 */
export function readDocument(document: Document, settings: ReadSettings): ParseResult {
  const isDeclaredDeck = isObsidianDeck(document);
  // A chosen separator asks for one card a line, except in an Obsidian deck, where it replaces `::`.
  const skipMarkers = settings.overrides.separator && !isDeclaredDeck;
  const marked = skipMarkers ? undefined : matchMarkers(document, settings);
  if (marked && isDeclaredDeck) return toParseResult(marked, document, settings);

  const byLayout = readLayout(document, settings);
  if (!marked || outnumbersMarked(byLayout, marked, document) || isWordList(byLayout, document)) return byLayout;
  return toParseResult(marked, document, settings);
}

/** A document may mix markers, so each pattern is tried on the lines that those before it did not use. */
function matchMarkers(document: Document, { overrides, limits }: ReadSettings): PatternMatch | undefined {
  const patterns = [
    (lines: Line[]): PatternMatch => matchDetails(lines, limits.nesting),
    matchLabelled,
    (lines: Line[]): PatternMatch => matchObsidian({ ...document, lines }, overrides.separator),
  ];
  const all: PatternMatch = { notes: [], usedLines: new Set(), proseExpected: false };
  for (const pattern of patterns) {
    // A used line becomes a divider, which keeps the numbering and ends any card above it.
    const match = pattern(
      document.lines.map((line) => (all.usedLines.has(line) ? plainLine(line.number, '---') : line)),
    );
    if (match.notes.length === 0) continue;
    all.notes = all.notes.concat(match.notes);
    all.proseExpected ||= match.proseExpected;
    for (const line of match.usedLines) all.usedLines.add(line);
  }
  all.notes.sort(byLine);
  return all.notes.length > 0 ? all : undefined;
}

/** Cards that start inside a marked card do not count, since an answer may hold a list or a table. */
function outnumbersMarked(byLayout: ParseResult, marked: PatternMatch, { lines }: Document): boolean {
  const unmarked = byLayout.notes.filter(({ line = 0 }) => {
    const start = lines[line - 1];
    return start === undefined || !marked.usedLines.has(start);
  });
  return unmarked.length > marked.notes.length * MAX_UNMARKED_PER_MARKED;
}

/**
 * A list of `word: translation` lines may have entries for “question” and “answer”, which look like markers. Real
 * markers repeat, whereas in a word list every line is a card with a different question.
 */
function isWordList({ notes }: ParseResult, { lines }: Document): boolean {
  const entries = lines.filter((line) => !isBlank(line) && !line.heading);
  if (notes.length < MIN_WORD_LIST_CARDS || notes.length < entries.length) return false;
  if (entries.some((line) => line.masked.includes('::')) || notes.some(({ front }) => front === 'Q')) return false;
  // Without their digits, `Q1` and `Q2` are the same marker.
  return new Set(notes.map(({ front }) => front.replace(/\d/g, ''))).size === notes.length;
}
