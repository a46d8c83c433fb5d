import type { Palette } from '../theme.ts';
import type { Scores } from './chart.ts';
import {
  axisLabel,
  dateLabel,
  type Drawing,
  emptyChart,
  heading,
  HEIGHT,
  label,
  PLOT,
  rectangle,
  valueAxis,
} from './frame.ts';

const TITLE = 'Test scores';
/** So that one or two bars are not as wide as the chart. */
const MIN_SLOTS = 5;

export function scores({ tests }: Scores, palette: Palette): Drawing {
  const last = tests.at(-1);
  if (!last) return emptyChart(TITLE, 'No tests yet', 'Your last ten scores will show here', palette);
  const { elements, yOf } = valueAxis([0, 50, 100], (tick) => `${tick}%`, palette);
  const slots = Math.max(MIN_SLOTS, tests.length);
  const slot = (PLOT.right - PLOT.left) / slots;
  tests.forEach(({ day, percent }, index) => {
    const middle = PLOT.left + (index + 0.5) * slot;
    const height = Math.max(3, PLOT.bottom - yOf(percent));
    const top = PLOT.bottom - height;
    elements.push(
      rectangle(middle - slot * 0.38, top, slot * 0.76, height, palette.accent),
      label(String(percent), middle, top - 8, { fill: palette.ink, anchor: 'middle', bold: true }),
    );
    const hasRoom = slots === MIN_SLOTS || (tests.length - 1 - index) % 2 === 0;
    if (hasRoom) elements.push(axisLabel(dateLabel(day), middle, palette));
  });
  const average = Math.round(tests.reduce((sum, { percent }) => sum + percent, 0) / tests.length);
  const summary = `Latest ${last.percent}%${tests.length > 1 ? `, average of the last ${tests.length}: ${average}%` : ''}`;
  return { elements: [...heading(TITLE, summary, palette), ...elements], height: HEIGHT };
}
