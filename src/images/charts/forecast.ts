import { formatNumber, type Localizable, t } from '../../protocol/phrase.ts';
import type { Palette } from '../theme.ts';
import type { Forecast } from './chart.ts';
import {
  axisLabel,
  dateLabel,
  emptyChart,
  heading,
  HEIGHT,
  type Layout,
  MIN_BAR_HEIGHT,
  PLOT,
  rectangle,
  valueAxis,
} from './frame.ts';

const TITLE = t('chart-forecast-title');
const MAX_STEPS = 4;
/** From here on, a count in full is too wide for the axis. */
const MIN_COMPACT_COUNT = 10_000;

/** Ticks from 0 to at least `most`, in round steps. */
function ticksUpTo(most: number): number[] {
  const magnitude = 10 ** Math.max(0, Math.floor(Math.log10(most / MAX_STEPS)));
  const step = ([1, 2, 5].find((size) => size * magnitude * MAX_STEPS >= most) ?? 10) * magnitude;
  return Array.from({ length: Math.ceil(most / step) + 1 }, (_, index) => index * step);
}

const shortCount = (count: number): Localizable =>
  count >= MIN_COMPACT_COUNT ? t('chart-forecast-thousands', { thousands: count / 1000 }) : formatNumber(count);

export function forecast({ today, due }: Forecast, palette: Palette): Layout {
  const total = due.reduce((sum, count) => sum + count, 0);
  if (total === 0)
    return emptyChart(TITLE, t('chart-forecast-empty', { days: due.length }), t('chart-forecast-advice'), palette);
  const { elements, yOf } = valueAxis(ticksUpTo(Math.max(...due)), shortCount, palette);
  const slot = (PLOT.right - PLOT.left) / due.length;
  due.forEach((count, ahead) => {
    const x = PLOT.left + ahead * slot;
    const height = Math.max(MIN_BAR_HEIGHT, PLOT.bottom - yOf(count));
    if (count > 0)
      elements.push(
        rectangle(x + 2, PLOT.bottom - height, slot - 4, height, ahead === 0 ? palette.warning : palette.accent),
      );
    if (ahead % 7 === 0)
      elements.push(
        axisLabel(ahead === 0 ? t('chart-forecast-today') : dateLabel(today + ahead), x + slot / 2, palette),
      );
  });
  const summary = t('chart-forecast-summary', { today: due[0] ?? 0, total, days: due.length });
  return { elements: [...heading(TITLE, summary, palette), ...elements], height: HEIGHT };
}
