import { type Day, DAY_MS } from '../../lib/notes/progress.ts';
import { formatDate, type Localizable, t } from '../../protocol/phrase.ts';
import type { Palette } from '../theme.ts';
import type { Period, Retention } from './chart.ts';
import {
  axisLabel,
  dateLabel,
  emptyChart,
  heading,
  HEIGHT,
  horizontalLine,
  type Layout,
  percentLabel,
  PLOT,
  valueAxis,
} from './frame.ts';
import { label } from './label.ts';

const TITLE = t('chart-retention-title');
/** Space between the sides of the plot and its first and last points. */
const INSET = 24;

const percentOf = ({ recalled, reviews }: Pick<Period, 'recalled' | 'reviews'>): number => (100 * recalled) / reviews;

const monthLabel = (day: Day): Localizable => formatDate(day * DAY_MS, { month: 'short', year: 'numeric' });

export function retention({ periods, periodDays, target }: Retention, palette: Palette): Layout {
  const [first, last] = [periods[0], periods.at(-1)];
  if (!first || !last) return emptyChart(TITLE, t('chart-retention-empty'), t('chart-retention-advice'), palette);
  const goal = Math.round(target * 100);
  const lowest = Math.min(goal - 1, ...periods.map(percentOf));
  // The axis runs down from 100% in four steps, the smallest that reach the lowest point.
  const step = [5, 10, 15].find((size) => 100 - 4 * size <= lowest) ?? 25;
  const { elements, yOf } = valueAxis(
    [4, 3, 2, 1, 0].map((down) => 100 - down * step),
    percentLabel,
    palette,
  );

  const span = last.day - first.day;
  const xOf = (day: Day): number =>
    PLOT.left + INSET + (span === 0 ? 0.5 : (day - first.day) / span) * (PLOT.right - PLOT.left - 2 * INSET);
  const points = periods.map((period) => [xOf(period.day), yOf(percentOf(period))]);
  const labelled = new Set([first.day, first.day + Math.round(span / 2), last.day]);
  const reviews = periods.reduce((sum, period) => sum + period.reviews, 0);
  const recalled = periods.reduce((sum, period) => sum + period.recalled, 0);
  return {
    height: HEIGHT,
    elements: [
      ...heading(
        TITLE,
        t('chart-retention-summary', { percent: percentLabel(percentOf({ recalled, reviews })), reviews }),
        palette,
      ),
      label(['- - ', t('chart-retention-goal', { percent: percentLabel(goal) })], PLOT.right, 94, {
        fill: palette.warning,
        size: 26,
        anchor: 'end',
      }),
      ...elements,
      horizontalLine(yOf(goal), palette.warning, true),
      `<polyline points="${points.join(' ')}" fill="none" stroke="${palette.accent}" stroke-width="4" stroke-linejoin="round"/>`,
      ...points.map(([x, y]) => `<circle cx="${x}" cy="${y}" r="6" fill="${palette.accent}"/>`),
      ...[...labelled].map((day) => axisLabel(periodDays > 7 ? monthLabel(day) : dateLabel(day), xOf(day), palette)),
    ],
  };
}
