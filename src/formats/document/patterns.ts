import { bank } from '../banks/pattern.ts';
import { boldTerms } from '../glossary/bold-terms.ts';
import { cellPairs } from '../glossary/cell-pairs.ts';
import { definitionLists } from '../glossary/definition-lists.ts';
import { termLines } from '../glossary/term-lines.ts';
import { wrappedEntries } from '../glossary/wrapped-entries.ts';
import { clozes } from '../markdown/obsidian.ts';
import { questionHeadings, termHeadings } from './headings.ts';
import { list, tables } from './lists.ts';
import { markers } from './markers.ts';
import type { Pattern } from './pattern-match.ts';
import { indentedAnswers, paragraphPairs, questionLines, wideGaps } from './stacked.ts';

/** The ways to write cards in text, Markdown, Word and PDF. Strong bases come first, which saves time and settles a tie. */
export const patterns: Pattern[] = [
  bank,
  markers,
  questionHeadings,
  definitionLists,
  tables,
  cellPairs,
  list,
  boldTerms,
  wrappedEntries,
  questionLines,
  termLines,
  indentedAnswers,
  paragraphPairs,
  wideGaps,
  clozes,
  termHeadings,
];
