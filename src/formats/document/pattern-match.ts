import type { Localizable } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import type { FileInput, FileNote } from '../format.ts';
import { stripMarkdown } from '../markdown/inline.ts';
import { noteAt, type ParseResult } from '../parse-result.ts';
import type { Basis, Evidence, Reading } from '../readings/reading.ts';
import { splitAtAnySeparator } from '../text/separators.ts';
import { type Document, type Line, reportUnusedTables, reportUnusedText } from './document.ts';

/** One way to write cards in a document. */
export interface Pattern extends Pick<Reading, 'name' | 'label'> {
  basis: Basis;
  /** It is also tried when the user has chosen a separator or columns. */
  takesCorrections?: boolean;
  match(document: Document, settings: ReadSettings): PatternMatch | undefined;
}

/** The cards that a pattern finds, and the lines that they use, from which its coverage is worked out. */
export interface PatternMatch
  extends
    Partial<Pick<Evidence, 'basis' | 'regularity' | 'doubt'>>,
    Partial<Pick<ParseResult, 'problems' | 'guesses'>> {
  notes: FileNote[];
  usedLines: Set<Line>;
  /** Documents of this kind have text between their cards, so unused text is only a minor problem. */
  proseExpected: boolean;
  /** The cards are free of markup, and `problems` names all that was left out. */
  isFinished?: boolean;
  /** The file is of this kind, but cannot be imported. `notes` then only show that. */
  refusal?: Localizable;
}

export type ReadSettings = Pick<FileInput, 'overrides' | 'limits'>;

export const byLine = (a: FileNote, b: FileNote): number => (a.line ?? 0) - (b.line ?? 0);

/** Completes the match that was chosen: adds the lines that the user fixed, and reports all that stays unused. */
export function toParseResult(match: PatternMatch, document: Document, { overrides }: ReadSettings): ParseResult {
  if (match.refusal) throw new FileError(match.refusal);
  const { notes, problems = [], guesses = [] } = match;
  const result: ParseResult = { notes, problems, guesses };
  if (match.isFinished) return result;
  const unused: Line[] = [];
  for (const line of document.lines) {
    if (match.usedLines.has(line)) continue;
    const fixed = overrides.fixes?.[line.number] === undefined ? undefined : splitAtAnySeparator(line.text, true);
    if (fixed) result.notes.push(noteAt(line.number, ...fixed));
    else unused.push(line);
  }
  result.problems = problems.concat(reportUnusedText(unused, match.proseExpected, notes[0]?.line));
  if (document.markup) stripMarkdown(notes);
  // The tables of a Word file or a PDF are not among its lines, so they are reported separately.
  else result.problems = result.problems.concat(reportUnusedTables(document));
  return result;
}
