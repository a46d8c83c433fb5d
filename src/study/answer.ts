import type { Collection } from '../collection/collection.ts';
import { allDecks } from '../collection/decks.ts';
import type { Card } from '../collection/note-rows.ts';
import { memoryOf } from '../collection/scheduler.ts';
import { Rating } from '../lib/notes/rating.ts';
import { excerpt } from '../lib/strings.ts';
import { t } from '../protocol/phrase.ts';
import { Refusal } from '../protocol/refusal.ts';
import { ANSWER_COLUMNS, deleteReview, undoDataOfReview, updateAnsweredCard } from '../store/queries/study.ts';
import { cardWithNote } from '../store/queries/study-cards.ts';
import { insertRows } from '../store/rows.ts';
import type { Value } from '../store/store.ts';
import type { Row } from '../store/tables.ts';
import { examDays, type ExamDays } from './exam/rules.ts';
import { isLeechAt, tagLeech, untagLeech } from './leech.ts';
import { answeredToday, movesSchedule, previewIntervals, type SchedulePolicy } from './preview-intervals.ts';

/** The most time counted for one answer. A student who takes longer is assumed to have been away. */
export const MAX_ANSWER_MS = 60_000;
const MISTAKE_LENGTH = 200;

export interface Answer {
  rating: Rating;
  schedules: SchedulePolicy;
  durationMs: number;
  /** What was typed or picked. It is kept if it was wrong. */
  typed?: string;
  session?: number;
  /** Looked up unless given. */
  exams?: ExamDays;
  /** State for `revertAnswer` to return. Without it the answer cannot be undone. */
  resume?: object;
}

export interface ReviewKey {
  at: number;
  card: number;
}

export interface Recorded {
  key: ReviewKey;
  /** The card as it now stands. */
  card: Card;
  /** This answer made the card a leech. */
  leech: boolean;
}

interface UndoData {
  card: Value[];
  leechStep?: number;
  resume: object;
}

function kindOf(card: Card, schedules: SchedulePolicy, today: number): Row<'reviews'>['kind'] {
  if (!movesSchedule(schedules, card, today)) return 'practice';
  if (!memoryOf(card)) return 'new';
  return answeredToday(card, today) ? 'repeat' : 'review';
}

/** Logs an answer, and moves the card's schedule if it should. */
export async function recordAnswer(collection: Collection, card: Card, answer: Answer): Promise<Recorded> {
  const { tx, account, now, today } = collection;
  const { rating, typed, resume } = answer;
  const kind = kindOf(card, answer.schedules, today);
  const at = Math.max(now, (card.answeredAt ?? 0) + 1);
  const after: Card = { ...card, attempts: card.attempts + 1, lastRating: rating, answeredAt: at };
  if (rating !== Rating.Again) after.correct++;
  else Object.assign(after, { mistakeAt: at, mistake: typed ? excerpt(typed, MISTAKE_LENGTH) : null });
  if (kind !== 'practice') {
    const exams = answer.exams ?? examDays(await allDecks(collection), today);
    const { stability, difficulty, interval } = previewIntervals(collection, card, exams[card.deck])[rating];
    Object.assign(after, { stability, difficulty, due: today + interval, lastDay: today, reps: card.reps + 1 });
    if (kind === 'review' && rating === Rating.Again) after.lapses++;
  }
  const leech = after.lapses > card.lapses && isLeechAt(after.lapses);
  // Tag first: the journal may commit as it writes, and the answer's two writes must commit together.
  const leechStep = leech ? await tagLeech(collection, card.note) : undefined;
  const before: UndoData | undefined = resume && { card: ANSWER_COLUMNS.map((name) => card[name]), leechStep, resume };
  await updateAnsweredCard(tx, after);
  await insertRows(tx, 'reviews', [
    {
      account: account.id,
      at,
      card: card.id,
      deck: card.deck,
      day: today,
      rating,
      kind,
      durationMs: Math.round(Math.min(MAX_ANSWER_MS, Math.max(0, answer.durationMs))),
      interval: Math.max(0, after.due - today),
      session: answer.session ?? null,
      before: before ? JSON.stringify(before) : null,
    },
  ]);
  return { key: { at, card: card.id }, card: after, leech };
}

/** Deletes an answer and restores its card. Returns the `resume` that it was recorded with. */
export async function revertAnswer(collection: Collection, key: ReviewKey): Promise<object> {
  const { tx } = collection;
  const account = collection.account.id;
  const [review] = await undoDataOfReview(tx, { account, ...key });
  if (!review?.before) throw new Refusal(t('study-undo-too-old'));
  const before = JSON.parse(review.before) as UndoData;
  const [found] = await cardWithNote(tx, { account, card: key.card });
  if (found) {
    if (found.card.answeredAt !== key.at) {
      throw new Refusal(t('study-undo-answered-elsewhere'));
    }
    if (before.leechStep !== undefined) await untagLeech(collection, found.card.note, before.leechStep);
    const columns = Object.fromEntries(ANSWER_COLUMNS.map((name, index) => [name, before.card[index] ?? null]));
    await updateAnsweredCard(tx, {
      ...(columns as Pick<Card, (typeof ANSWER_COLUMNS)[number]>),
      account,
      id: key.card,
    });
  }
  await deleteReview(tx, { account, ...key });
  return before.resume;
}
