import type { Collection } from '../../collection/collection.ts';
import { allDecks } from '../../collection/decks.ts';
import type { Card } from '../../collection/note-rows.ts';
import { Rating } from '../../lib/notes/rating.ts';
import { recordAnswer, type Recorded, type ReviewKey, takeBackAnswer } from '../answer.ts';
import { examDays, type ExamDays } from '../exam/rules.ts';
import { modeOf } from '../modes/index.ts';
import { askAgain, countTime } from './moves.ts';
import type { Progress, Session } from './state.ts';

/** Read again only when the collection has changed, which spares every other press a query. */
export async function examsOf(collection: Collection, session: Session): Promise<ExamDays> {
  const { account, today } = collection;
  if (session.revision !== account.revision) {
    session.exams = examDays(await allDecks(collection), today);
    session.revision = account.revision;
  }
  return session.exams;
}

/** Stores an answer together with the session as it stood, so that any number of answers can be taken back in turn. */
export async function logAnswer(
  collection: Collection,
  session: Session,
  card: Card,
  { rating, typed }: { rating: Rating; typed?: string },
): Promise<Recorded> {
  const { progress } = session;
  const durationMs = countTime(progress, collection.now);
  const { schedules } = modeOf(session);
  const exams = await examsOf(collection, session);
  const answer = { rating, schedules, durationMs, typed, session: session.id, exams, resume: progress };
  const recorded = await recordAnswer(collection, card, answer);
  progress.attempts++;
  if (rating !== Rating.Again) progress.correct++;
  progress.last = recorded.key;
  if (recorded.leech) session.leech = card.note;
  return recorded;
}

export async function unlogAnswer(collection: Collection, session: Session, key: ReviewKey): Promise<void> {
  const progress = (await takeBackAnswer(collection, key)) as Progress;
  if (progress.turn.attempt !== undefined) askAgain(progress);
  session.progress = { ...progress, since: collection.now };
}
