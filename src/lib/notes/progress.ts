import type { Rating } from './rating.ts';

/** A calendar date as days since 1970-01-01. For a user, the date changes at 04:00 in their time zone. */
export type Day = number;

export const DAY_MS = 86_400_000;

/** A card's schedule in an imported or exported file. Fields that a file lacks are estimated on import. */
export interface Progress {
  /** Which card of the note: see `ordinals`. */
  ord: number;
  /** Absent for a card that was never studied. */
  due?: Day;
  /** Days. */
  interval?: number;
  /** SM-2's ease, such as 2.5. */
  ease?: number;
  /** FSRS's memory state. */
  stability?: number;
  difficulty?: number;
  /** Milliseconds since 1970. */
  lastReview?: number;
  reps?: number;
  lapses?: number;
  /** Answers in all, and right ones, where a file counts them without listing them. */
  attempts?: number;
  correct?: number;
  lastRating?: Rating;
  suspended?: boolean;
  /** Oldest first. */
  history?: PastReview[];
}

export interface PastReview {
  /** Milliseconds since 1970. */
  at: number;
  rating: Rating;
  durationMs: number;
  /** The interval that it gave, in days. */
  interval?: number;
}
