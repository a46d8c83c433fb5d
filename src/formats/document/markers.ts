import { t } from '../../protocol/phrase.ts';
import { matchDetails } from '../markdown/details.ts';
import { isObsidianDeck, matchObsidian } from '../markdown/obsidian.ts';
import { type Document, isBlank, type Line, plainLine } from './document.ts';
import { matchLabelled } from './labelled.ts';
import { listIn } from './lists.ts';
import { byLine, type Pattern, type PatternMatch, type ReadSettings } from './pattern-match.ts';

/** In a shorter list, questions that all differ are no evidence that it is a word list. */
const MIN_WORD_LIST_CARDS = 5;

/** `<details>`, `Q:` and `A:`, and Obsidian's `::`. They are one pattern, since a document may mix them. */
export const markers: Pattern = {
  name: 'markers',
  label: t('reading-label-markers'),
  basis: 'marked',
  takesCorrections: true,
  match(document, settings) {
    const isDeck = isObsidianDeck(document);
    // A chosen separator asks for one card a line, except in an Obsidian deck, where it replaces `::`.
    if (settings.overrides.separator && !isDeck) return undefined;
    const match = matchMarkers(document, settings);
    if (isDeck) return { ...match, basis: 'declared' };
    return match.notes.length > 0 && isWordList(document, settings) ? undefined : match;
  },
};

/** Each kind of marker is looked for in the lines that those before it did not use. */
function matchMarkers(document: Document, { overrides, limits }: ReadSettings): PatternMatch {
  const matchers = [
    (lines: Line[]): PatternMatch => matchDetails(lines, limits.nesting),
    matchLabelled,
    (lines: Line[]): PatternMatch => matchObsidian({ ...document, lines }, overrides.separator),
  ];
  const all: PatternMatch = { notes: [], usedLines: new Set(), proseExpected: false };
  for (const matcher of matchers) {
    // A used line becomes a divider, which keeps the numbering and ends any card above it.
    const match = matcher(
      document.lines.map((line) => (all.usedLines.has(line) ? plainLine(line.number, '---') : line)),
    );
    if (match.notes.length === 0) continue;
    all.notes = all.notes.concat(match.notes);
    all.proseExpected ||= match.proseExpected;
    for (const line of match.usedLines) all.usedLines.add(line);
  }
  all.notes.sort(byLine);
  return all;
}

/**
 * A list of `word: translation` lines may have entries for “question” and “answer”, which look like markers. Real
 * markers repeat, whereas in a word list every line is a card with a different question.
 */
function isWordList(document: Document, { overrides }: ReadSettings): boolean {
  const notes = listIn(document, overrides)?.notes ?? [];
  const entries = document.lines.filter((line) => !isBlank(line) && !line.heading);
  if (notes.length < MIN_WORD_LIST_CARDS || notes.length < entries.length) return false;
  if (entries.some((line) => line.masked.includes('::')) || notes.some(({ front }) => front === 'Q')) return false;
  // Without their digits, `Q1` and `Q2` are the same marker.
  return new Set(notes.map(({ front }) => front.replace(/\d/g, ''))).size === notes.length;
}
