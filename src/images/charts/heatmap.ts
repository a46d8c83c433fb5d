import type { Day } from '../../lib/notes/progress.ts';
import { shortMonth, shortWeekday, toCalendar, weekdayOf } from '../../lib/time/calendar.ts';
import { counted } from '../../protocol/words.ts';
import { WIDTH } from '../png.ts';
import type { Palette } from '../theme.ts';
import { BAND_WEEKS, type Heatmap } from './chart.ts';
import { type Drawing, heading, label, MARGIN, rectangle } from './frame.ts';

const TOP = 116;
const LEFT = 88;
const CELL = (WIDTH - MARGIN - LEFT) / BAND_WEEKS;
const GAP = 3;
const MONTH_ROW = 34;
const BAND_HEIGHT = MONTH_ROW + 7 * CELL + 14;
const BAND_DAYS = BAND_WEEKS * 7;

export function heatmap({ today, answers, streak, bestStreak }: Heatmap, palette: Palette): Drawing {
  const answersOn = (day: Day): number => answers[answers.length - 1 - (today - day)] ?? 0;
  // Shades follow a busy day rather than the busiest, so that one night of cramming does not wash out the rest.
  const active = answers.filter((count) => count > 0).sort((a, b) => a - b);
  const busy = active[Math.floor(active.length * 0.9)] ?? 1;
  const shadeOn = (day: Day): string => palette.heat[Math.min(4, Math.ceil((4 * answersOn(day)) / busy))] ?? '';

  const lastBand = today - weekdayOf(today) + 7 - BAND_DAYS;
  const hasEarlier = Array.from({ length: BAND_DAYS }, (_, back) => answersOn(lastBand - 1 - back)).some(Boolean);
  const starts = hasEarlier ? [lastBand - BAND_DAYS, lastBand] : [lastBand];
  const bottom = TOP + starts.length * BAND_HEIGHT;
  const title = streak > 0 ? `Streak: ${counted(streak, 'day')}` : 'No streak yet';
  const summary = bestStreak > 0 ? `Your best is ${counted(bestStreak, 'day')}` : 'Answer one card today to start it';
  return {
    height: bottom + 52,
    elements: [
      ...heading(bestStreak > 0 && streak === 0 ? 'Streak: 0 days' : title, summary, palette),
      ...starts.flatMap((start, index) => band(start, today, TOP + index * BAND_HEIGHT, shadeOn, palette)),
      ...legend(bottom + 4, palette),
    ],
  };
}

function band(start: Day, today: Day, top: number, shadeOn: (day: Day) => string, palette: Palette): string[] {
  const yOf = (weekday: number): number => top + MONTH_ROW + weekday * CELL;
  const elements = [0, 2, 4, 6].map((weekday) =>
    label(shortWeekday(weekday), MARGIN, yOf(weekday) + 18, { fill: palette.faint, size: 22 }),
  );
  for (let day = start; day <= Math.min(today, start + BAND_DAYS - 1); day++) {
    const x = LEFT + Math.floor((day - start) / 7) * CELL;
    const { date, month } = toCalendar(day);
    if (date === 1) elements.push(label(shortMonth(month), Math.min(x, WIDTH - 60), top + 24, { fill: palette.faint }));
    if (day === today) elements.push(rectangle(x - 2, yOf(weekdayOf(day)) - 2, CELL + 1, CELL + 1, palette.warning));
    elements.push(rectangle(x, yOf(weekdayOf(day)), CELL - GAP, CELL - GAP, shadeOn(day)));
  }
  return elements;
}

function legend(top: number, palette: Palette): string[] {
  const right = WIDTH - MARGIN - 70;
  const left = right - palette.heat.length * CELL;
  return [
    label('Fewer answers', left - 10, top + 19, { fill: palette.faint, anchor: 'end' }),
    ...palette.heat.map((shade, index) => rectangle(left + index * CELL, top, CELL - GAP, CELL - GAP, shade)),
    label('More', right + 8, top + 19, { fill: palette.faint }),
  ];
}
