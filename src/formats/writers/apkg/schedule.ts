import type { Day, Progress } from '../../../lib/notes/progress.ts';
import { CardType, Queue, ReviewType } from '../../anki/schedule.ts';

const DEFAULT_FACTOR = 2500;

export type ReviewRow = Record<'id' | 'cid' | 'ease' | 'ivl' | 'lastIvl' | 'factor' | 'time' | 'type', number>;

/** The scheduling columns of a card. A new card's `due` is its `position`. */
export function cardState(progress: Progress | undefined, position: number, firstDay: Day): Record<string, unknown> {
  if (progress?.due === undefined) {
    const queue = progress?.suspended ? Queue.suspended : Queue.new;
    return { type: CardType.new, queue, due: position, ivl: 0, factor: 0, reps: 0, lapses: 0, left: 0, data: '{}' };
  }
  const { stability, difficulty, lastReview, history = [] } = progress;
  const ivl = Math.round(progress.interval ?? stability ?? 1);
  const learning = ivl < 1;
  const queue = learning ? Queue.dayLearning : Queue.review;
  return {
    type: learning ? CardType.learning : CardType.review,
    queue: progress.suspended ? Queue.suspended : queue,
    due: progress.due - firstDay,
    ivl,
    factor: factorOf(progress),
    reps: progress.reps ?? history.length,
    lapses: progress.lapses ?? 0,
    left: learning ? 1 : 0,
    data: JSON.stringify({ s: stability, d: difficulty, lrt: lastReview && Math.floor(lastReview / 1000) }),
  };
}

export function reviewRows(progress: Progress, cid: number): ReviewRow[] {
  let lastIvl = 0;
  let type: number = ReviewType.learn;
  return (progress.history ?? []).map(({ at, rating, durationMs, interval = 0 }) => {
    const ivl = Math.round(interval);
    const row = { id: at, cid, ease: rating, ivl, lastIvl, factor: factorOf(progress), time: durationMs, type };
    if (ivl >= 1) type = ReviewType.review;
    else if (type === ReviewType.review) type = ReviewType.relearn;
    lastIvl = ivl;
    return row;
  });
}

/** A review's time is its id, so those of the same millisecond move apart. */
export function withDistinctIds(reviews: ReviewRow[]): ReviewRow[] {
  let last = 0;
  for (const review of reviews.sort((a, b) => a.id - b.id)) {
    review.id = Math.max(Math.round(review.id), last + 1);
    last = review.id;
  }
  return reviews;
}

function factorOf({ ease }: Progress): number {
  return ease === undefined ? DEFAULT_FACTOR : Math.round(ease * 1000);
}
