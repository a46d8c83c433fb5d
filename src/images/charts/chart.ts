import type { Day } from '../../lib/notes/progress.ts';

/** The data of a chart. It holds no text of the user's, since the font lacks many scripts. */
export type Chart = Heatmap | Forecast | Retention | Scores;

export interface Heatmap {
  kind: 'heatmap';
  today: Day;
  /** The answers on each day, ending with today. */
  answers: number[];
  streak: number;
  bestStreak: number;
}

export interface Forecast {
  kind: 'forecast';
  today: Day;
  /** The reviews due on each day from today, which includes the overdue. */
  due: number[];
}

export interface Retention {
  kind: 'retention';
  /** Oldest first. Those without reviews are left out. */
  periods: Period[];
  periodDays: number;
  /** From 0 to 1. */
  target: number;
}

export interface Period {
  /** Its last day. */
  day: Day;
  reviews: number;
  recalled: number;
}

export interface Scores {
  kind: 'scores';
  /** Oldest first. */
  tests: { day: Day; percent: number }[];
}

/** The heatmap shows up to two bands of this many weeks. */
export const BAND_WEEKS = 26;
