import type { Collection } from '../../collection/collection.ts';
import { clozeCard } from '../../lib/notes/cloze.ts';
import { caseKey } from '../../lib/notes/fold.ts';
import type { Verdict } from '../../protocol/reply.ts';
import { mark, type MarkOptions } from '../marking/index.ts';
import { modeOf } from '../modes/index.ts';
import { answerPool, cardsHolding } from '../pool.ts';
import { isReverse, type StudyCard } from './asked.ts';
import type { Session } from './state.ts';

const NUMBER = /^\d+$/;

/** Whether the bot marks attempts at the card. It cannot if the answer is only a picture or a sound. */
export const isMarked = (session: Session, asked: StudyCard): boolean =>
  modeOf(session).marking === 'auto' && asked.answer !== '';

function markOptions({ note, card, front }: StudyCard): MarkOptions {
  return { question: front, ordered: note.kind === 'cloze' && clozeCard(note.front, card.ord + 1).answers.length > 1 };
}

/** Marks a typed attempt. Other cards are read only when it is being forgiven something. */
export async function judge(collection: Collection, asked: StudyCard, attempt: string): Promise<Verdict> {
  const { note, answer } = asked;
  if (attempt === answer) return 'right';
  const options = markOptions(asked);
  if (mark(attempt, answer, asked.options, options) === 'wrong') return 'wrong';
  const reverse = isReverse(asked);
  const others = [
    ...(await answerPool(collection, [note.deck], { near: note.id, reverse })),
    ...(await cardsHolding(collection, note, attempt, reverse)),
  ];
  const rivals = others.map((other) => other.answer).filter((other) => other !== answer);
  return mark(attempt, answer, [...asked.options, ...rivals], options);
}

/** What each option is called. Letters, where a number could be taken for one of the answers. */
export function optionNames(options: readonly string[]): string[] {
  const lettered = options.length <= 26 && options.some((option) => NUMBER.test(option));
  return options.map((_, index) => (lettered ? String.fromCharCode(65 + index) : String(index + 1)));
}

/** The option that a text means: by its words, by its name, or by words that are nearly its own. */
export function optionMeant(options: readonly string[], text: string): string | undefined {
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
