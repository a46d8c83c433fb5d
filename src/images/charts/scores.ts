import { formatNumber, t } from '../../protocol/phrase.ts';
import type { Palette } from '../theme.ts';
import type { Scores } from './chart.ts';
import {
  axisLabel,
  dateLabel,
  emptyChart,
  heading,
  HEIGHT,
  type Layout,
  MIN_BAR_HEIGHT,
  percentLabel,
  PLOT,
  rectangle,
  valueAxis,
} from './frame.ts';
import { label } from './label.ts';

const TITLE = t('chart-scores-title');
/** So that one or two bars are not as wide as the chart. */
const MIN_SLOTS = 5;
/** As a share of the bar's slot. */
const BAR_WIDTH = 0.76;

export function scores({ tests }: Scores, palette: Palette): Layout {
  const last = tests.at(-1);
  if (!last) return emptyChart(TITLE, t('chart-scores-empty'), t('chart-scores-advice'), palette);
  const { elements, yOf } = valueAxis([0, 50, 100], percentLabel, palette);
  const slots = Math.max(MIN_SLOTS, tests.length);
  const slot = (PLOT.right - PLOT.left) / slots;
  tests.forEach(({ day, percent }, index) => {
    const middle = PLOT.left + (index + 0.5) * slot;
    const height = Math.max(MIN_BAR_HEIGHT, PLOT.bottom - yOf(percent));
    const top = PLOT.bottom - height;
    elements.push(
      rectangle(middle - (slot * BAR_WIDTH) / 2, top, slot * BAR_WIDTH, height, palette.accent),
      label(formatNumber(percent), middle, top - 8, { fill: palette.foreground, anchor: 'middle', bold: true }),
    );
    const hasRoom = slots === MIN_SLOTS || (tests.length - 1 - index) % 2 === 0;
    if (hasRoom) elements.push(axisLabel(dateLabel(day), middle, palette));
  });
  const average = Math.round(tests.reduce((sum, { percent }) => sum + percent, 0) / tests.length);
  const latest = percentLabel(last.percent);
  const summary =
    tests.length > 1
      ? t('chart-scores-average', { latest, count: tests.length, average: percentLabel(average) })
      : t('chart-scores-latest', { latest });
  return { elements: [...heading(TITLE, summary, palette), ...elements], height: HEIGHT };
}
