import { z } from 'zod';
import { command, type Context } from '../../engine/command.ts';
import type { Screen } from '../../engine/screen.ts';
import { localizePlain } from '../../protocol/localize.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { formatDuration } from '../../protocol/time-phrases.ts';
import { listed, quoted } from '../../protocol/words.ts';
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

function placeOf(cards: (StudyCard | undefined)[], number: number, what: string): number {
  if (cards[number - 1]) return number - 1;
  const open = cards.flatMap((card, place) => (card ? [String(place + 1)] : []));
  throw new Refusal(`There is no ${what} ${number} to pair. Choose ${listed(open, 'or')}.`);
}

function pairNews({ front }: StudyCard, { answer }: StudyCard, right: boolean, roundMs?: number): Feedback {
  if (!right) return { notice: `❌ ${quoted(answer)} does not go with ${quoted(front)}.`, verdict: 'wrong' };
  const time = roundMs === undefined ? '' : `\n⏱ That round took ${localizePlain(formatDuration(roundMs), 'en')}.`;
  return { notice: `✅ ${quoted(front)} goes with ${quoted(answer)}.${time}`, verdict: 'right' };
}

async function tap(ctx: Context, numbers: { question?: number; answer?: number }): Promise<Screen> {
  const session = sessionOf(ctx);
  if (modeOf(session).flow !== 'pairs') throw new Refusal('Pairs are made in /match.');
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

const NUMBER = z.coerce.number('Give a number from the list.').optional();

export const pair = command({
  name: 'pair',
  usage: '[q/N] [a/N]',
  help: 'Tap a question, an answer or both',
  examples: [],
  views: IN_SESSION,
  hidden: true,
  args: {
    question: { type: NUMBER, help: 'The question’s number', prefixes: ['q/'] },
    answer: { type: NUMBER, help: 'The answer’s number', prefixes: ['a/'] },
  },
  run: tap,
});
