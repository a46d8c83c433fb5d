import { type Day, DAY_MS } from '../../lib/notes/progress.ts';
import { toCalendar, weekdayOf } from '../../lib/time/calendar.ts';
import { formatDate, t } from '../../protocol/phrase.ts';
import { WIDTH } from '../png.ts';
import type { Palette } from '../theme.ts';
import { BAND_WEEKS, type Heatmap } from './chart.ts';
import { type ChartElement, heading, type Layout, MARGIN, rectangle } from './frame.ts';
import { label } from './label.ts';

const TOP = 116;
const LEFT = 88;
const CELL = (WIDTH - MARGIN - LEFT) / BAND_WEEKS;
const GAP = 3;
const MONTH_ROW = 34;
const BAND_HEIGHT = MONTH_ROW + 7 * CELL + 14;
const BAND_DAYS = BAND_WEEKS * 7;
/** Keeps a month's name from running off the right edge. */
const MAX_MONTH_X = WIDTH - 66;
/** Monday, Wednesday, Friday and Sunday. */
const LABELLED_WEEKDAYS = [0, 2, 4, 6];
/** The darkest shade is scaled to this percentile of the days studied, so that one outlier does not fade the rest. */
const BUSY_PERCENTILE = 0.9;

export function heatmap({ today, answers, streak, bestStreak }: Heatmap, palette: Palette): Layout {
  const answersOn = (day: Day): number => answers[answers.length - 1 - (today - day)] ?? 0;
  const active = answers.filter((count) => count > 0).sort((a, b) => a - b);
  const busy = active[Math.floor(active.length * BUSY_PERCENTILE)] ?? 1;
  const shadeOn = (day: Day): string => palette.heat[Math.min(4, Math.ceil((4 * answersOn(day)) / busy))] ?? '';

  const lastBand = today - weekdayOf(today) + 7 - BAND_DAYS;
  const hasEarlier = Array.from({ length: BAND_DAYS }, (_, back) => answersOn(lastBand - 1 - back)).some(Boolean);
  const starts = hasEarlier ? [lastBand - BAND_DAYS, lastBand] : [lastBand];
  const bottom = TOP + starts.length * BAND_HEIGHT;
  const hasStudied = bestStreak > 0;
  const title = hasStudied ? t('chart-streak', { days: streak }) : t('chart-streak-empty');
  const summary = hasStudied ? t('chart-streak-best', { days: bestStreak }) : t('chart-streak-advice');
  return {
    height: bottom + 52,
    elements: [
      ...heading(title, summary, palette),
      ...starts.flatMap((start, index) => band(start, today, TOP + index * BAND_HEIGHT, shadeOn, palette)),
      ...legend(bottom + 4, palette),
    ],
  };
}

/** Half a year from the Monday `start`: a column for each week and a row for each weekday. */
function band(start: Day, today: Day, top: number, shadeOn: (day: Day) => string, palette: Palette): ChartElement[] {
  const yOf = (weekday: number): number => top + MONTH_ROW + weekday * CELL;
  const elements: ChartElement[] = LABELLED_WEEKDAYS.map((weekday) =>
    label(formatDate((start + weekday) * DAY_MS, { weekday: 'short' }), MARGIN, yOf(weekday) + 18, {
      fill: palette.muted,
      size: 22,
    }),
  );
  for (let day = start; day <= Math.min(today, start + BAND_DAYS - 1); day++) {
    const x = LEFT + Math.floor((day - start) / 7) * CELL;
    if (toCalendar(day).date === 1) {
      const month = formatDate(day * DAY_MS, { month: 'short' });
      elements.push(label(month, Math.min(x, MAX_MONTH_X), top + 24, { fill: palette.muted }));
    }
    if (day === today) elements.push(rectangle(x - 2, yOf(weekdayOf(day)) - 2, CELL + 1, CELL + 1, palette.warning));
    elements.push(rectangle(x, yOf(weekdayOf(day)), CELL - GAP, CELL - GAP, shadeOn(day)));
  }
  return elements;
}

function legend(top: number, palette: Palette): ChartElement[] {
  const right = WIDTH - MARGIN - 70;
  const left = right - palette.heat.length * CELL;
  return [
    label(t('chart-legend-fewer'), left - 10, top + 19, { fill: palette.muted, anchor: 'end' }),
    ...palette.heat.map((shade, index) => rectangle(left + index * CELL, top, CELL - GAP, CELL - GAP, shade)),
    label(t('chart-legend-more'), right + 8, top + 19, { fill: palette.muted }),
  ];
}
