import { z } from 'zod';
import { command, type Context } from '../../engine/command.ts';
import type { Screen } from '../../engine/screen.ts';
import { encodeText, lines, listed, quoted, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { formatDuration } from '../../protocol/time-phrases.ts';
import { modeOf } from '../../study/modes/index.ts';
import type { StudyCard } from '../../study/session/asked.ts';
import { boardOf, tryPair } from '../../study/session/pairs.ts';
import { IN_SESSION, present, sessionOf } from './present.ts';
import { type Feedback, GONE } from './screens/verdicts.ts';

const TWO_NUMBERS = /^(\d+)[\s,.:–-]+(\d+)$/;

/** The command that two typed numbers stand for. */
export function pairLine(text: string): string | undefined {
  const [, question, answer] = TWO_NUMBERS.exec(text.normalize('NFKC')) ?? [];
  return question && `pair q/${question} a/${answer}`;
}

function placeOf(cards: (StudyCard | undefined)[], number: number, side: 'question' | 'answer'): number {
  if (cards[number - 1]) return number - 1;
  const open = cards.flatMap((card, place) => (card ? [String(place + 1)] : []));
  const key = side === 'question' ? 'study-pair-unknown-question' : 'study-pair-unknown-answer';
  throw new Refusal(t(key, { number: String(number), choices: listed(open, 'or') }));
}

function pairNews({ front }: StudyCard, { answer }: StudyCard, right: boolean, roundMs?: number): Feedback {
  const sides = { question: quoted(front), answer: quoted(answer) };
  if (!right) return { notice: ['❌ ', t('study-pair-wrong', sides)], verdict: 'wrong' };
  const time = roundMs !== undefined && ['⏱ ', t('study-pair-round-time', { duration: formatDuration(roundMs) })];
  return { notice: lines(['✅ ', t('study-pair-right', sides)], time), verdict: 'right' };
}

async function tap(ctx: Context, numbers: { question?: number; answer?: number }): Promise<Screen> {
  const session = sessionOf(ctx);
  if (modeOf(session).flow !== 'pairs') throw new Refusal(t('study-pair-outside-match'));
  const board = await boardOf(ctx, session.progress.round);
  if (!board) return present(ctx, session, GONE);
  const { round, questions, answers } = board;
  if (numbers.question !== undefined) round.question = placeOf(questions, numbers.question, 'question');
  if (numbers.answer !== undefined) round.answer = placeOf(answers, numbers.answer, 'answer');
  const [question, answer] = [questions[round.question ?? -1], answers[round.answer ?? -1]];
  if (!question || !answer) return present(ctx, session);
  const right = await tryPair(ctx, session, round, [question, answer]);
  const wasLast = right && questions.filter(Boolean).length === 1;
  return present(ctx, session, pairNews(question, answer, right, wasLast ? ctx.now - round.startedAt : undefined));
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
  run: tap,
});
