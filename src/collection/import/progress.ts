import { type Day, DAY_MS, type Progress } from '../../lib/notes/progress.ts';
import { dayOf, dayStart } from '../../lib/time/days.ts';
import type { Row } from '../../store/tables.ts';
import type { Collection } from '../collection.ts';
import { NEW_CARD_DUE } from '../note-rows.ts';
import { type Memory, memoryOf, type Scheduler, schedulerFor } from '../scheduler.ts';
import type { Schedule } from '../write-notes.ts';

export type PastAnswer = Omit<Row<'reviews'>, 'account' | 'card' | 'deck'>;

const DEFAULT_EASE = 2.5;
const MIN_STABILITY = 0.1;

/** Converts the progress in a file into a card's columns and its past answers. */
export class ProgressConverter {
  readonly #collection: Collection;
  readonly #scheduler: Scheduler;
  readonly #dayBoundaries = new Map<number, { day: Day; at: number }>();

  constructor(collection: Collection) {
    this.#collection = collection;
    this.#scheduler = schedulerFor(collection.account);
  }

  answers({ history = [] }: Progress): PastAnswer[] {
    let previous: PastAnswer | undefined;
    return history.map(({ rating, durationMs, interval = 0, ...review }) => {
      const at = Math.max(review.at, (previous?.at ?? 0) + 1);
      const day = this.#dayOf(at);
      const laterKind = previous?.day === day ? 'repeat' : 'review';
      const kind = previous ? laterKind : 'new';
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
      // New answers are timed after this one, so a time in the future would make theirs wrong too.
      answeredAt: answeredAt && Math.min(answeredAt, this.#collection.now),
      mistakeAt: misses.at(-1)?.at ?? null,
    };
    if (progress.due === undefined) return record;
    const due = Math.max(progress.due, NEW_CARD_DUE + 1);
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

  /** The FSRS memory state: the file's own, or else replayed from its answers, or else estimated from interval and ease. */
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

  /** Time zone lookups are slow, so the start of the user's day is cached for each UTC date. */
  #dayOf(at: number): Day {
    const { zone } = this.#collection.account;
    const date = Math.floor(at / DAY_MS);
    let boundary = this.#dayBoundaries.get(date);
    if (!boundary) {
      const day = dayOf(date * DAY_MS, zone) + 1;
      this.#dayBoundaries.set(date, (boundary = { day, at: dayStart(day, zone) }));
    }
    return at < boundary.at ? boundary.day - 1 : boundary.day;
  }
}

/** Maps SM-2 ease onto FSRS difficulty, from 1 to 10: the default ease gives 5, and the minimum of 1.3 gives 10. */
function difficultyOf(ease = DEFAULT_EASE): number {
  return Math.min(10, Math.max(1, 5 + ((DEFAULT_EASE - ease) * 5) / 1.2));
}
