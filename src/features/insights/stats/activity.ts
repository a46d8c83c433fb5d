import { BAND_WEEKS, type Heatmap, type Period, type Retention } from '../../../images/charts/chart.ts';
import type { Day } from '../../../lib/notes/progress.ts';

/** What was answered on one day. */
export interface DayTotals {
  day: Day;
  answers: number;
  durationMs: number;
  /** First answers of the day to cards studied before, and the right ones among them. They measure retention. */
  reviews: number;
  recalled: number;
}

/** The current and the longest run of consecutive days, which must be sorted. Today cannot break a streak yet. */
export function streaks(days: readonly Day[], today: Day): { streak: number; bestStreak: number } {
  let run = 0;
  let bestStreak = 0;
  let last = -Infinity;
  for (const day of days) {
    run = day === last + 1 ? run + 1 : 1;
    bestStreak = Math.max(bestStreak, run);
    last = day;
  }
  return { streak: last >= today - 1 ? run : 0, bestStreak };
}

export function heatmapOf(totals: readonly DayTotals[], today: Day): Heatmap {
  const byDay = new Map(totals.map(({ day, answers }) => [day, answers]));
  const length = 2 * BAND_WEEKS * 7;
  const answers = Array.from({ length }, (_, index) => byDay.get(today - (length - 1 - index)) ?? 0);
  return { kind: 'heatmap', today, answers, ...streaks([...byDay.keys()], today) };
}

/** More points than this run together on a phone. */
const MAX_POINTS = 40;
/** A day, a week, a month and a quarter. A history too long for these is grouped by year. */
const PERIOD_DAYS = [1, 7, 30, 91];
const YEAR_DAYS = 365;

/** Groups the sorted totals by the shortest period that fits the whole history into the chart. */
export function retentionOf(totals: readonly DayTotals[], target: number): Retention {
  const reviewed = totals.filter(({ reviews }) => reviews > 0);
  const [first = 0, last = 0] = [reviewed[0]?.day, reviewed.at(-1)?.day];
  const periodDays = PERIOD_DAYS.find((days) => (last - first) / days < MAX_POINTS) ?? YEAR_DAYS;
  const periods = new Map<Day, Period>();
  for (const { day, reviews, recalled } of reviewed) {
    const end = last - Math.floor((last - day) / periodDays) * periodDays;
    const period = periods.get(end) ?? { day: end, reviews: 0, recalled: 0 };
    period.reviews += reviews;
    period.recalled += recalled;
    periods.set(end, period);
  }
  return { kind: 'retention', periods: [...periods.values()], periodDays, target };
}
