import { joinLines } from '../document/document.ts';
import type { StyledText } from '../document/styles.ts';
import { endsSentence } from '../text/lines.ts';
import type { Block } from './blocks.ts';
import { type Entry, partOf } from './entries.ts';
import { type Alphabet, placeIn } from './labels.ts';
import { lastOf, listedRun, MAX_OPTIONS, type Run } from './runs.ts';
import { isSection } from './sections.ts';
import { isOnlySigns } from './statements.ts';
import { SHARED_TEXT } from './words.ts';

export interface Option {
  text: string;
  /** What is quoted below it. */
  feedback?: string;
  /** Its label's place in the alphabet, from 0. */
  place: number;
  /** Its first line, label and all. */
  entry: Entry;
}

export interface Question {
  first: Entry;
  number?: number;
  /** It starts with a number, a label or a heading. */
  isOpened: boolean;
  stem: string;
  /** The stem with the lines that were taken for options, should they prove to be none. */
  wholeStem: string;
  options: Option[];
  kind?: Run['kind'];
  alphabet?: Alphabet;
  /** What the answer lines and the keys say. */
  statements: string[];
  remarks: string[];
  entries: Entry[];
  /** A picture stands in it, which the text leaves out. */
  hasPicture?: boolean;
  /** What follows it and belongs to no question, such as the next section's heading. */
  leftOver: Entry[];
}

