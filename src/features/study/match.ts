import * as z from 'zod';
import { command, type Context } from '../../engine/command.ts';
import type { Screen } from '../../engine/screen.ts';
import { encodeText, lines, listed, quoted, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { formatDuration } from '../../protocol/time-phrases.ts';
import { modeOf } from '../../study/modes/index.ts';
import { loadBoard, tryPair } from '../../study/session/pairs.ts';
import type { StudyCard } from '../../study/session/study-card.ts';
import { remarkText } from '../browse/screens/card-text.ts';
import { IN_SESSION, present, requireSession } from './present.ts';
import { CARD_GONE, type Feedback } from './screens/feedback.ts';

const TWO_NUMBERS = /^(\d+)[\s,.:–-]+(\d+)$/;

/** Turns two typed numbers, such as `2 4`, into a `pair` command. */
export function pairCommand(text: string): string | undefined {
  const [, question, answer] = TWO_NUMBERS.exec(text.normalize('NFKC')) ?? [];
  return question && `pair q/${question} a/${answer}`;
}

function indexOnBoard(cards: (StudyCard | undefined)[], number: number, side: 'question' | 'answer'): number {
  if (cards[number - 1]) return number - 1;
  const open = cards.flatMap((card, index) => (card ? [String(index + 1)] : []));
  const key = side === 'question' ? 'study-pair-unknown-question' : 'study-pair-unknown-answer';
  throw new Refusal(t(key, { number: String(number), choices: listed(open, 'or') }));
}

function pairFeedback(question: StudyCard, chosen: StudyCard, right: boolean, roundMs?: number): Feedback {
  const sides = { question: quoted(question.front), answer: quoted(chosen.answer) };
  // Two cards may share a question or an answer.
  const { remark } = question.answer === chosen.answer ? question : chosen;
  if (!right) return { notice: ['❌ ', t('study-pair-wrong', sides)], verdict: 'wrong' };
  const time = roundMs !== undefined && ['⏱ ', t('study-pair-round-time', { duration: formatDuration(roundMs) })];
  return { notice: lines(['✅ ', t('study-pair-right', sides)], remarkText(remark), time), verdict: 'right' };
}

async function selectPair(ctx: Context, numbers: { question?: number; answer?: number }): Promise<Screen> {
  const session = requireSession(ctx);
  if (modeOf(session).flow !== 'pairs') throw new Refusal(t('study-pair-outside-match'));
  const board = await loadBoard(ctx, session.progress.round);
  if (!board) return present(ctx, session, CARD_GONE);
  const { round, questions, answers } = board;
  if (numbers.question !== undefined) round.question = indexOnBoard(questions, numbers.question, 'question');
  if (numbers.answer !== undefined) round.answer = indexOnBoard(answers, numbers.answer, 'answer');
  const [question, answer] = [questions[round.question ?? -1], answers[round.answer ?? -1]];
  if (!question || !answer) return present(ctx, session);
  const right = await tryPair(ctx, session, round, [question, answer]);
  const wasLast = right && questions.filter(Boolean).length === 1;
  return present(ctx, session, pairFeedback(question, answer, right, wasLast ? ctx.now - round.startedAt : undefined));
}

const NUMBER = z.coerce.number(encodeText(t('study-pair-not-number'))).optional();

export const pair = command({
  name: 'pair',
  usage: '[q/N] [a/N]',
  help: t('study-pair-help'),
  examples: [],
  views: IN_SESSION,
  hidden: true,
  args: {
    question: { type: NUMBER, help: t('study-argument-question-number'), prefixes: ['q/'] },
    answer: { type: NUMBER, help: t('study-argument-answer-number'), prefixes: ['a/'] },
  },
  run: selectPair,
});
