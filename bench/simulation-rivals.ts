import type { Learner } from './simulation-learner.ts';

// The two ways of studying that the scheduler is set beside. In both, as in `study`, a miss is repeated until right.

export interface Course {
  cards: number;
  days: number;
  newPerDay: number;
  reviewsPerDay: number;
}

/** Gives whether the first try was right. */
function untilRight(learner: Learner, card: number, day: number): boolean {
  const first = learner.answer(card, day);
  for (let right = first; !right;) right = learner.answer(card, day);
  return first;
}

/** SM-2 with Anki's defaults: a first interval of 1 day, an ease of 2.5, and after a lapse 1 day and 0.2 less ease. */
export function studyWithSm2(learner: Learner, { cards, days, newPerDay, reviewsPerDay }: Course): void {
  const met: { card: number; due: number; interval: number; ease: number }[] = [];
  for (let day = 0; day < days; day++) {
    const due = met.filter((state) => state.due <= day).sort((a, b) => a.due - b.due);
    for (const state of due.slice(0, reviewsPerDay)) {
      const right = untilRight(learner, state.card, day);
      const late = day - state.due;
      state.interval = right ? Math.max(state.interval + 1, Math.round((state.interval + late / 2) * state.ease)) : 1;
      if (!right) state.ease = Math.max(1.3, state.ease - 0.2);
      state.due = day + state.interval;
    }
    if (due.length > reviewsPerDay) continue;
    for (let started = 0; started < newPerDay && met.length < cards; started++) {
      untilRight(learner, met.length, day);
      met.push({ card: met.length, due: day + 1, interval: 1, ease: 2.5 });
    }
  }
}

/** Round and round the deck, with a number of answers spread evenly over the days. */
export function studyInOrder(learner: Learner, { cards, days }: Course, answers: number): void {
  let next = 0;
  for (let day = 0; day < days; day++) {
    while (learner.answers < (answers * (day + 1)) / days) untilRight(learner, next++ % cards, day);
  }
}
