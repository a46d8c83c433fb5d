import { type Collection, newId } from '../../collection/collection.ts';
import { Rating } from '../../lib/notes/rating.ts';
import { encodeText } from '../../protocol/phrase.ts';
import { deleteSession, missesOfSession } from '../../store/queries/study.ts';
import { upsertRows } from '../../store/rows.ts';
import { modeOf } from '../modes/index.ts';
import type { CardOrder } from '../modes/mode.ts';
import { logAnswer, undoLoggedAnswer } from './grade.ts';
import { addElapsedTime, currentCard } from './navigation.ts';
import { BUFFER_SIZE, cardsLeft, dropQueue, filterActive, generateParts, remainingCards, storeQueue } from './queue.ts';
import type { Session } from './state.ts';

export type SessionOptions = Pick<Session, 'mode' | 'title' | 'deck' | 'tag' | 'picked' | 'from' | 'exams'>;

/** What is kept of a session after its end, for retrying its misses and taking back its last answer. */
export interface EndedSession {
  session: Session;
  missed: number[];
  /** How many cards were not reached. */
  left: number;
}

/** `place` is the id of the card at which a looping mode starts. */
export async function openSession(
  collection: Collection,
  options: SessionOptions,
  cards: CardOrder,
  place?: number,
): Promise<Session> {
  const { now, account } = collection;
  const counts = { taken: 0, done: 0, attempts: 0, correct: 0, spentMs: 0 };
  const session: Session = {
    ...options,
    id: newId(collection),
    startedAt: now,
    size: sizeOf(cards),
    revision: account.revision,
    progress: { ahead: [], owed: {}, ...counts, since: now, turn: {} },
  };
  const loops = modeOf(session).flow === 'loop';
  const cardIds = await startQueue(collection, session, cards, place);
  const first = loops ? Math.max(0, cardIds.indexOf(place ?? 0)) : 0;
  session.progress.ahead = cardIds.slice(first, first + (loops ? 1 : BUFFER_SIZE));
  session.progress.taken = first + session.progress.ahead.length;
  return session;
}

export const sizeOf = (cards: CardOrder): number => (Array.isArray(cards) ? cards.length : cards.size);

/** Returns the queue from its start, at least up to `place`. A queue that fits in the buffer is not stored. */
async function startQueue(
  collection: Collection,
  session: Session,
  cards: CardOrder,
  place?: number,
): Promise<number[]> {
  if (!Array.isArray(cards)) {
    session.drawing = { draw: cards, parts: 0 };
    return generateParts(collection, session, (_, ids) => place === undefined || ids.includes(place));
  }
  if (modeOf(session).flow === 'loop' || cards.length > BUFFER_SIZE) await storeQueue(collection, session, cards);
  return cards;
}

/** Logs a wrong attempt that the student has not yet graded as a miss. */
export async function logPendingMiss(collection: Collection, session: Session): Promise<void> {
  const { verdict, logged, attempt } = session.progress.turn;
  const studyCard = verdict === 'wrong' && !logged ? await currentCard(collection, session) : undefined;
  if (studyCard) await logAnswer(collection, session, studyCard.card, { rating: Rating.Again, typed: attempt });
}

export async function closeSession(collection: Collection, session: Session): Promise<EndedSession> {
  const { tx, now } = collection;
  const account = collection.account.id;
  const { id, mode, deck = null, startedAt, progress } = session;
  const loops = modeOf(session).flow === 'loop';
  // An abandoned session is dated by its last activity, not by when it is closed.
  const lastActive = progress.since;
  await logPendingMiss(collection, session);
  const endedAt = lastActive + Math.min(now - lastActive, addElapsedTime(progress, now));
  const { attempts, correct } = progress;
  const onBoard = progress.round?.questions.filter(Boolean) ?? [];
  const misses = attempts > correct ? await missesOfSession(tx, { account, session: id, since: startedAt }) : [];
  const unasked = session.picked ? [...onBoard, ...(await remainingCards(collection, session))] : [];
  const missed = await filterActive(collection, [...new Set([...misses.map(({ card }) => card), ...unasked])]);
  if (attempts > 0) {
    const title = encodeText(session.title);
    await upsertRows(tx, 'sessions', [{ account, id, mode, title, deck, startedAt, endedAt, attempts, correct }]);
  }
  // Keep the queue of a session that was stopped early, since undoing its last answer reopens it.
  if (attempts === 0 || (!loops && cardsLeft(session) === 0)) await dropQueue(collection, session);
  return { session, missed, left: loops ? 0 : cardsLeft(session) + onBoard.length - (progress.turn.logged ? 1 : 0) };
}

/** Undoes the last answer of an ended session so that it can continue. Returns false if there is none. */
export async function reopenSession(collection: Collection, session: Session): Promise<boolean> {
  const { last } = session.progress;
  if (!last || 'step' in last) return false;
  await undoLoggedAnswer(collection, session, last);
  await deleteSession(collection.tx, { account: collection.account.id, session: session.id });
  return true;
}
