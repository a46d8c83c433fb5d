import { command, type Context } from '../../engine/command.ts';
import type { Screen } from '../../engine/screen.ts';
import { Rating } from '../../lib/notes/rating.ts';
import { t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { modeOf } from '../../study/modes/index.ts';
import { logPendingMiss } from '../../study/session/lifecycle.ts';
import { isAutoMarked } from '../../study/session/mark-attempt.ts';
import { addElapsedTime, advance, skip, stepLoop, unskip } from '../../study/session/navigation.ts';
import type { Session } from '../../study/session/state.ts';
import type { StudyCard } from '../../study/session/study-card.ts';
import { grade, withCard } from './grading.ts';
import { finishSession, IN_SESSION, present, requireSession } from './present.ts';

export const hint = command({
  name: 'hint',
  help: t('study-hint-help'),
  details: t('study-hint-details'),
  examples: ['hint'],
  views: IN_SESSION,
  run(ctx) {
    const session = requireSession(ctx);
    const { turn } = session.progress;
    turn.hints = (turn.hints ?? 0) + 1;
    return present(ctx, session, { notice: turn.shown && t('study-hint-too-late') });
  },
});

async function browseCards(ctx: Context, session: Session, direction: 1 | -1): Promise<Screen> {
  await logPendingMiss(ctx, session);
  addElapsedTime(session.progress, ctx.now);
  await stepLoop(ctx, session, direction);
  return present(ctx, session);
}

async function nextCard(ctx: Context, session: Session, studyCard: StudyCard): Promise<Screen> {
  const { progress } = session;
  if (modeOf(session).flow === 'loop') return browseCards(ctx, session, 1);
  if (progress.turn.logged) await advance(ctx, session, false);
  else if (progress.turn.verdict === 'wrong') return grade(ctx, session, studyCard, Rating.Again);
  else if (isAutoMarked(session, studyCard)) throw new Refusal(t('study-cannot-skip'));
  else skip(session);
  addElapsedTime(progress, ctx.now);
  return present(ctx, session);
}

export const next = command({
  name: 'next',
  aliases: ['nextcard', 'skip'],
  variant: 'session',
  help: t('study-next-help'),
  details: t('study-next-details'),
  examples: ['next'],
  views: IN_SESSION,
  run: (ctx) => withCard(ctx, (session, studyCard) => nextCard(ctx, session, studyCard)),
});

export const prev = command({
  name: 'prev',
  aliases: ['prevcard'],
  help: t('study-prev-help'),
  examples: [],
  views: IN_SESSION,
  run: (ctx) =>
    withCard(ctx, (session) => {
      if (modeOf(session).flow === 'loop') return browseCards(ctx, session, -1);
      unskip(session);
      return present(ctx, session);
    }),
});

export const stop = command({
  name: 'stop',
  aliases: ['end', 'endreview', 'back', 'exit', 'quit'],
  variant: 'session',
  help: t('study-stop-help'),
  examples: ['stop'],
  views: IN_SESSION,
  async run(ctx) {
    const summary = await finishSession(ctx, requireSession(ctx));
    return ctx.invocation?.word === 'quit' ? { ...summary, exit: true } : summary;
  },
});
