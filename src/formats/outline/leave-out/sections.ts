import { fractionOf } from '../../parse-result.ts';
import type { Block, Heading } from '../outline.ts';
import { type Kind, nameOf, type Naming, namingsOf } from './headings.ts';
import {
  announcesTasks,
  citationSigns,
  hasAnswerLabel,
  hasExerciseLabel,
  hasPageNumber,
  isAnswered,
  isCitation,
  isCopyright,
  isEntry,
  isProse,
  isTask,
  leadsObjectives,
  linesOf,
  startsWithVerb,
  textOf,
} from './shapes.ts';

/** A heading and the blocks as far as the next heading or slide. */
export interface Section {
  heading?: Heading;
  body: Block[];
}

export interface Surroundings {
  /** The names of all of the outline's headings. */
  headings: ReadonlySet<string>;
  onSlides: boolean;
  /** It is one of the first sections, or of the last. */
  atStart: boolean;
  atEnd: boolean;
}

/** The fraction of a section that must have the shape that its heading suggests. */
const MIN_SHAPED = 0.5;
/** With answers to this fraction of them, exercises are cards. */
const MIN_ANSWERED = 0.4;
/** In characters: a closing slide has no more than an address under its title. */
const MAX_CLOSING_LENGTH = 200;

/** Such as `Further reading:`, typed as an ordinary line. */
const isLabel = (block: Block): boolean =>
  block.type === 'paragraph' &&
  block.role !== 'speaker-note' &&
  namingsOf(block.text).some(({ kind, certain }) => certain && kind !== 'credits' && kind !== 'closing');

export function sectionsOf(blocks: Block[], onSlides: boolean): Section[] {
  const sections: Section[] = [];
  for (const [at, block] of blocks.entries()) {
    if (block.type === 'heading') sections.push({ heading: block, body: [] });
    else if (at === 0 || isLabel(block) || (onSlides && block.page !== blocks[at - 1]?.page))
      sections.push({ body: [block] });
    else sections.at(-1)?.body.push(block);
  }
  return sections;
}

function countWhile(blocks: Block[], test: (block: Block, at: number) => boolean): number {
  const end = blocks.findIndex((block, at) => !test(block, at));
  return end < 0 ? blocks.length : end;
}

export const repeatsHeading = (line: string, headings: ReadonlySet<string>): boolean =>
  line.length < 200 && (headings.has(nameOf(line)) || headings.has(nameOf(line).replace(/ \d+$/, '')));

/** How many blocks at the start of a body are of the kind, or nothing if it is not. What follows them stays. */
type Measure = (body: Block[], certain: boolean, around: Surroundings) => number | undefined;

const MEASURES: Record<Kind, Measure> = {
  contents(body, certain, { headings, onSlides, atStart }) {
    const count = countWhile(body, isEntry);
    const lines = body.slice(0, count).flatMap(linesOf);
    const listsParts = fractionOf(lines, (line) => hasPageNumber(line) || repeatsHeading(line, headings)) >= MIN_SHAPED;
    const isAgenda =
      onSlides && atStart && count > 0 && count === body.length && !lines.some((line) => /[:：=]|[.。]$/.test(line));
    return certain || listsParts || isAgenda ? count : undefined;
  },
  references(body, certain, { atEnd }) {
    const cited = body.findLastIndex((block) => citationSigns(block) > 0) + 1;
    const isList =
      fractionOf(body, isCitation) >= MIN_SHAPED ||
      (atEnd && fractionOf(body, citationSigns) >= MIN_SHAPED && body.some(isCitation));
    if (!certain && !isList) return atEnd && body.length === 0 ? 0 : undefined;
    return isList
      ? cited + countWhile(body.slice(cited), (block) => !isProse(block) || block.type === 'item')
      : countWhile(body, (block) => !isProse(block) || citationSigns(block) > 0);
  },
  exercises(body, certain) {
    const tasks = body.flatMap((block, at) => (isTask(block) ? [at] : []));
    const labelled = body.filter(hasExerciseLabel).length;
    // A book's numbered exercises run to several paragraphs, of which none is an answer unless it says so.
    if (labelled > 0) return body.filter(hasAnswerLabel).length < labelled * MIN_ANSWERED ? body.length : undefined;
    const answered = tasks.filter((at) => isAnswered(body[at] as Block, body[at + 1], body[at + 2])).length;
    if (Math.max(answered, body.filter(hasAnswerLabel).length) >= Math.max(tasks.length * MIN_ANSWERED, 1))
      return undefined;
    const main = body.filter((block) => block.type === 'paragraph' || (block.type === 'item' && block.depth === 0));
    if (!certain && fractionOf(main, isTask) < MIN_SHAPED && !body.some(announcesTasks)) return undefined;
    const end = (tasks.at(-1) ?? 0) + 1;
    return Math.min(end + countWhile(body.slice(end), (block) => !isProse(block)), body.length);
  },
  objectives(body, certain, { atStart }) {
    const isAim = (block: Block, at: number): boolean =>
      block.type === 'item' ||
      startsWithVerb(block) ||
      (at === 0 && (leadsObjectives(block) || /[:：]$/.test(textOf(block))));
    const count = countWhile(body, isAim);
    const aims = body.slice(0, count);
    return certain || aims.some(leadsObjectives) || (atStart && fractionOf(aims, startsWithVerb) >= MIN_SHAPED)
      ? count
      : undefined;
  },
  credits: (body, certain) => (certain || body.every(isCopyright) ? body.length : undefined),
  closing(body, certain, { onSlides, atEnd }) {
    const isBare = certain
      ? body.flatMap(linesOf).join('').length <= MAX_CLOSING_LENGTH
      : body.every((block) => /@|www\.|https?:/.test(textOf(block)));
    // In notes on a language, "Gracias" is a word to learn.
    return isBare && ((onSlides && (atEnd || body.length === 0)) || (atEnd && certain && body.length === 0))
      ? body.length
      : undefined;
  },
};

/** How many of a section's blocks go with its heading, or nothing if the section stays. */
export function measure({ body }: Section, { kind, certain }: Naming, around: Surroundings): number | undefined {
  const notes = around.onSlides
    ? body.filter((block) => block.type === 'paragraph' && block.role === 'speaker-note')
    : [];
  const shown = body.slice(0, body.length - notes.length);
  const count = MEASURES[kind](shown, certain, around);
  // A speaker's notes may hold the answers. Otherwise they go with their slide.
  if (kind === 'exercises' && notes.some(hasAnswerLabel)) return undefined;
  return count === shown.length ? body.length : count;
}
