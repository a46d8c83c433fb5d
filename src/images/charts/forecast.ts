import { formatNumber } from '../../protocol/words.ts';
import type { Palette } from '../theme.ts';
import type { Forecast } from './chart.ts';
import {
  axisLabel,
  dateLabel,
  type Drawing,
  emptyChart,
  heading,
  HEIGHT,
  PLOT,
  rectangle,
  valueAxis,
} from './frame.ts';

const TITLE = 'Reviews to come';

/** Round steps that reach `most` in four or fewer. */
function ticksUpTo(most: number): number[] {
  const magnitude = 10 ** Math.max(0, Math.floor(Math.log10(most / 4)));
  const step = ([1, 2, 5].find((size) => size * magnitude * 4 >= most) ?? 10) * magnitude;
  return Array.from({ length: Math.ceil(most / step) + 1 }, (_, index) => index * step);
}

const shortCount = (count: number): string => (count >= 10_000 ? `${count / 1000}k` : formatNumber(count));

export function forecast({ today, due }: Forecast, palette: Palette): Drawing {
  const total = due.reduce((sum, count) => sum + count, 0);
  if (total === 0)
    return emptyChart(TITLE, `None in the next ${due.length} days`, 'Cards that you study come back here', palette);
  const { elements, yOf } = valueAxis(ticksUpTo(Math.max(...due)), shortCount, palette);
  const slot = (PLOT.right - PLOT.left) / due.length;
  due.forEach((count, ahead) => {
    const x = PLOT.left + ahead * slot;
    const height = Math.max(3, PLOT.bottom - yOf(count));
    if (count > 0)
      elements.push(
        rectangle(x + 2, PLOT.bottom - height, slot - 4, height, ahead === 0 ? palette.warning : palette.accent),
      );
    if (ahead % 7 === 0)
      elements.push(axisLabel(ahead === 0 ? 'Today' : dateLabel(today + ahead), x + slot / 2, palette));
  });
  const summary = `${formatNumber(due[0] ?? 0)} today, ${formatNumber(total)} in ${due.length} days`;
  return { elements: [...heading(TITLE, summary, palette), ...elements], height: HEIGHT };
}
