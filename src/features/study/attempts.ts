import * as z from 'zod';
import { command, type Context } from '../../engine/command.ts';
import { ask } from '../../engine/forms.ts';
import { runLine } from '../../engine/invoke.ts';
import type { Screen } from '../../engine/screen.ts';
import { joinAnswers } from '../../lib/notes/choices.ts';
import { Rating } from '../../lib/notes/rating.ts';
import { excerpt } from '../../lib/strings.ts';
import { encodeText, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { modeOf } from '../../study/modes/index.ts';
import { isAutoMarked, markAttempt, matchingOption, optionNames } from '../../study/session/mark-attempt.ts';
import { isWholeSet, matchingOptions } from '../../study/session/several-options.ts';
import type { Session } from '../../study/session/state.ts';
import type { StudyCard } from '../../study/session/study-card.ts';
import { grade, showMiss, withCard } from './grading.ts';
import { pairCommand } from './match.ts';
import { IN_SESSION, present, presentCard, requireSession } from './present.ts';
import { correctFeedback } from './screens/feedback.ts';

/** The form gives a longer answer a box of several lines. */
const SINGLE_LINE_LENGTH = 60;
const MAX_PLACEHOLDER = 60;
const MAX_FORM_TITLE = 45;

const ANSWER = { type: z.string().optional(), help: t('study-your-answer'), take: 'rest' } as const;

function noSuchOption(options: readonly string[]): Refusal {
  const names = optionNames(options);
  return new Refusal(t('study-option-unknown', { first: names[0], last: names.at(-1) }));
}

/** Runs a command that needs the answer to be still hidden, and the options to be those that the student saw. */
function withQuestion(ctx: Context, act: (session: Session, studyCard: StudyCard) => Promise<Screen>): Promise<Screen> {
  return withCard(ctx, (session, studyCard) => {
    const { shown, logged, options } = session.progress.turn;
    if (shown) throw new Refusal(t(logged ? 'study-answer-showing-go-on' : 'study-answer-showing-grade'));
    const { answer, answers = [answer] } = studyCard;
    if (options && !answers.every((right) => options.includes(right)))
      return present(ctx, session, { notice: t('study-card-changed') });
    return act(session, studyCard);
  });
}

function showAttemptBesideAnswer(
  ctx: Context,
  session: Session,
  studyCard: StudyCard,
  attempt: string,
): Promise<Screen> {
  Object.assign(session.progress.turn, { shown: true, attempt });
  return presentCard(ctx, session, studyCard);
}

function submitOption(ctx: Context, session: Session, studyCard: StudyCard, option: string): Promise<Screen> {
  if (modeOf(session).marking === 'compare') return showAttemptBesideAnswer(ctx, session, studyCard, option);
  if (option !== studyCard.answer) return showMiss(ctx, session, studyCard, option);
  return grade(ctx, session, studyCard, Rating.Good, correctFeedback(studyCard, option, 'right'));
}

function submitOptions(ctx: Context, session: Session, studyCard: StudyCard, chosen: string[]): Promise<Screen> {
  session.progress.turn.ticked = chosen;
  const attempt = joinAnswers(chosen);
  if (modeOf(session).marking === 'compare') return showAttemptBesideAnswer(ctx, session, studyCard, attempt);
  if (!isWholeSet(chosen, studyCard.answers ?? [])) return showMiss(ctx, session, studyCard, attempt);
  return grade(ctx, session, studyCard, Rating.Good, correctFeedback(studyCard, attempt, 'right'));
}

async function submitSeveral(ctx: Context, session: Session, studyCard: StudyCard, attempt: string): Promise<Screen> {
  const { turn } = session.progress;
  const { options = [] } = turn;
  const chosen = matchingOptions(options, attempt);
  if (chosen) return submitOptions(ctx, session, studyCard, chosen);
  if (isAutoMarked(session, studyCard) || /^[\d\s,]+$/.test(attempt)) {
    const names = optionNames(options);
    throw new Refusal(t('several-unknown', { first: names[0], last: names.at(-1) }));
  }
  turn.ticked = undefined;
  return showAttemptBesideAnswer(ctx, session, studyCard, attempt);
}

function toggle(ctx: Context, session: Session, studyCard: StudyCard, option: string): Promise<Screen> {
  const { turn } = session.progress;
  turn.ticked = turn.options?.filter((other) => (other === option) !== (turn.ticked?.includes(other) ?? false));
  return presentCard(ctx, session, studyCard);
}

async function submitText(ctx: Context, session: Session, studyCard: StudyCard, text: string): Promise<Screen> {
  const { options } = session.progress.turn;
  const attempt = text.slice(0, ctx.limits.sideLength).toWellFormed();
  if (studyCard.answers) return submitSeveral(ctx, session, studyCard, attempt);
  const option = options && matchingOption(options, attempt);
  if (option !== undefined) return submitOption(ctx, session, studyCard, option);
  if (options && (isAutoMarked(session, studyCard) || /^\d+$/.test(attempt))) throw noSuchOption(options);
  if (modeOf(session).marking === 'compare' || studyCard.answer === '')
    return showAttemptBesideAnswer(ctx, session, studyCard, attempt);
  const verdict = await markAttempt(ctx, studyCard, attempt);
  if (verdict === 'wrong') return showMiss(ctx, session, studyCard, attempt);
  return grade(ctx, session, studyCard, Rating.Good, correctFeedback(studyCard, attempt, verdict));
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
    const pairing = modeOf(requireSession(ctx)).flow === 'pairs' && pairCommand(text ?? '');
    if (pairing) return runLine(ctx, pairing);
    if (text) return withQuestion(ctx, (session, studyCard) => submitText(ctx, session, studyCard, text));
    if (ctx.message.asks !== 'line') return runLine(ctx, 'typeanswer');
    throw new Refusal(t('study-answer-missing'));
  },
});

/** A form can be submitted long after it was opened, so it carries the id of the card that it was opened for. */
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
    withQuestion(ctx, async (session, studyCard) => {
      if (!text) return askForAnswer(ctx, studyCard);
      if (card === undefined || card === studyCard.card.id) return submitText(ctx, session, studyCard, text);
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
    withQuestion(ctx, (session, studyCard) => {
      const { options } = session.progress.turn;
      if (!options) throw new Refusal(t('study-no-options'));
      const chosen = options[place - 1];
      if (chosen === undefined) throw noSuchOption(options);
      return (studyCard.answers ? toggle : submitOption)(ctx, session, studyCard, chosen);
    }),
});

export const done = command({
  name: 'done',
  yieldsToText: true,
  help: t('several-done-help'),
  examples: [],
  views: IN_SESSION,
  hidden: true,
  run: (ctx) =>
    withQuestion(ctx, (session, studyCard) => {
      if (!studyCard.answers) throw new Refusal(t('several-one-right'));
      const { options = [], ticked } = session.progress.turn;
      const chosen = options.filter((option) => ticked?.includes(option));
      if (chosen.length === 0) throw new Refusal(t('several-none-ticked'));
      return submitOptions(ctx, session, studyCard, chosen);
    }),
});
