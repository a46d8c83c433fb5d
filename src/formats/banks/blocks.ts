import type { Entry } from './entries.ts';
import { lastOf, type Run } from './runs.ts';
import { isSection } from './sections.ts';
import { isOnlySigns } from './statements.ts';
import { asks } from './words.ts';

// Divides the entries into questions. Options and answer lines show that there is one, and its start is then looked for
// in the gap above them.

/** A question, with all that follows it up to the next. */
export interface Block {
  from: number;
  to: number;
  /** It starts with a number, a label or a heading. */
  isOpened: boolean;
  run?: Run;
  /** Where its first answer line is. */
  answerAt?: number;
}

interface Gap {
  from: number;
  to: number;
  /** The options below it. Otherwise an answer line or the end of the file is there. */
  run?: Run;
  /** The entries that may open a question. */
  candidates: number[];
}

const RANK = { label: 3, number: 2, word: 1, heading: 0 };

function gapsOf(entries: Entry[], runs: Run[]): Gap[] {
  const byStart = new Map(runs.map((run) => [run.starts[0], run]));
  const gaps: Gap[] = [];
  for (let [from, at] = [0, 0]; at <= entries.length; at++) {
    const run = byStart.get(at);
    if (!run && at < entries.length && entries[at]?.answer === undefined) continue;
    gaps.push({ from, to: at, run, candidates: candidatesIn(entries, from, at) });
    if (run) at = lastOf(run);
    from = at + 1;
  }
  return gaps;
}

/** Leaves out lists that belong to a question or an explanation: they start again at 1. */
function candidatesIn(entries: Entry[], from: number, to: number): number[] {
  const candidates: number[] = [];
  const numbered: number[] = [];
  for (let at = from; at < to; at++) if (entries[at]?.opening?.kind === 'number') numbered.push(at);
  const styleOf = (at = -1): string =>
    `${entries[at]?.indent} ${entries[at]?.opening?.form} ${entries[at]?.opening?.stop}`;
  let [hasOwner, seen] = [from > 0, 0];
  let inner: { style: string; next: number } | undefined;
  for (let at = from; at < to; at++) {
    const entry = entries[at] as Entry;
    const { opening } = entry;
    if (isSection(entry) || entry.isDivider) [hasOwner, inner] = [asks(entry.text), undefined];
    if (
      !opening ||
      (entry.fold === 'body' && entries[from - 1]?.fold && !entry.followsFold && opening.kind !== 'label')
    )
      continue;
    if (opening.kind === 'number') {
      const next = numbered[++seen];
      const nextNumber = entries[next ?? -1]?.opening?.number;
      const leadsList = nextNumber === 1 && next === at + 1 && styleOf(next) === styleOf(at);
      if (inner?.style === styleOf(at) && inner.next === opening.number && !leadsList) {
        inner.next++;
        continue;
      }
      const startsList =
        opening.number === 1 && nextNumber === 2 && styleOf(next) === styleOf(at) && !opening.form.startsWith('#');
      const isAsked = /[?？:：]$/.test(entries[at - 1]?.text ?? '') && next === at + 1;
      if (startsList && (hasOwner || isAsked) && !(asks(entry.text) && asks(entries[next ?? -1]?.text ?? ''))) {
        inner = { style: styleOf(at), next: 2 };
        continue;
      }
    }
    candidates.push(at);
    if (opening.kind === 'number' || opening.kind === 'label') [hasOwner, inner] = [true, undefined];
  }
  return candidates;
}

/** How well each way of opening a question explains the file. One that is missing opens no question. */
function scoreForms(entries: Entry[], gaps: Gap[]): Map<string, number> {
  const tallies = new Map<string, { gaps: Set<Gap>; asking: number; rank: number }>();
  for (const gap of gaps) {
    for (const at of gap.candidates) {
      const { opening, text } = entries[at] as Entry;
      if (!opening) continue;
      const tally = tallies.get(opening.form) ?? { gaps: new Set(), asking: 0, rank: RANK[opening.kind] };
      tallies.set(opening.form, tally);
      tally.gaps.add(gap);
      if (asks(text)) tally.asking++;
    }
  }
  const questions = Math.max(gaps.filter(({ run }) => run).length, (gaps.length - 1) / 2);
  const scores = new Map<string, number>();
  for (const [form, { gaps: own, asking, rank }] of tallies) {
    const isUsual = own.size > Math.max(1, questions * 0.7) || asking > questions / 2;
    if (rank === RANK.label) scores.set(form, Infinity);
    else if (rank === RANK.number || isUsual) scores.set(form, own.size + asking + rank / 4);
  }
  return scores;
}

function startsIn(entries: Entry[], { candidates }: Gap, scores: Map<string, number>): number[] {
  const formOf = (at: number): string => entries[at]?.opening?.form ?? '';
  const scoreOf = (at: number): number => scores.get(formOf(at)) ?? -1;
  const best = candidates.reduce((top, at) => (scoreOf(at) > scoreOf(top) ? at : top), -1);
  return best < 0 ? [] : candidates.filter((at) => formOf(at) === formOf(best));
}

