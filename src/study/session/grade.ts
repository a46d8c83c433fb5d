import type { Collection } from '../../collection/collection.ts';
import { allDecks } from '../../collection/decks.ts';
import type { Card } from '../../collection/note-rows.ts';
import { Rating } from '../../lib/notes/rating.ts';
import { recordAnswer, type Recorded, revertAnswer, type ReviewKey } from '../answer.ts';
import { examDays, type ExamDays } from '../exam/rules.ts';
import { modeOf } from '../modes/index.ts';
import { addElapsedTime, resetToQuestion } from './navigation.ts';
import type { Progress, Session } from './state.ts';

/** The exam days are cached in the session until the collection changes, which saves a query on most presses. */
export async function cachedExamDays(collection: Collection, session: Session): Promise<ExamDays> {
  const { account, today } = collection;
  if (session.revision !== account.revision) {
    session.exams = examDays(await allDecks(collection), today);
    session.revision = account.revision;
  }
  return session.exams;
}

/** Logs an answer together with the session's progress before it, so that answers can be undone one by one. */
export async function logAnswer(
  collection: Collection,
  session: Session,
  card: Card,
  { rating, typed }: { rating: Rating; typed?: string },
): Promise<Recorded> {
  const { progress } = session;
  const durationMs = addElapsedTime(progress, collection.now);
  const { schedules } = modeOf(session);
  const exams = await cachedExamDays(collection, session);
  const answer = { rating, schedules, durationMs, typed, session: session.id, exams, resume: progress };
  const recorded = await recordAnswer(collection, card, answer);
  progress.attempts++;
  if (rating !== Rating.Again) progress.correct++;
  progress.last = recorded.key;
  if (recorded.leech) session.leech = card.note;
  return recorded;
}

export async function undoLoggedAnswer(collection: Collection, session: Session, key: ReviewKey): Promise<void> {
  const progress = (await revertAnswer(collection, key)) as Progress;
  if (progress.turn.attempt !== undefined) resetToQuestion(progress);
  session.progress = { ...progress, since: collection.now };
}