/** A line at least this wide may have wrapped. Half of it will do above an answer line. Chinese counts double. */
const MIN_WRAPPED_WIDTH = 50;
const FIELD = /^\W{0,2}\p{L}[\p{L} ]{1,20}[:：]|^\[.*\]\(|^https?:/u;
const WIDE = /[\u2e80-\u9fff\uff00-\uffef]/g;

/** The text of some entries, with the empty lines between them. */
export function textOf(entries: Entry[], first?: string): string {
  const code = entries.filter(({ line }) => line.code);
  const indent = code[0]?.text.search(/\S/) ?? 0;
  const lines = entries.map((entry, at) => {
    const own = at === 0 && first !== undefined ? first : (entry.explanation ?? entry.text);
    const text = entry.line.code ? own.slice(Math.min(indent, Math.max(own.search(/\S/), 0))) : own;
    return entry.isApart && at > 0 && entries[at - 1]?.explanation !== '' ? `\n${text}` : text;
  });
  return joinLines(lines);
}

const bodyOf = (entry: Entry, run: Run): StyledText =>
  partOf(entry, run.kind === 'bare' ? 0 : (entry.label?.length ?? 0));

const isQuoted = ({ line, text }: Entry): boolean => !line.code && /^\s*>/.test(line.text) && !text.startsWith('>');

function optionText([first, ...more]: Entry[], run: Run): string {
  if (!first) return '';
  const { text } = bodyOf(first, run);
  if (more.some(({ line, isApart }) => line.code === true || isApart) || /[;{]$/.test(text))
    return textOf([first, ...more], text);
  return more.reduce(
    (all, next) => all + (/[\u2e80-\u9fff，。、]$|^$/.test(all.slice(-1)) ? '' : ' ') + next.text,
    text,
  );
}

/** Where the last option ends. Nothing but the look of the lines below it says so. */
function endOfOptions(entries: Entry[], run: Run, limit: number, isAnswerBelow: boolean): number {
  const last = entries[lastOf(run)] as Entry;
  const inner = entries.slice(run.starts[0], lastOf(run));
  const holdsCode = inner.some(({ line }) => line.code);
  const holdsParagraphs = inner.length >= 2 * (run.starts.length - 1);
  let at = lastOf(run) + 1;
  for (; at < limit; at++) {
    const [above, entry] = [entries[at - 1] as Entry, entries[at] as Entry];
    if (entry.isDivider || entry.explanation !== undefined || entry.fold !== last.fold || isSection(entry)) break;
    const isFirst = above === last;
    const isOwed = isFirst && (bodyOf(last, run).text === '' || holdsParagraphs);
    if (entry.line.code) {
      if (isOwed || (holdsCode && isFirst) || (above.line.code && !entry.isApart)) continue;
      break;
    }
    if (isOwed) continue;
    if (entry.isApart || above.line.code || FIELD.test(entry.text)) break;
    const width = above.text.replace(WIDE, '..').length;
    const isFull = isAnswerBelow
      ? width >= MIN_WRAPPED_WIDTH / 2
      : width >= MIN_WRAPPED_WIDTH && !endsSentence(above.text);
    if (!isFull && entry.indent <= last.indent && !/^\p{Ll}/u.test(entry.text)) break;
  }
  return at;
}

/** Lines with no labels, below the line that asks. */
function bareRun(entries: Entry[], from: number, to: number): Run | undefined {
  const lines = entries.slice(from, to);
  const asked = Math.max(
    0,
    lines.findLastIndex(({ text, line }) => line.code === true || /[?？:：]$/.test(text)),
  );
  const starts = lines.map((_, at) => from + at).slice(asked + 1);
  return starts.length > 1 && starts.length <= MAX_OPTIONS ? { starts, kind: 'bare', form: 'bare' } : undefined;
}

function indexIn(entries: Entry[], from: number, to: number, test: (entry: Entry) => unknown): number {
  let at = from;
  while (at < to && !test(entries[at] as Entry)) at++;
  return at;
}

/** Sorts the lines below the options into what states the answer and what explains it. */
export function readTail(tail: Entry[]): Pick<Question, 'statements' | 'remarks'> {
  const statements: string[] = [];
  const rest: Entry[] = [];
  const isStated = tail.some(({ answer }) => answer);
  for (let at = 0; at < tail.length; at++) {
    const entry = tail[at] as Entry;
    const isBareLabel = entry.answer === '' || (entry.fold === 'summary' && !entry.answer);
    if (entry.answer && (statements.length === 0 || isOnlySigns(entry.answer))) statements.push(entry.answer);
    else if (!isBareLabel) rest.push(entry);
    else if (
      !isStated &&
      statements.length === 0 &&
      tail[at + 1] &&
      tail[at + 1]?.answer !== '' &&
      tail[at + 1]?.explanation === undefined
    ) {
      // The answer stands below its label, and several right options each have a line.
      const lines = [tail[++at] as Entry];
      while (
        lines[0]?.line.code
          ? tail[at + 1]?.line.code
          : lines[0]?.label && tail[at + 1]?.label?.form === lines[0].label.form
      )
        lines.push(tail[++at] as Entry);
      statements.push(textOf(lines));
    }
  }
  return { statements, remarks: [textOf(rest)] };
}

export function readQuestion(entries: Entry[], block: Block): Question {
  const { from, answerAt } = block;
  const first = entries[from] as Entry;
  const rank = first.line.heading ?? Infinity;
  const ends = (entry: Entry): boolean =>
    entry.isDivider === true ||
    (isSection(entry) && !((entry.line.heading ?? 0) > rank)) ||
    (!entry.line.code && entry.explanation === undefined && SHARED_TEXT.test(entry.text));
  const to = indexIn(entries, Math.max(from, answerAt ?? 0, block.run ? lastOf(block.run) : 0) + 1, block.to, ends);
  const opensTail = ({ answer, explanation, fold }: Entry): boolean =>
    (answer ?? explanation) !== undefined || (fold !== undefined && fold !== first.fold);
  const bodyEnd = indexIn(entries, block.run ? lastOf(block.run) : from + 1, to, opensTail);
  const run = block.run ?? listedRun(entries, from + 1, bodyEnd) ?? bareRun(entries, from, bodyEnd);
  const optionsEnd = run ? endOfOptions(entries, run, bodyEnd, bodyEnd === answerAt) : bodyEnd;

  const aside: Entry[] = [];
  /** Feedback or the answer may stand above the options, or among them. */
  const without = (part: Entry[]): Entry[] => {
    const at = part.findIndex(
      (entry, place) => place > 0 && (entry.answer ?? entry.explanation) !== undefined && entry.answer !== '',
    );
    if (at > 0) aside.push(...part.slice(at, at + 1));
    return part.filter((_, place) => place !== at);
  };
  const opening = block.isOpened ? first.text.slice(first.opening?.length) : first.text;
  const stem = textOf(without(entries.slice(from, run?.starts[0] ?? bodyEnd)), opening);
  const options = (run?.starts ?? []).map((start, at): Option => {
    const entry = entries[start] as Entry;
    const own = without(entries.slice(start, run?.starts[at + 1] ?? optionsEnd));
    const isFeedback = (each: Entry): boolean =>
      isQuoted(each) && !isQuoted(entry) && bodyOf(entry, run as Run).text !== '';
    const text = optionText(
      own.filter((each) => !isFeedback(each)),
      run as Run,
    );
    return {
      text,
      feedback: textOf(own.filter(isFeedback)),
      entry,
      place: run?.alphabet ? placeIn(run.alphabet, entry.label?.sign ?? '') : at,
    };
  });
  const { statements, remarks } = readTail(
    [...aside, ...entries.slice(optionsEnd, to)].filter(({ isDivider }) => !isDivider),
  );
  return {
    first,
    isOpened: block.isOpened,
    number: block.isOpened ? first.opening?.number : undefined,
    stem,
    wholeStem: textOf(entries.slice(from, bodyEnd), opening),
    options: options.sort((a, b) => a.place - b.place),
    kind: run?.kind,
    alphabet: run?.alphabet,
    statements: first.header?.answer ? [first.header.answer, ...statements] : statements,
    remarks,
    entries: entries.slice(from, to),
    leftOver: entries.slice(to, block.to),
  };
}

/** Letters and boxes are seldom anything but options. A list or bare lines need an answer to show that they are. */
export const hasPlainOptions = ({ kind }: Question): boolean => kind === 'letter' || kind === 'box';
