import { bank } from '../banks/pattern.ts';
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
  tables,
  list,
  questionLines,
  indentedAnswers,
  paragraphPairs,
  wideGaps,
  clozes,
  termHeadings,
];
