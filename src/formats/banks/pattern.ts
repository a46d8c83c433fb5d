import { t } from '../../protocol/phrase.ts';
import type { Document, Line } from '../document/document.ts';
import type { Pattern, PatternMatch } from '../document/pattern-match.ts';
import type { Problem } from '../format.ts';
import { plainText } from '../markdown/inline.ts';
import { fractionOf } from '../parse-result.ts';
import { quote } from '../quote.ts';
import { learnAnswerSign } from './answer-signs.ts';
import { assignKeys } from './assign-keys.ts';
import { learnBareNumbers } from './bare-numbers.ts';
import { findBlocks } from './blocks.ts';
import { takeBracketedAnswers } from './brackets.ts';
import { type Outcome, outcomeOf } from './cards.ts';
import { withoutCitations } from './citations.ts';
import { entriesOf, type Entry } from './entries.ts';
import { readHeaders } from './headers.ts';
import { extractKeys } from './key.ts';
import { takeMarks } from './marks.ts';
import { hasPlainOptions, type Question, readQuestion } from './question.ts';
import { isBank, mayBeBank, unanswered } from './recognise.ts';
import { truthIn } from './resolve.ts';
import { findRuns, learnAnswerWord } from './runs.ts';
import { findSameAnswer } from './same-answer.ts';
import { isSection } from './sections.ts';
import { splitEntries } from './split.ts';
import { addTags, doubtRemarks, doubtStarts, reportLeftOver } from './surroundings.ts';
import { asks } from './words.ts';

/** With this fraction of multiple-choice questions, a file is a bank whatever else could be read in it. */
const MIN_CHOICE_FRACTION = 0.2;

/** Multiple-choice questions as people type them, with any true-or-false and short-answer questions among them. */
export const bank: Pattern = {
  name: 'bank',
  label: t('reading-label-bank'),
  basis: 'confirmed',
  match: matchBank,
};

function matchBank(document: Document): PatternMatch | undefined {
  if (!mayBeBank(document)) return undefined;
  const all = withoutCitations(entriesOf(document), document);
  learnAnswerSign(all);
  const same = findSameAnswer(all);
  const { keys, rest } = extractKeys(all.filter((entry) => entry !== same?.sentence));
  const entries = readHeaders(splitEntries(rest));
  const runs = findRuns(entries);
  learnAnswerWord(entries, runs);
  learnBareNumbers(entries, runs);
  const questions = withoutInstructions(findBlocks(entries, runs).map((block) => readQuestion(entries, block)));
  if (questions.length === 0) return undefined;
  findPictures(questions, document.lines);

  const unmatched = assignKeys(keys, questions);
  takeBracketedAnswers(questions);
  for (const { statements } of questions.filter(hasPlainOptions))
    if (same && statements.length === 0) statements.push(same.sign);
  const truths = new Set(questions.flatMap(({ statements }) => truthIn(statements[0] ?? '')?.word.toLowerCase() ?? []));
  const context = { marks: takeMarks(questions), truths, plain: document.markup ? plainText : String };
  const outcomes = questions.map((question) => outcomeOf(question, context));
  const keyEntries = keys.flatMap((key) => key.entries);
  if (!isBank(outcomes, keys.length > 0 && unmatched.length === 0)) return unanswered(questions, keyEntries);

  const above = entries.slice(0, entries.indexOf(questions[0]?.first as Entry));
  addTags(outcomes, above);
  doubtStarts(outcomes);
  doubtRemarks(outcomes);
  const isChoice = ({ by, question }: Outcome): boolean => by !== undefined || hasPlainOptions(question);
  const isMostlyChoice = fractionOf(outcomes, isChoice) >= MIN_CHOICE_FRACTION;
  // Open questions with no answer line may be cards of another pattern, so only a real bank accounts for them.
  const read = outcomes.filter((each) => isMostlyChoice || each.note !== undefined || isChoice(each));
  const headings = questions.flatMap(({ leftOver }) => leftOver.filter(isSection).map((entry) => [entry]));
  const stretches = [...read.map(({ question }) => question.entries), ...keys.map((key) => key.entries), ...headings];
  if (same) stretches.push([same.sentence]);
  const problems: Problem[] = [
    ...outcomes.flatMap(({ question, problem }) =>
      problem ? [{ line: question.first.line.number, message: problem }] : [],
    ),
    ...unmatched.slice(0, 1).map(({ entry }) => ({
      line: entry.line.number,
      message: t('read-bank-key-unmatched', { count: unmatched.length }),
    })),
    ...reportLeftOver([above, ...questions.map(({ leftOver }) => leftOver)]),
  ];
  const fewChoices = isMostlyChoice || keys.length > 0 ? undefined : t('read-bank-few-choices');
  return {
    basis: isMostlyChoice ? 'confirmed' : 'marked',
    doubt: same ? t('read-bank-same-answer', { text: quote(same.sentence.text), label: same.sign }) : fewChoices,
    notes: outcomes.flatMap(({ note }) => note ?? []),
    problems,
    usedLines: new Set(stretches.flatMap((stretch) => linesOf(stretch, document))),
    proseExpected: true,
    isFinished: true,
  };
}

/** Numbered instructions may stand above question 1. */
function withoutInstructions(questions: Question[]): Question[] {
  const first = questions.findIndex((question) => hasPlainOptions(question) || question.statements.length > 0);
  const isPreceded = first > 0 && questions[first]?.number === 1;
  const isInstruction = ({ wholeStem }: Question): boolean => !asks(wholeStem) && !/[(（]\s*\S\s*[)）]/.test(wholeStem);
  return isPreceded && questions.slice(0, first).every(isInstruction) ? questions.slice(first) : questions;
}

function findPictures(questions: Question[], lines: Line[]): void {
  for (const question of questions) {
    const last = question.options.at(-1)?.entry ?? question.entries.at(-1);
    question.hasPicture = lines
      .slice(question.first.line.number - 1, last?.line.number)
      .some((line) => line.hasPicture);
  }
}

/** The lines from the first of these entries to the last, and the bare tags below them. */
function linesOf(entries: Entry[], { lines }: Document): Line[] {
  let end = entries.at(-1)?.line.number ?? 0;
  while (/^\s*(?:<(?:\/\w+|br ?\/?|li)>\s*){0,6}$/.test(lines[end]?.text.slice(0, 200) ?? 'end')) end++;
  return lines.slice((entries[0]?.line.number ?? 1) - 1, end);
}
