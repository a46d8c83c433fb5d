import { z } from 'zod';
import { command, type Context } from '../../engine/command.ts';
import { ask } from '../../engine/forms.ts';
import { runLine } from '../../engine/invoke.ts';
import type { Screen } from '../../engine/screen.ts';
import { Rating } from '../../lib/notes/rating.ts';
import { excerpt } from '../../lib/strings.ts';
import { encodeText, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { modeOf } from '../../study/modes/index.ts';
import type { StudyCard } from '../../study/session/asked.ts';
import { isMarked, judge, optionMeant, optionNames } from '../../study/session/judge.ts';
import type { Session } from '../../study/session/state.ts';
import { grade, showMiss, withCard } from './grading.ts';
import { pairLine } from './pairing.ts';
import { IN_SESSION, present, presentCard, sessionOf } from './present.ts';
import { rightNews } from './screens/verdicts.ts';

/** The form gives a longer answer a box of several lines. */
const SINGLE_LINE_LENGTH = 60;
const MAX_PLACEHOLDER = 60;
const MAX_FORM_TITLE = 45;

const ANSWER = { type: z.string().optional(), help: t('study-your-answer'), take: 'rest' } as const;

function noSuchOption(options: readonly string[]): Refusal {
  const names = optionNames(options);
  return new Refusal(t('study-option-unknown', { first: names[0], last: names.at(-1) }));
}

/** Runs on a card whose question shows, and whose options are still those that the student saw. */
function withQuestion(ctx: Context, act: (session: Session, asked: StudyCard) => Promise<Screen>): Promise<Screen> {
  return withCard(ctx, (session, asked) => {
    const { shown, logged, options } = session.progress.turn;
    if (shown) throw new Refusal(t(logged ? 'study-answer-showing-go-on' : 'study-answer-showing-grade'));
    if (options && !options.includes(asked.answer)) return present(ctx, session, { notice: t('study-card-changed') });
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
  return grade(ctx, session, asked, Rating.Good, rightNews(asked, option, 'right'));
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
  return grade(ctx, session, asked, Rating.Good, rightNews(asked, attempt, verdict));
}

function askForAnswer(ctx: Context, { front, answer, card }: StudyCard): Screen {
  const multiline = answer.length > SINGLE_LINE_LENGTH || answer.includes('\n');
  const field = {
    name: 'text',
    label: t('study-your-answer'),
    placeholder: excerpt(front, MAX_PLACEHOLDER) || undefined,
    required: true,
    multiline,
  };
  return ask(ctx, {
    title: excerpt(front, MAX_FORM_TITLE) || t('study-your-answer'),
    fields: [field],
    values: { card: String(card.id) },
  });
}

export const ans = command({
  name: 'ans',
  usage: 'TEXT',
  help: t('study-ans-help'),
  details: t('study-ans-details'),
  examples: ['ans Canberra'],
  views: IN_SESSION,
  args: { text: ANSWER },
  run(ctx, { text }) {
    const pairing = modeOf(sessionOf(ctx)).flow === 'pairs' && pairLine(text ?? '');
    if (pairing) return runLine(ctx, pairing);
    if (text) return withQuestion(ctx, (session, asked) => takeText(ctx, session, asked, text));
    if (ctx.message.asks !== 'line') return runLine(ctx, 'typeanswer');
    throw new Refusal(t('study-answer-missing'));
  },
});

/** A form can be sent long after it was opened, so this one says which card it was for. */
export const typeAnswer = command({
  name: 'typeanswer',
  help: t('study-typeanswer-help'),
  examples: [],
  views: IN_SESSION,
  hidden: true,
  args: {
    text: ANSWER,
    card: { type: z.coerce.number().optional(), help: t('study-argument-card'), prefixes: ['c/'] },
  },
  run: (ctx, { text, card }) =>
    withQuestion(ctx, async (session, asked) => {
      if (!text) return askForAnswer(ctx, asked);
      if (card === undefined || card === asked.card.id) return takeText(ctx, session, asked, text);
      return present(ctx, session, { notice: t('study-answer-too-late') });
    }),
});

export const option = command({
  name: 'option',
  usage: 'N',
  help: t('study-option-help'),
  examples: [],
  views: IN_SESSION,
  hidden: true,
  args: {
    place: {
      type: z.coerce.number(encodeText(t('study-option-not-number'))),
      help: t('study-argument-option'),
      take: 'word',
    },
  },
  run: (ctx, { place }) =>
    withQuestion(ctx, (session, asked) => {
      const { options } = session.progress.turn;
      if (!options) throw new Refusal(t('study-no-options'));
      const chosen = options[place - 1];
      if (chosen === undefined) throw noSuchOption(options);
      return takeOption(ctx, session, asked, chosen);
    }),
});
