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
import { scopeOf } from '../../study/scope.ts';
import { loadAsked, type StudyCard } from '../../study/session/asked.ts';
import { closeSession, type Ended } from '../../study/session/lifetime.ts';
import { cardToShow } from '../../study/session/moves.ts';
import { boardToShow } from '../../study/session/pairs.ts';
import { dropQueue } from '../../study/session/queue.ts';
import type { Session } from '../../study/session/state.ts';
import { showBoard, showCard } from './load-screens.ts';
import { keepPlace } from './places.ts';
import { MISSED_LISTED, summaryScreen } from './screens/summary.ts';
import type { Feedback } from './screens/verdicts.ts';

export const IN_SESSION = ['study'] as const;

export const running = slot<Session>('session');
export const lastEnded = slot<Ended>('ended', 'lists');

export function sessionOf(ctx: Context): Session {
  const session = running.get(ctx);
  if (!session) throw new Refusal(t('study-session-over'));
  return session;
}

/** Ends the session without a word, and leaves the chat's view for the caller to set. */
export async function endSession(ctx: Context, session: Session): Promise<Ended> {
  const earlier = lastEnded.get(ctx);
  if (earlier) await dropQueue(ctx, earlier.session);
  const ended = await closeSession(ctx, session);
  if (modeOf(session).flow === 'loop') await keepPlace(ctx, session);
  running.set(ctx, undefined);
  lastEnded.set(ctx, ended);
  return ended;
}

async function nextDayOf(ctx: Context, { session, left }: Ended): Promise<Day | undefined> {
  if (!modeOf(session).daily || left > 0) return undefined;
  return nextStudyDay(ctx, await scopeOf(ctx, session));
}

/** Ends the session, and goes back to the view that it came from. */
export async function finish(ctx: Context, session: Session): Promise<Screen> {
  const ended = await endSession(ctx, session);
  await goTo(ctx, session.from);
  const listed: StudyCard[] = [];
  for (const id of ended.missed.slice(0, MISSED_LISTED)) {
    const asked = await loadAsked(ctx, id);
    if (asked) listed.push(asked);
  }
  return summaryScreen(ended, listed, ctx.today, await nextDayOf(ctx, ended));
}

async function nextScreen(ctx: Context, session: Session): Promise<Screen | undefined> {
  if (modeOf(session).flow === 'pairs') {
    const board = await boardToShow(ctx, session);
    return board && showBoard(ctx, session, board);
  }
  const asked = await cardToShow(ctx, session);
  return asked && showCard(ctx, session, asked);
}

/** The session as it now stands, or its summary if no card is left. */
export async function present(ctx: Context, session: Session, news: Feedback = {}): Promise<Screen> {
  const next = await nextScreen(ctx, session);
  const screen = next ?? (await finish(ctx, session));
  if (next && news.buttons) screen.buttons = [...(next.buttons ?? []), ...news.buttons].slice(0, MAX_ROWS);
  if (news.notice) screen.text = paragraphs(news.notice, screen.text);
  if (news.verdict) screen.verdict = news.verdict;
  return screen;
}

/** Draws a card that is already at hand. */
export async function presentCard(ctx: Context, session: Session, asked: StudyCard): Promise<Screen> {
  const { optionsFor = asked.note.modified } = session.progress.turn;
  return optionsFor === asked.note.modified ? showCard(ctx, session, asked) : present(ctx, session);
}
