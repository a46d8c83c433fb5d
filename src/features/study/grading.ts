import * as z from 'zod';
import { command, type Context } from '../../engine/command.ts';
import type { Screen } from '../../engine/screen.ts';
import { Rating } from '../../lib/notes/rating.ts';
import { encodeText, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import type { ReviewKey } from '../../study/answer.ts';
import { modeOf } from '../../study/modes/index.ts';
import { logAnswer, undoLoggedAnswer } from '../../study/session/grade.ts';
import { isAutoMarked } from '../../study/session/mark-attempt.ts';
import { advance, currentCard } from '../../study/session/navigation.ts';
import type { Session } from '../../study/session/state.ts';
import type { StudyCard } from '../../study/session/study-card.ts';
import { IN_SESSION, present, presentCard, requireSession } from './present.ts';
import { CARD_GONE, type Feedback, leechFeedback } from './screens/feedback.ts';

/** Runs a command on the current card. If that was deleted or suspended, shows the next one instead. */
export async function withCard(
  ctx: Context,
  act: (session: Session, studyCard: StudyCard) => Promise<Screen>,
): Promise<Screen> {
  const session = requireSession(ctx);
  if (modeOf(session).flow === 'pairs') throw new Refusal(t('study-pairs-only'));
  const studyCard = await currentCard(ctx, session);
  return studyCard ? act(session, studyCard) : present(ctx, session, CARD_GONE);
}

/** Logs an answer, and goes to the next card. */
export async function grade(
  ctx: Context,
  session: Session,
  studyCard: StudyCard,
  rating: Rating,
  feedback?: Feedback,
): Promise<Screen> {
  const { leech } = await logAnswer(ctx, session, studyCard.card, { rating, typed: session.progress.turn.attempt });
  await advance(ctx, session, rating !== Rating.Again);
  return present(ctx, session, leech ? leechFeedback(studyCard) : feedback);
}

/** Shows the answer after a miss. A test logs the miss at once; other modes wait for the student's grade. */
export async function showMiss(
  ctx: Context,
  session: Session,
  studyCard: StudyCard,
  attempt?: string,
): Promise<Screen> {
  const miss = { rating: Rating.Again, typed: attempt } as const;
  const logged = isAutoMarked(session, studyCard) ? await logAnswer(ctx, session, studyCard.card, miss) : undefined;
  Object.assign(session.progress.turn, { shown: true, attempt, verdict: 'wrong', logged: logged?.key });
  return present(ctx, session, { ...(logged?.leech && leechFeedback(studyCard)), verdict: 'wrong' });
}

export const flip = command({
  name: 'flip',
  aliases: ['flipcard', 'reveal'],
  help: t('study-flip-help'),
  details: t('study-flip-details'),
  examples: ['flip'],
  views: IN_SESSION,
  run: (ctx) =>
    withCard(ctx, (session, studyCard) => {
      const { progress } = session;
      if (!progress.turn.shown && isAutoMarked(session, studyCard)) return showMiss(ctx, session, studyCard);
      if (modeOf(session).flow === 'loop' && ctx.invocation?.word !== 'reveal')
        progress.turn.shown = !progress.turn.shown;
      else progress.turn.shown = true;
      return presentCard(ctx, session, studyCard);
    }),
});

/** "I was right": the logged miss is replaced by a right answer. */
async function overrule(ctx: Context, session: Session, miss: ReviewKey, rating: Rating): Promise<Screen> {
  const { turn } = session.progress;
  if (turn.attempt === undefined || turn.options) throw new Refusal(t('study-miss-is-final'));
  await undoLoggedAnswer(ctx, session, miss);
  return withCard(ctx, (_, studyCard) => grade(ctx, session, studyCard, rating));
}

async function rateCard(ctx: Context, rating: Rating): Promise<Screen> {
  return withCard(ctx, async (session, studyCard) => {
    const { turn } = session.progress;
    if (!turn.shown) {
      throw new Refusal(isAutoMarked(session, studyCard) ? t('study-answer-first') : t('study-reveal-first'));
    }
    if (!turn.logged) return grade(ctx, session, studyCard, rating);
    if (rating !== Rating.Again) return overrule(ctx, session, turn.logged, rating);
    await advance(ctx, session, false);
    return present(ctx, session);
  });
}

export const yes = command({
  name: 'yes',
  aliases: ['y'],
  help: t('study-yes-help'),
  examples: ['yes'],
  views: IN_SESSION,
  run: (ctx) => rateCard(ctx, Rating.Good),
});

export const no = command({
  name: 'no',
  aliases: ['n'],
  help: t('study-no-help'),
  examples: ['no'],
  views: IN_SESSION,
  run: (ctx) => rateCard(ctx, Rating.Again),
});

/** The numeric keys are the values of `answer c/0` to `answer c/2`. */
const RATINGS = {
  again: Rating.Again,
  hard: Rating.Hard,
  good: Rating.Good,
  easy: Rating.Easy,
  normal: Rating.Good,
  0: Rating.Again,
  1: Rating.Hard,
  2: Rating.Good,
} as const;

export const rate = command({
  name: 'rate',
  aliases: ['classify', 'answer'],
  usage: 'again|hard|good|easy',
  help: t('study-rate-help'),
  details: t('study-rate-details'),
  examples: ['rate good', 'classify normal', 'answer c/2'],
  views: IN_SESSION,
  args: {
    rating: {
      type: z
        .string()
        .toLowerCase()
        .refine((word) => Object.hasOwn(RATINGS, word), encodeText(t('study-bad-rating'))),
      help: t('study-argument-rating'),
      take: 'word',
      prefixes: ['c/'],
      completes: ['again', 'hard', 'good', 'easy'],
      closed: true,
    },
  },
  run(ctx, { rating }) {
    // To someone who knows Anki, `rate 1` would mean Again, so numbers go with `answer` alone.
    if (/\d/.test(rating) && ctx.invocation?.word !== 'answer') throw new Refusal(t('study-bad-rating'));
    return rateCard(ctx, RATINGS[rating as keyof typeof RATINGS]);
  },
});
