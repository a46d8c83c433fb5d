import { slot } from '../../engine/chat-view.ts';
import type { Context } from '../../engine/command.ts';
import { goTo } from '../../engine/navigate.ts';
import type { Screen } from '../../engine/screen.ts';
import type { Day } from '../../lib/notes/progress.ts';
import { MAX_ROWS } from '../../protocol/actions.ts';
import { paragraphs, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { nextStudyDay } from '../../study/daily.ts';
import { modeOf } from '../../study/modes/index.ts';
import { loadScope } from '../../study/scope.ts';
import { closeSession, type EndedSession } from '../../study/session/lifecycle.ts';
import { cardToShow } from '../../study/session/navigation.ts';
import { boardToShow } from '../../study/session/pairs.ts';
import { dropQueue } from '../../study/session/queue.ts';
import type { Session } from '../../study/session/state.ts';
import { loadStudyCard, type StudyCard } from '../../study/session/study-card.ts';
import { showBoard, showCard } from './load-screens.ts';
import { savePosition } from './review-position.ts';
import type { Feedback } from './screens/feedback.ts';
import { MISSED_LISTED, summaryScreen } from './screens/summary.ts';

export const IN_SESSION = ['study'] as const;

export const activeSession = slot<Session>('session');
export const lastEnded = slot<EndedSession>('ended', 'lists');

export function requireSession(ctx: Context): Session {
  const session = activeSession.get(ctx);
  if (!session) throw new Refusal(t('study-session-over'));
  return session;
}

/** Ends the session without showing a summary. The caller sets the chat's next view. */
export async function endSession(ctx: Context, session: Session): Promise<EndedSession> {
  const earlier = lastEnded.get(ctx);
  if (earlier) await dropQueue(ctx, earlier.session);
  const ended = await closeSession(ctx, session);
  if (modeOf(session).flow === 'loop') await savePosition(ctx, session);
  activeSession.set(ctx, undefined);
  lastEnded.set(ctx, ended);
  return ended;
}

async function nextDayOf(ctx: Context, { session, left }: EndedSession): Promise<Day | undefined> {
  if (!modeOf(session).daily || left > 0) return undefined;
  return nextStudyDay(ctx, await loadScope(ctx, session));
}

/** Ends the session, and goes back to the view that it came from. */
export async function finishSession(ctx: Context, session: Session): Promise<Screen> {
  const ended = await endSession(ctx, session);
  await goTo(ctx, session.from);
  const listed: StudyCard[] = [];
  for (const id of ended.missed.slice(0, MISSED_LISTED)) {
    const studyCard = await loadStudyCard(ctx, id);
    if (studyCard) listed.push(studyCard);
  }
  return summaryScreen(ended, listed, ctx.today, await nextDayOf(ctx, ended));
}

async function nextScreen(ctx: Context, session: Session): Promise<Screen | undefined> {
  if (modeOf(session).flow === 'pairs') {
    const board = await boardToShow(ctx, session);
    return board && showBoard(ctx, session, board);
  }
  const studyCard = await cardToShow(ctx, session);
  return studyCard && showCard(ctx, session, studyCard);
}

/** Shows the session's current card or board, or its summary if no card is left. */
export async function present(ctx: Context, session: Session, feedback: Feedback = {}): Promise<Screen> {
  const next = await nextScreen(ctx, session);
  const screen = next ?? (await finishSession(ctx, session));
  if (next && feedback.buttons) screen.buttons = [...(next.buttons ?? []), ...feedback.buttons].slice(0, MAX_ROWS);
  if (feedback.notice) screen.text = paragraphs(feedback.notice, screen.text);
  if (feedback.verdict) screen.verdict = feedback.verdict;
  return screen;
}

/** Like `present`, but reuses a card that is already loaded, unless its options are out of date. */
export async function presentCard(ctx: Context, session: Session, studyCard: StudyCard): Promise<Screen> {
  const { optionsFor = studyCard.note.modified } = session.progress.turn;
  return optionsFor === studyCard.note.modified ? showCard(ctx, session, studyCard) : present(ctx, session);
}
