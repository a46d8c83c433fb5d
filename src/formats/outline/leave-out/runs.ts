import { fractionOf } from '../../parse-result.ts';
import type { Block } from '../outline.ts';
import { type Kind, nameOf } from './headings.ts';
import { repeatsHeading } from './sections.ts';
import {
  announcesTasks,
  ANSWERS_HEADING,
  citationSigns,
  hasAnswerLabel,
  hasLeader,
  isAnswered,
  isCitation,
  isCopyright,
  isFullCitation,
  isTask,
  leadsObjectives,
  linesOf,
  namesSource,
  startsWithVerb,
  textOf,
} from './shapes.ts';

export interface Run {
  kind: Kind;
  blocks: Block[];
}

/** Fewer lines of one shape could be chance. */
const MIN_RUN = 3;
/** The fraction of a run that must have its shape clearly. */
const MIN_SHAPED = 0.6;
/** Of a numbered list of exercises: the fractions that ask a question, and that set a task and give no answer. */
const MIN_ASKING = 0.3;
const MIN_OPEN = 0.75;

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
    (block) => block.type !== 'code' && fractionOf(linesOf(block), hasLeader) >= MIN_SHAPED,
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

  const mayBeCited = (block: Block, before: Block | undefined): boolean =>
    isFullCitation(block) || (before !== undefined && block.type === before.type && citationSigns(block) > 0);
  for (const { run } of runsOf(blocks, mayBeCited)) {
    const cited = run.slice(0, run.findLastIndex(isCitation) + 1);
    if (cited.filter(isFullCitation).length >= Math.max(MIN_RUN, cited.length * MIN_SHAPED))
      found.push({ kind: 'references', blocks: cited });
  }
  for (const block of blocks) {
    if (isCopyright(block)) found.push({ kind: 'credits', blocks: [block] });
    else if (namesSource(block)) found.push({ kind: 'references', blocks: [block] });
  }

  const isAim = (block: Block, before: Block | undefined): boolean =>
    before
      ? block.type === 'item' || (block.type === 'paragraph' && startsWithVerb(block) && block.text.length < 200)
      : leadsObjectives(block);
  for (const { run } of runsOf(blocks, isAim)) found.push({ kind: 'objectives', blocks: run });

  // Steps of a method are orders too, but ask nothing, and a lead-in shows questions that are themselves the subject.
  for (const { start, run } of runsOf(blocks, (block) => block.type === 'item' && block.ordered)) {
    const asks = fractionOf(run, (block) => /[?？]/.test(textOf(block))) >= MIN_ASKING;
    const isOpen = fractionOf(run, (block) => isTask(block) && !isAnswered(block, undefined, undefined)) >= MIN_OPEN;
    const next = blocks[start + run.length];
    const isFollowedUp =
      next !== undefined &&
      (hasAnswerLabel(next) ||
        ANSWERS_HEADING.test(nameOf(textOf(next).slice(0, 80))) ||
        (next.type !== 'heading' && run.length === MIN_RUN));
    const announced = run.findIndex(announcesTasks);
    const tasks = run.slice(announced + 1);
    if (
      announced >= 0 &&
      !isFollowedUp &&
      !tasks.some((block) => isTask(block) && isAnswered(block, undefined, undefined))
    ) {
      found.push({ kind: 'exercises', blocks: run.slice(announced) });
    } else if (run.length >= MIN_RUN && asks && isOpen && !isFollowedUp && !leadsList(start - 1))
      found.push({ kind: 'exercises', blocks: run });
  }
  return found;
}
