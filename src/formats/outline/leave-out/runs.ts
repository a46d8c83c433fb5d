import { fractionOf } from '../../parse-result.ts';
import type { Block } from '../outline.ts';
import type { Kind } from './headings.ts';
import { repeatsHeading } from './sections.ts';
import {
  citationSigns,
  hasLeader,
  isQuestion,
  leadsObjectives,
  linesOf,
  startsWithAuthor,
  startsWithVerb,
  textOf,
} from './shapes.ts';

export interface Run {
  kind: Kind;
  blocks: Block[];
}

/** Fewer lines of one shape could be chance. */
const MIN_RUN = 3;
const MIN_LEADERS = 0.6;

function runsOf(
  blocks: Block[],
  test: (block: Block, before: Block | undefined) => boolean,
): { start: number; run: Block[] }[] {
  const runs: { start: number; run: Block[] }[] = [];
  for (const [at, block] of blocks.entries()) {
    const last = runs.at(-1);
    const continues = last !== undefined && last.start + last.run.length === at;
    if (!test(block, continues ? blocks[at - 1] : undefined)) continue;
    if (continues) last.run.push(block);
    else runs.push({ start: at, run: [block] });
  }
  return runs;
}

/** What its shape alone gives away, under any heading or none. */
export function findRuns(blocks: Block[], headings: ReadonlySet<string>): Run[] {
  const found: Run[] = [];
  const isLong = (run: Block[]): boolean => run.flatMap(linesOf).length >= MIN_RUN;
  const leadsList = (at: number): boolean => /[:：]$/.test(textOf(blocks[at]).slice(-1));

  for (const { run } of runsOf(
    blocks,
    (block) => block.type !== 'code' && fractionOf(linesOf(block), hasLeader) >= MIN_LEADERS,
  )) {
    // A list of years and events may have leaders too, but a book's pages only go up.
    const pages = run.flatMap(linesOf).map((line) => Number(/\d{1,4}$/.exec(line.slice(-4))?.[0] ?? 0));
    if (isLong(run) && pages.every((page, at) => page < 1000 && (page === 0 || page >= (pages[at - 1] ?? 0))))
      found.push({ kind: 'contents', blocks: run });
  }

  // A list that opens the notes and repeats their headings. Further in, such a list says what a topic consists of.
  const opening = blocks.filter(({ type }) => type === 'heading')[1];
  const isListed = (block: Block): boolean =>
    (block.type === 'item' || block.type === 'paragraph') &&
    linesOf(block).every((line) => repeatsHeading(line, headings));
  for (const { start, run } of runsOf(blocks.slice(0, opening ? blocks.indexOf(opening) : 0), isListed)) {
    if (isLong(run) && !leadsList(start - 1)) found.push({ kind: 'contents', blocks: run });
  }

  const isCited = (block: Block): boolean =>
    citationSigns(block) === 3 || (startsWithAuthor(block) && /\(\d{4}[a-z]?\)\. /.test(textOf(block).slice(0, 200)));
  for (const { run } of runsOf(blocks, isCited)) if (isLong(run)) found.push({ kind: 'references', blocks: run });

  const isAim = (block: Block, before: Block | undefined): boolean =>
    before
      ? block.type === 'item' || (block.type === 'paragraph' && startsWithVerb(block) && block.text.length < 200)
      : leadsObjectives(block);
  for (const { run } of runsOf(blocks, isAim)) found.push({ kind: 'objectives', blocks: run });

  for (const { start, run } of runsOf(blocks, (block) => block.type === 'item' && block.ordered && isQuestion(block))) {
    const next = blocks[start + run.length];
    const isOpen = !next || next.type === 'heading';
    if (run.length >= MIN_RUN && isOpen && blocks[start - 1]?.type !== 'item' && !leadsList(start - 1))
      found.push({ kind: 'exercises', blocks: run });
  }
  return found;
}
