import { isGreen, type StyledRange } from '../document/styles.ts';
import { takeFeedback } from './feedback.ts';
import { TICK } from './labels.ts';
import { hasPlainOptions, type Option, type Question } from './question.ts';
import { ANSWER_WORDS } from './words.ts';

// Answers that are marked on the options.

/** One way to mark the right options. */
interface Marking {
  /** The options that bear the mark. */
  find(options: Option[]): Option[];
  /** What is typed for it, which is no part of the option. */
  typed?: RegExp;
}

/** A mark that could be chance is the answer when it singles out options in this fraction of the questions. */
const MIN_MARKED_FRACTION = 0.5;
/** An option is in a style when this fraction of its letters are. */
const MIN_STYLED_FRACTION = 0.7;

const RIGHT_WORD = `(?!key)${ANSWER_WORDS}|richtig|correta|correcte|верно|правильный|正确|đúng`;
const TICKED_LABEL = new RegExp(String.raw`[\[(][xX*][\])]|🔘|→|->|${TICK}`, 'u');
const TICKED_TEXT = new RegExp(
  String.raw`^(?:\[x\] |(?!√)${TICK}\s*)(?=\S)|(?<=\S)\s{0,8}(?:[(（]?${TICK}[)）]?(?: ?\(?(?:${RIGHT_WORD})\)?)?|:(?:white|heavy)_check_mark:|[(（\[【](?:${RIGHT_WORD})[)）\]】]|(?:←|<-{1,2}|⬅\ufe0f?) ?(?:${RIGHT_WORD})?| [-–—] correct(?: answer)?)$`,
  'iu',
);
const CROSSED = /^[❌✗✘]\s*(?=\S)|(?<=\S)\s{0,8}(?:[❌✗✘]|\((?:incorrect|wrong)\))$/iu;

const STRUCK_OUT = /^~~([^~]+)~~$/;

const typedMarking = (inLabel: RegExp, typed: RegExp): Marking => ({
  find: (options) => options.filter(({ entry, text }) => inLabel.test(entry.label?.prefix ?? '') || typed.test(text)),
  typed,
});

const TICKS = typedMarking(TICKED_LABEL, TICKED_TEXT);

function fractionIn(ranges: StyledRange[], text: string, from: number, to: number): number {
  // Punctuation is often left out of a style, but an option may be nothing else.
  const ignored = /[\p{L}\p{N}]/u.test(text.slice(from, to)) ? /[\s.,;。*`]/g : /\s/g;
  const weight = (part: string): number => part.replace(ignored, '').length;
  const styled = ranges.reduce(
    (sum, range) => sum + weight(text.slice(Math.max(range.from, from), Math.min(range.to, to))),
    0,
  );
  return styled / (weight(text.slice(from, to)) || 1);
}

function styleMarking(style: StyledRange['style'], part: 'label' | 'text'): Marking {
  const bears = ({ entry: { styles = [], text, label } }: Option, colour?: string): boolean => {
    const ranges = styles.filter((range) => range.style === style && range.colour === colour);
    if (part === 'text') return fractionIn(ranges, text, label?.length ?? 0, text.length) >= MIN_STYLED_FRACTION;
    const at = label?.sign ? text.indexOf(label.sign, label.prefix.length) : -1;
    return ranges.some(({ from, to }) => from <= at && at < to);
  };
  return {
    find(options) {
      const ranges = options.flatMap(({ entry }) => entry.styles?.filter((range) => range.style === style) ?? []);
      const colours = [...new Set(ranges.map(({ colour }) => colour))].slice(0, options.length);
      const sets = colours
        .map((colour) => ({ colour, bearing: options.filter((option) => bears(option, colour)) }))
        .filter(({ bearing }) => bearing.length > 0 && bearing.length < options.length);
      // Beside another colour, only green says which is right.
      const [set, rival] = sets.length > 1 ? sets.filter(({ colour }) => isGreen(colour ?? '')) : sets;
      return set && !rival ? set.bearing : [];
    },
  };
}

const MARKINGS: Marking[] = [
  typedMarking(/\*\s*$/, /^\\?\*\s?(?=[^*]+$)|(?<=^[^*]*[^*\s\\])\s?(?:\\?\*|\(\*\))$/),
  typedMarking(/\+\s*$/, /^\+\s?(?=\S)|(?<=[^+\s])\s?(?:\+|\(\+\))$/),
  ...(['highlight', 'colour', 'underline', 'bold'] as const).flatMap((style) => [
    styleMarking(style, 'text'),
    styleMarking(style, 'label'),
  ]),
];

/** Of these questions, the ones in which a mark is the answer: all, those that have no other, or none. */
export function relyingOn(
  questions: Question[],
  isMarked: (question: Question) => boolean,
  hasOther: (question: Question) => boolean,
): Question[] {
  const isUsual = (some: Question[]): boolean =>
    some.filter(isMarked).length >= Math.max(some.length * MIN_MARKED_FRACTION, Math.min(2, questions.length));
  if (isUsual(questions)) return questions;
  const open = questions.filter((question) => !hasOther(question));
  return isUsual(open) ? open : [];
}

/** Takes the typed marks off the options, and gives what each kind of mark says of each question. */
export function takeMarks(all: Question[]): Map<Question, Option[][]> {
  const marks = new Map<Question, Option[][]>();
  const take = (question: Question, { typed }: Marking, right: Option[]): void => {
    if (right.length > 0) marks.set(question, [...(marks.get(question) ?? []), right]);
    if (typed) for (const option of right) option.text = option.text.replace(typed, '');
  };
  const listed = all.filter(({ options }) => options.length > 1);
  for (const question of listed) {
    takeFeedback(question);
    take(question, TICKS, TICKS.find(question.options));
    for (const option of question.options) option.text = option.text.replace(CROSSED, '').replace(STRUCK_OUT, '$1');
  }
  const plain = listed.filter(hasPlainOptions);
  const questions = plain.length >= listed.length / 2 ? plain : listed;
  const hasOther = (question: Question): boolean => question.statements.length > 0 || marks.has(question);
  for (const marking of MARKINGS) {
    const found = new Map(questions.map((question) => [question, marking.find(question.options)]));
    const count = (question: Question): number => found.get(question)?.length ?? 0;
    const singlesOut = (question: Question): boolean =>
      count(question) > 0 && count(question) < question.options.length;
    // A style or a bullet on all options but one marks the wrong ones, or nothing.
    const allButOne = questions.filter(
      (question) => count(question) > 1 && count(question) === question.options.length - 1,
    );
    const couldBeChance = !marking.typed || questions.every(({ kind }) => kind === 'bullet');
    if (couldBeChance && allButOne.length > questions.length / 2) continue;
    for (const question of relyingOn(questions, singlesOut, hasOther))
      take(question, marking, found.get(question) ?? []);
  }
  return marks;
}
