import { type Day, DAY_MS } from '../../lib/notes/progress.ts';
import { formatDate, formatPercent, type Localizable } from '../../protocol/phrase.ts';
import { WIDTH } from '../png.ts';
import type { Palette } from '../theme.ts';
import { type Label, label } from './label.ts';

/** SVG markup, or a label that is still to be worded. */
export type ChartElement = string | Label;

export interface Layout {
  elements: ChartElement[];
  height: number;
}

export const HEIGHT = 440;
/** So that a value near zero still shows. */
export const MIN_BAR_HEIGHT = 3;
export const MARGIN = 28;
/** Where a chart with axes draws its data. */
export const PLOT = { left: 108, right: WIDTH - MARGIN, top: 136, bottom: HEIGHT - 60 };

export function rectangle(x: number, y: number, width: number, height: number, fill: string): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="3" fill="${fill}"/>`;
}

export function horizontalLine(y: number, stroke: string, dashed = false): string {
  const dashes = dashed ? ' stroke-dasharray="10 8"' : '';
  return `<path d="M${PLOT.left} ${y}H${PLOT.right}" stroke="${stroke}" stroke-width="2"${dashes}/>`;
}

export function heading(title: Localizable, summary: Localizable, palette: Palette): Label[] {
  return [
    label(title, MARGIN, 54, { fill: palette.foreground, size: 34, bold: true }),
    label(summary, MARGIN, 94, { fill: palette.muted, size: 26 }),
  ];
}

/** A chart with nothing to show yet says what will fill it. */
export function emptyChart(title: Localizable, summary: Localizable, advice: Localizable, palette: Palette): Layout {
  const box = rectangle(MARGIN, 122, WIDTH - 2 * MARGIN, 130, palette.heat[0]);
  const note = label(advice, WIDTH / 2, 196, { fill: palette.muted, size: 26, anchor: 'middle' });
  return { elements: [...heading(title, summary, palette), box, note], height: 280 };
}

/** A scale from the first tick to the last, with a labelled line at each. */
export function valueAxis(
  ticks: number[],
  format: (tick: number) => Localizable,
  palette: Palette,
): { elements: ChartElement[]; yOf: (value: number) => number } {
  const [low = 0, high = 1] = [ticks[0], ticks.at(-1)];
  const yOf = (value: number): number => PLOT.bottom - ((value - low) / (high - low)) * (PLOT.bottom - PLOT.top);
  const elements = ticks.flatMap((tick) => [
    horizontalLine(yOf(tick), palette.grid),
    label(format(tick), PLOT.left - 10, yOf(tick) + 8, { fill: palette.muted, anchor: 'end' }),
  ]);
  return { elements, yOf };
}

/** A label under the plot. */
export const axisLabel = (text: Localizable, x: number, palette: Palette): Label =>
  label(text, x, PLOT.bottom + 36, { fill: palette.muted, anchor: 'middle', keepInside: true });

/** "4 Jan". */
export const dateLabel = (day: Day): Localizable => formatDate(day * DAY_MS, { day: 'numeric', month: 'short' });

/** For a value from 0 to 100. */
export const percentLabel = (percent: number): Localizable => formatPercent(percent / 100);