/** Where a question with no number starts: at its paragraph, or at the text that leads to its code or list. */
function unmarkedStart(entries: Entry[], { from, to }: Gap): number | undefined {
  let floor = from;
  let isBounded = false;
  for (let at = from; at < to; at++) {
    const entry = entries[at] as Entry;
    const isValue = at === from && entries[at - 1]?.answer === '';
    if (entry.followsFold) [floor, isBounded] = [at, true];
    if (entry.isDivider || (isSection(entry) && at < to - 1)) [floor, isBounded] = [at + 1, from > 0];
    else if (entry.explanation !== undefined || isValue)
      [floor, isBounded] = [at + (entry.explanation === '' ? 2 : 1), false];
  }
  if (floor >= to) return undefined;
  if (isBounded) return floor;
  const leansOnText = ({ line, label, cells, text }: Entry): boolean =>
    line.code === true ||
    (label !== undefined && label.kind !== 'loose') ||
    cells !== undefined ||
    /^!\[|^\(/.test(text);
  let start = to - 1;
  while (
    start > floor &&
    (!entries[start]?.isApart || leansOnText(entries[start] as Entry) || entries[start - 1]?.line.code)
  )
    start--;
  // The rest of a wrapped option or explanation may stand directly above.
  while (start < to - 1 && from > 0 && !entries[start]?.isApart && /^\p{Ll}/u.test(entries[start]?.text ?? '')) start++;
  return start;
}

const isInExplanation = (entries: Entry[], { from, to }: Gap): boolean =>
  (!!entries[to]?.fold && !entries[from - 1]?.fold) ||
  entries.slice(from, to).some(({ explanation }) => explanation !== undefined);

/** Whether the options or the answer below a gap with no number in it are those of a new question. */
function isNewQuestion(entries: Entry[], gap: Gap, open: Block | undefined, next: Gap | undefined): boolean {
  if (!open) return true;
  const below = entries[gap.to] as Entry;
  if (
    below.fold &&
    entries[gap.from - 1]?.fold &&
    !entries.slice(gap.from, gap.to + 1).some((each) => each.followsFold)
  )
    return false;
  const above = entries[gap.to - 1];
  const isAsked =
    gap.to > gap.from && /[?？]$|_{3}|[(（]\s*[)）]/.test(above?.text ?? '') && above?.explanation === undefined;
  if (!gap.run) {
    if (open.answerAt === undefined) return isAsked && open.run !== undefined && !isOnlySigns(below.answer ?? '');
    const isAlike = below.text.slice(0, 3) === entries[open.answerAt]?.text.slice(0, 3);
    return isAlike && (!open.isOpened || isAsked);
  }
  if (open.answerAt === undefined && isInExplanation(entries, gap) && below.fold) return false;
  if (open.answerAt === undefined)
    return open.run?.form === gap.run.form || (isAsked && !open.isOpened && gap.run.kind === 'box');
  const hasOwnAnswer = next !== undefined && !next.run && next.to < entries.length && next.candidates.length === 0;
  return isAsked || hasOwnAnswer || gap.run.kind === 'box';
}

/** With no options or answer lines to go by, a question is a line that asks, or that a list follows. */
function bareStarts(entries: Entry[]): number[] {
  const isListed = (entry: Entry | undefined): boolean =>
    entry?.label?.kind === 'bullet' || entry?.label?.kind === 'number';
  const isText = (entry: Entry | undefined): boolean =>
    !!entry && !entry.line.code && !entry.isDivider && !isListed(entry);
  return entries.flatMap((entry, at) => {
    const below = entries[at + 1];
    const opensParagraph = entry.isApart && below?.isApart === false && entries[at + 2]?.isApart === false;
    return isText(entry) && (/[?？:：]$/.test(entry.text) || isListed(below) || opensParagraph) ? [at] : [];
  });
}

export function findBlocks(entries: Entry[], runs: Run[]): Block[] {
  const gaps = gapsOf(entries, runs);
  const scores = scoreForms(entries, gaps);
  const blocks: Block[] = [];
  const start = (from: number, isOpened: boolean): void => {
    const previous = blocks.at(-1);
    if (previous) previous.to = from;
    blocks.push({ from, to: entries.length, isOpened });
  };
  for (const [at, gap] of gaps.entries()) {
    const starts = startsIn(entries, gap, scores);
    for (const from of starts) start(from, true);
    if (gap.to === entries.length) break;
    if (starts.length === 0) {
      // A list in an explanation may have counted on into the next question's number.
      const wanted = (entries[blocks.at(-1)?.from ?? -1]?.opening?.number ?? NaN) + 1;
      const last = entries.slice(gap.from, gap.to).findLastIndex(({ opening }) => opening?.kind === 'number');
      const isNext =
        last >= 0 &&
        entries[gap.from + last]?.opening?.number === wanted &&
        (gap.run ?? blocks.at(-1)?.answerAt) !== undefined;
      const from =
        !isNext && isNewQuestion(entries, gap, blocks.at(-1), gaps[at + 1]) ? unmarkedStart(entries, gap) : undefined;
      if (isNext) start(gap.from + last, true);
      else if (from !== undefined) start(from, false);
    }
    const open = blocks.at(-1);
    if (!open) continue;
    if (open.run && gap.run && isInExplanation(entries, gap)) continue;
    if (!gap.run) open.answerAt ??= gap.to;
    // Of two lists above the answer the first is part of the question. One below it is part of the explanation.
    else if (open.answerAt === undefined || (!open.run && entries[open.answerAt]?.answer)) open.run = gap.run;
  }
  if (blocks.length === 0) for (const from of bareStarts(entries)) start(from, false);
  return withoutFalseStarts(entries, blocks);
}

/** Between two numbers that follow each other, lettered statements and then options are one question. */
function withoutFalseStarts(entries: Entry[], blocks: Block[]): Block[] {
  const numberOf = (block?: Block): number => (block?.isOpened ? entries[block.from]?.opening?.number : NaN) ?? NaN;
  return blocks.filter((block, at) => {
    const above = blocks[at - 1];
    const isBetween = !block.isOpened && numberOf(blocks[at + 1]) === numberOf(above) + 1;
    if (!isBetween || above?.run?.kind !== 'letter' || above.answerAt !== undefined) return true;
    Object.assign(above, { to: block.to, run: block.run ?? above.run, answerAt: block.answerAt });
    return false;
  });
}
