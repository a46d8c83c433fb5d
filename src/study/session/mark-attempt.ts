import type { Collection } from '../../collection/collection.ts';
import { clozeCard } from '../../lib/notes/cloze.ts';
import { caseKey } from '../../lib/notes/normalize.ts';
import { pointersOf } from '../../lib/notes/pointers.ts';
import type { Verdict } from '../../protocol/reply.ts';
import { answerPool, cardsContaining } from '../answer-pool.ts';
import { mark, type MarkOptions } from '../marking/index.ts';
import { modeOf } from '../modes/index.ts';
import type { Session } from './state.ts';
import { isReverse, type StudyCard } from './study-card.ts';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const NUMBER = /^\d+$/;

/** Whether the bot marks attempts at the card. It cannot if the answer is only a picture or a sound. */
export const isAutoMarked = (session: Session, studyCard: StudyCard): boolean =>
  modeOf(session).marking === 'auto' && studyCard.answer !== '';

/** Whether the card's options are ticked and then sent together. */
export const isTicking = (session: Session, studyCard: StudyCard): boolean =>
  studyCard.answers !== undefined && isAutoMarked(session, studyCard);

const blanksOf = ({ note, card }: StudyCard): string[] =>
  note.kind === 'cloze' ? clozeCard(note.front, card.ord + 1).answers : [];

/** Marks a typed attempt. Other cards' answers are read only when an inexact attempt would be accepted. */
export async function markAttempt(collection: Collection, studyCard: StudyCard, attempt: string): Promise<Verdict> {
  if (attempt === studyCard.answer) return 'right';
  const blanks = blanksOf(studyCard);
  const options: MarkOptions = { question: studyCard.front, ordered: blanks.length > 1 };
  // A word that fills several blanks may be typed once, or once for each.
  const forEach = blanks.length > 1 && mark(attempt, blanks.join(', '), [], options) !== 'wrong';
  const { note } = studyCard;
  const answer = forEach ? blanks.join(', ') : studyCard.answer;
  if (mark(attempt, answer, studyCard.options, options) === 'wrong') return 'wrong';
  const reverse = isReverse(studyCard);
  const others = [
    ...(await answerPool(collection, [note.deck], { near: note.id, reverse })),
    ...(await cardsContaining(collection, note, attempt, reverse)),
  ];
  const otherAnswers = others.map((other) => other.answer).filter((other) => other !== answer);
  return mark(attempt, answer, [...studyCard.options, ...otherAnswers], options);
}

/** The options' labels: numbers, or letters if a number could be mistaken for an answer or an option names letters. */
export function optionNames(options: readonly string[]): string[] {
  const lettered =
    options.length <= LETTERS.length &&
    (options.some((option) => NUMBER.test(option)) || pointersOf(options).some((pointer) => pointer?.by === 'letter'));
  return options.map((_, index) => (lettered ? LETTERS.charAt(index) : String(index + 1)));
}

/** The option that typed text refers to: by its text, by its label, or by a close match to its text. */
export function matchingOption(options: readonly string[], text: string): string | undefined {
  const key = caseKey(text);
  const name = key.normalize('NFKC').replace(/[.)]$/, '');
  const marked = (verdict: Verdict): string | undefined =>
    options.find((option, index) => mark(text, option, options.toSpliced(index, 1)) === verdict);
  return (
    options.find((option) => option === text) ??
    options.find((option) => caseKey(option) === key) ??
    options[optionNames(options).findIndex((other) => other.toLowerCase() === name)] ??
    marked('right') ??
    marked('close')
  );
}
