import { z } from 'zod';
import { command, type Context } from '../../engine/command.ts';
import { ask } from '../../engine/forms.ts';
import { runLine } from '../../engine/invoke.ts';
import type { Screen } from '../../engine/screen.ts';
import { excerpt } from '../../lib/strings.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { modeOf } from '../../study/modes/index.ts';
import type { StudyCard } from '../../study/session/asked.ts';
import { judge, optionMeant, optionNames } from '../../study/session/judge.ts';
import type { Session } from '../../study/session/state.ts';
import { grade, showMiss, withCard } from './grading.ts';
import { pairLine } from './pairing.ts';
import { IN_SESSION, present, presentCard, sessionOf } from './present.ts';
import { isMarked } from './screens/card.ts';
import { rightNews } from './screens/verdicts.ts';

const ANSWER = { type: z.string().optional(), help: 'Your answer', take: 'rest' } as const;

function noSuchOption(options: readonly string[]): Refusal {
  const names = optionNames(options);
  return new Refusal(`Choose one of the options, ${names[0]}–${names.at(-1)}.`);
}

/** Runs on a card whose question shows, and whose options are still those that the student saw. */
function withQuestion(ctx: Context, act: (session: Session, asked: StudyCard) => Promise<Screen>): Promise<Screen> {
  return withCard(ctx, (session, asked) => {
    const { shown, logged, options } = session.progress.turn;
    if (shown)
      throw new Refusal(`The answer is showing. ${logged ? 'Tap Next to go on.' : 'Say whether you knew it.'}`);
    if (options && !options.includes(asked.answer))
      return present(ctx, session, { notice: 'This card has just changed.' });
    return act(session, asked);
  });
}

function showBeside(ctx: Context, session: Session, asked: StudyCard, attempt: string): Promise<Screen> {
  Object.assign(session.progress.turn, { shown: true, attempt });
  return presentCard(ctx, session, asked);
}

function takeOption(ctx: Context, session: Session, asked: StudyCard, option: string): Promise<Screen> {
  if (modeOf(session).marking === 'compare') return showBeside(ctx, session, asked, option);
  if (option !== asked.answer) return showMiss(ctx, session, asked, option);
  return grade(ctx, session, asked, 3, rightNews(asked, option, 'right'));
}

async function takeText(ctx: Context, session: Session, asked: StudyCard, text: string): Promise<Screen> {
  const { options } = session.progress.turn;
  const attempt = text.slice(0, ctx.limits.sideLength).toWellFormed();
  const option = options && optionMeant(options, attempt);
  if (option !== undefined) return takeOption(ctx, session, asked, option);
  if (options && (isMarked(session, asked) || /^\d+$/.test(attempt))) throw noSuchOption(options);
  if (modeOf(session).marking === 'compare' || asked.answer === '') return showBeside(ctx, session, asked, attempt);
  const verdict = await judge(ctx, asked, attempt);
  if (verdict === 'wrong') return showMiss(ctx, session, asked, attempt);
  return grade(ctx, session, asked, 3, rightNews(asked, attempt, verdict));
}

function askForAnswer(ctx: Context, { front, answer, card }: StudyCard): Screen {
  const multiline = answer.length > 60 || answer.includes('\n');
  const field = {
    name: 'text',
    label: 'Your answer',
    placeholder: excerpt(front, 60) || undefined,
    required: true,
    multiline,
  };
  return ask(ctx, { title: excerpt(front, 45) || 'Your answer', fields: [field], values: { card: String(card.id) } });
}

export const ans = command({
  name: 'ans',
  usage: 'TEXT',
  help: 'Answer the question by typing',
  details: 'The text alone does the same. /ans is for an answer that could be taken for a command.',
  examples: ['ans Canberra'],
  views: IN_SESSION,
  args: { text: ANSWER },
  run(ctx, { text }) {
    const pairing = modeOf(sessionOf(ctx)).flow === 'pairs' && pairLine(text ?? '');
    if (pairing) return runLine(ctx, pairing);
    if (text) return withQuestion(ctx, (session, asked) => takeText(ctx, session, asked, text));
    if (ctx.message.asks !== 'line') return runLine(ctx, 'typeanswer');
    throw new Refusal('Put your answer after it, as in: ans Canberra');
  },
});

/** A form can be sent long after it was opened, so this one says which card it was for. */
export const typeAnswer = command({
  name: 'typeanswer',
  help: 'Open a box to type the answer in',
  examples: [],
  views: IN_SESSION,
  hidden: true,
  args: {
    text: ANSWER,
    card: { type: z.coerce.number().optional(), help: 'The card that it is for', prefixes: ['c/'] },
  },
  run: (ctx, { text, card }) =>
    withQuestion(ctx, async (session, asked) => {
      if (!text) return askForAnswer(ctx, asked);
      if (card === undefined || card === asked.card.id) return takeText(ctx, session, asked, text);
      return present(ctx, session, { notice: 'That answer was for an earlier card, so it was not counted.' });
    }),
});

export const option = command({
  name: 'option',
  usage: 'N',
  help: 'Choose an option by its place',
  examples: [],
  views: IN_SESSION,
  hidden: true,
  args: { place: { type: z.coerce.number('Give the option’s number.'), help: 'Its place in the list', take: 'word' } },
  run: (ctx, { place }) =>
    withQuestion(ctx, (session, asked) => {
      const { options } = session.progress.turn;
      if (!options) throw new Refusal('This card has no options. Type your answer.');
      const chosen = options[place - 1];
      if (chosen === undefined) throw noSuchOption(options);
      return takeOption(ctx, session, asked, chosen);
    }),
});
