import { t } from '../../protocol/phrase.ts';
import type { Document } from '../document/document.ts';
import type { PatternMatch } from '../document/pattern-match.ts';
import { fractionOf, noteAt } from '../parse-result.ts';
import { mostFrequent } from '../table/table.ts';
import type { Outcome } from './cards.ts';
import type { Entry } from './entries.ts';
import { TICK } from './labels.ts';
import { hasPlainOptions, type Question } from './question.ts';
import { ANSWER_WORDS, asks, TRUTH_WORD } from './words.ts';

// Tells a bank from notes with lettered points, and from a list of things to do.

/** The fraction of the questions that must be answered, where there are no letters or boxes to show a bank. */
const MIN_ANSWERED_FRACTION = 0.6;
/** Ticks and bold are in to-do lists and notes too, so this fraction of the lines above them must ask something. */
const MIN_ASKING_FRACTION = 0.4;
/** So many lists that agree in their length, or in having one mark, are no chance. */
const UNIFORM = { minQuestions: 5, minFraction: 0.8, minOptions: 3 };
/** A second option, a mark, an answer's label or a truth in brackets. A long word list is spared the search without one. */
const SIGN_OF_BANK = new RegExp(
  String.raw`(?<![\p{sc=Latin}\p{sc=Cyrillic}])[bбβبבखখข나イｂв] ?[.):：、．）\]]|^\s*B[\s\p{sc=Han}]|[②ⓑ*+√×☐☒]|${TICK}|\[x\]|</|[(（] ?${TRUTH_WORD} ?[)）]|^\P{L}{0,8}${ANSWER_WORDS}|^\W{0,4}1\W{0,3}[A-H]\b`,
  'iu',
);

export const mayBeBank = ({ lines, tables }: Document): boolean =>
  tables.length > 0 ||
  lines.some(({ text, label, styles = [] }) => !!label || styles.length > 0 || SIGN_OF_BANK.test(text));

const isAsking = ({ stem, first }: Question): boolean => asks(stem) || first.opening?.kind === 'label';

export function isBank(outcomes: Outcome[], isKeyed: boolean): boolean {
  const having = (by: Outcome['by']): Outcome[] => outcomes.filter((outcome) => outcome.by === by);
  const stated = having('statement');
  if (stated.some(({ question }) => hasPlainOptions(question))) return true;
  if (fractionOf(outcomes, ({ by }) => by === 'statement' || by === 'truth') >= 0.5) return true;
  if (isKeyed && outcomes.length > 1 && fractionOf(outcomes, ({ note, question }) => note && isAsking(question)) >= 0.5)
    return true;

  const marked = having('mark');
  const lists = outcomes.filter(({ question }) => question.options.length > 1);
  const isLettered = marked.some(({ question }) => question.kind === 'letter');
  const hasOneRight = fractionOf(lists, ({ by, note }) => by && !note?.answers) >= UNIFORM.minFraction;
  if (marked.length === 0) return false;
  if (!marked.some(({ question }) => hasPlainOptions(question))) {
    const isAsked =
      fractionOf(marked, ({ question }) => isAsking(question) || /[:：]$/.test(question.stem)) >= UNIFORM.minFraction;
    const isTyped = marked.every(({ question }) =>
      question.options.some(({ entry, text }) => !entry.styles?.length && entry.text !== text),
    );
    return (
      marked.length > 1 &&
      fractionOf(outcomes, ({ by }) => by) >= MIN_ANSWERED_FRACTION &&
      (isAsked || marked.length >= UNIFORM.minQuestions) &&
      (hasOneRight || (isAsked && isTyped))
    );
  }
  if (fractionOf(lists, ({ question }) => isAsking(question)) >= MIN_ASKING_FRACTION) return true;
  return isLettered ? marked.length >= lists.length / 2 : hasOneRight && lists.length >= UNIFORM.minQuestions;
}

/** Questions with options and no answers. Any other reading would make junk of them. */
export function unanswered(all: Question[], keyEntries: Entry[]): PatternMatch | undefined {
  const questions = all.filter(({ kind, options }) => kind === 'letter' || (kind === 'box' && options.length > 2));
  const usual = mostFrequent(questions.map(({ options }) => options.length)) ?? 0;
  const isUniform =
    usual >= UNIFORM.minOptions && fractionOf(questions, ({ options }) => options.length === usual) >= 0.6;
  const isLong =
    questions.length >= UNIFORM.minQuestions * 2 && usual > UNIFORM.minOptions && questions[0]?.kind === 'letter';
  if (questions.length < Math.max(2, all.length / 3) || !isUniform) return undefined;
  if (!isLong && fractionOf(questions, isAsking) < MIN_ASKING_FRACTION) return undefined;
  const isStated = keyEntries.length > 0 || questions.some(({ statements }) => statements.length > 0);
  return {
    notes: questions.map(({ first, stem, options }) => noteAt(first.line.number, stem, options[0]?.text ?? '')),
    usedLines: new Set([...all.flatMap(({ entries }) => entries), ...keyEntries].map(({ line }) => line)),
    proseExpected: true,
    refusal: t(isStated ? 'read-bank-no-fitting-answers' : 'read-bank-no-answers', { count: questions.length }),
  };
}
