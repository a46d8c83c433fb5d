import { type Collection, newId } from '../../collection/collection.ts';
import { Rating } from '../../lib/notes/rating.ts';
import { encodeText } from '../../protocol/phrase.ts';
import { deleteSession, missesOfSession } from '../../store/queries/study.ts';
import { upsertRows } from '../../store/rows.ts';
import { modeOf } from '../modes/index.ts';
import type { Cards } from '../modes/mode.ts';
import { logAnswer, unlogAnswer } from './grade.ts';
import { countTime, showingCard } from './moves.ts';
import { cardsLeft, drawParts, dropQueue, remainingCards, stillActive, storeQueue, WINDOW } from './queue.ts';
import type { Session } from './state.ts';

export type Opening = Pick<Session, 'mode' | 'title' | 'deck' | 'tag' | 'picked' | 'from' | 'exams'>;

/** What is kept of a session after its end, for retrying its misses and taking back its last answer. */
export interface Ended {
  session: Session;
  missed: number[];
  /** The cards that it did not get to. */
  left: number;
}

/** `place` is the card that a loop starts at. */
export async function openSession(
  collection: Collection,
  opening: Opening,
  cards: Cards,
  place?: number,
): Promise<Session> {
  const { now, account } = collection;
  const counts = { taken: 0, done: 0, attempts: 0, correct: 0, spentMs: 0 };
  const session: Session = {
    ...opening,
    id: newId(collection),
    startedAt: now,
    size: sizeOf(cards),
    revision: account.revision,
    progress: { ahead: [], owed: {}, ...counts, since: now, turn: {} },
  };
  const loops = modeOf(session).flow === 'loop';
  const cardIds = await startQueue(collection, session, cards, place);
  const first = loops ? Math.max(0, cardIds.indexOf(place ?? 0)) : 0;
  session.progress.ahead = cardIds.slice(first, first + (loops ? 1 : WINDOW));
  session.progress.taken = first + session.progress.ahead.length;
  return session;
}

export const sizeOf = (cards: Cards): number => (Array.isArray(cards) ? cards.length : cards.size);

/** Gives the queue from its start, at least as far as `place`. A short one is all in hand, and is not stored. */
async function startQueue(collection: Collection, session: Session, cards: Cards, place?: number): Promise<number[]> {
  if (!Array.isArray(cards)) {
    session.drawing = { draw: cards, parts: 0 };
    return drawParts(collection, session, (_, ids) => place === undefined || ids.includes(place));
  }
  if (modeOf(session).flow === 'loop' || cards.length > WINDOW) await storeQueue(collection, session, cards);
  return cards;
}

/** A wrong attempt that still waits for Yes or No stands as it was marked. */
export async function logWaitingMiss(collection: Collection, session: Session): Promise<void> {
  const { verdict, logged, attempt } = session.progress.turn;
  const asked = verdict === 'wrong' && !logged ? await showingCard(collection, session) : undefined;
  if (asked) await logAnswer(collection, session, asked.card, { rating: Rating.Again, typed: attempt });
}

export async function closeSession(collection: Collection, session: Session): Promise<Ended> {
  const { tx, now } = collection;
  const account = collection.account.id;
  const { id, mode, deck = null, startedAt, progress } = session;
  const loops = modeOf(session).flow === 'loop';
  // A session that was left open ended when it was last used, and not when it was found.
  const lastActive = progress.since;
  await logWaitingMiss(collection, session);
  const endedAt = lastActive + Math.min(now - lastActive, countTime(progress, now));
  const { attempts, correct } = progress;
  const onBoard = progress.round?.questions.filter(Boolean) ?? [];
  const misses = attempts > correct ? await missesOfSession(tx, { account, session: id, since: startedAt }) : [];
  const unasked = session.picked ? [...onBoard, ...(await remainingCards(collection, session))] : [];
  const missed = await stillActive(collection, [...new Set([...misses.map(({ card }) => card), ...unasked])]);
  if (attempts > 0) {
    const title = encodeText(session.title);
    await upsertRows(tx, 'sessions', [{ account, id, mode, title, deck, startedAt, endedAt, attempts, correct }]);
  }
  // Taking back the last answer reopens the session, and one that was stopped early then needs the rest of its cards.
  if (attempts === 0 || (!loops && cardsLeft(session) === 0)) await dropQueue(collection, session);
  return { session, missed, left: loops ? 0 : cardsLeft(session) + onBoard.length - (progress.turn.logged ? 1 : 0) };
}

/** Takes back the last answer of a session that has ended, which then goes on. False if there is none. */
export async function reopenSession(collection: Collection, session: Session): Promise<boolean> {
  const { last } = session.progress;
  if (!last || 'step' in last) return false;
  await unlogAnswer(collection, session, last);
  await deleteSession(collection.tx, { account: collection.account.id, session: session.id });
  return true;
}
