import { type Phrase, t } from '../../protocol/phrase.ts';
import type { FileInput, FileNote } from '../format.ts';
import { stripMarkdown } from '../markdown/inline.ts';
import { emptyResult, noteAt, type ParseResult } from '../parse-result.ts';
import { splitAtAnySeparator } from '../text/separators.ts';
import { type Document, type Line, reportUnusedText } from './document.ts';

/** The cards that one pattern finds in a document, and the lines that they use. */
export interface PatternMatch {
  notes: FileNote[];
  usedLines: Set<Line>;
  /** Documents of this kind have text between their cards, so unused text is only a minor problem. */
  proseExpected: boolean;
  /** Set when the pattern is weak evidence. It says what was assumed, and makes the import wait for the user. */
  doubt?: Phrase;
}

export type ReadSettings = Pick<FileInput, 'overrides' | 'limits'>;

export const byLine = (a: FileNote, b: FileNote): number => (a.line ?? 0) - (b.line ?? 0);

/** Completes the match that was chosen: adds the lines that the user fixed, and reports all that stays unused. */
export function toParseResult(match: PatternMatch, document: Document, { overrides }: ReadSettings): ParseResult {
  const result: ParseResult = { ...emptyResult(), notes: match.notes };
  const unused: Line[] = [];
  for (const line of document.lines) {
    if (match.usedLines.has(line)) continue;
    const fixed = overrides.fixes?.[line.number] === undefined ? undefined : splitAtAnySeparator(line.text, true);
    if (fixed) result.notes.push(noteAt(line.number, ...fixed));
    else unused.push(line);
  }
  result.problems = reportUnusedText(unused, match.proseExpected, match.notes[0]?.line);
  if (match.doubt) result.problems.push({ message: match.doubt });
  if (document.markup) stripMarkdown(result);
  else {
    // The tables of a Word file or a PDF are not among its lines, so they are reported separately.
    for (const { rows } of document.tables)
      result.problems.push({ line: rows[0]?.line, message: t('read-unused-table') });
  }
  return result;
}
