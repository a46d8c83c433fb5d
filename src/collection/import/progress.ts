import { type Day, DAY_MS, type Progress } from '../../lib/notes/progress.ts';
import { dayOf, dayStart } from '../../lib/time/days.ts';
import type { Row } from '../../store/tables.ts';
import type { Collection } from '../collection.ts';
import { NEW } from '../note-rows.ts';
import { type Memory, memoryOf, type Scheduler, schedulerFor } from '../scheduler.ts';
import type { Schedule } from '../write-notes.ts';

export type PastAnswer = Omit<Row<'reviews'>, 'account' | 'card' | 'deck'>;

const USUAL_EASE = 2.5;
const MIN_STABILITY = 0.1;

/** Turns a schedule as a file has it into a card's columns and its answers. */
export class ProgressReader {
  readonly #collection: Collection;
  readonly #scheduler: Scheduler;
  readonly #turns = new Map<number, { day: Day; at: number }>();

  constructor(collection: Collection) {
    this.#collection = collection;
    this.#scheduler = schedulerFor(collection.account);
  }

  answers({ history = [] }: Progress): PastAnswer[] {
    let previous: PastAnswer | undefined;
    return history.map(({ rating, durationMs, interval = 0, ...review }) => {
      const at = Math.max(review.at, (previous?.at ?? 0) + 1);
      const day = this.#dayOf(at);
      const later = previous?.day === day ? 'repeat' : 'review';
      const kind = previous ? later : 'new';
      previous = { at, day, rating, kind, durationMs, interval: Math.round(interval), session: null, before: null };
      return previous;
    });
  }

  schedule(progress: Progress): Schedule {
    const answers = this.answers(progress);
    const last = answers.at(-1);
    const misses = answers.filter(({ rating }) => rating === 1);
    const attempts = progress.attempts ?? answers.length;
    const scheduledAt = last?.at ?? progress.lastReview;
    const answeredAt = Math.max(last?.at ?? 0, progress.lastReview ?? 0) || null;
    const record: Schedule = {
      suspended: Number(progress.suspended === true),
      attempts,
      correct: Math.min(attempts, progress.correct ?? answers.length - misses.length),
      lastRating: progress.lastRating ?? last?.rating ?? null,
      // A later time would push every answer given here into the future with it.
      answeredAt: answeredAt && Math.min(answeredAt, this.#collection.now),
      mistakeAt: misses.at(-1)?.at ?? null,
    };
    if (progress.due === undefined) return record;
    const due = Math.max(progress.due, NEW + 1);
    const memory = this.#memory(progress, answers);
    if (!memory) return { ...record, due };
    const lastDay = scheduledAt ? this.#dayOf(scheduledAt) : due - Math.round(progress.interval ?? memory.stability);
    return {
      ...record,
      ...memory,
      due,
      lastDay: Math.min(lastDay, this.#collection.today),
      reps: Math.max(1, progress.reps ?? answers.length),
      lapses: progress.lapses ?? misses.filter(({ kind }) => kind === 'review').length,
    };
  }

  /** As the file has it, else from replaying the answers, else from the interval and the ease. */
  #memory({ stability, difficulty, interval, ease }: Progress, answers: PastAnswer[]): Memory | undefined {
    if (stability !== undefined) return memoryOf({ stability, difficulty: difficulty ?? difficultyOf(ease) });
    let memory: Memory | undefined;
    answers.forEach(({ day, rating }, index) => {
      memory = this.#scheduler.next(memory, day - (answers[index - 1]?.day ?? day), rating);
    });
    if (memory || interval === undefined) return memory;
    // Other schedulers aim at about 90% recall, which is where stability is measured.
    return { stability: Math.max(MIN_STABILITY, interval), difficulty: difficultyOf(ease) };
  }

  /** Asking a time zone is slow, so it is asked once for each date that the answers fall on. */
  #dayOf(at: number): Day {
    const { zone } = this.#collection.account;
    const date = Math.floor(at / DAY_MS);
    let turn = this.#turns.get(date);
    if (!turn) {
      const day = dayOf(date * DAY_MS, zone) + 1;
      this.#turns.set(date, (turn = { day, at: dayStart(day, zone) }));
    }
    return at < turn.at ? turn.day - 1 : turn.day;
  }
}

/** SM-2's usual ease is a middling card, and its floor of 1.3 the hardest. */
function difficultyOf(ease = USUAL_EASE): number {
  return Math.min(10, Math.max(1, 5 + ((USUAL_EASE - ease) * 5) / 1.2));
}
