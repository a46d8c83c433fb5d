import type { Day } from '../../lib/notes/progress.ts';
import { shortMonth, toCalendar } from '../../lib/time/calendar.ts';
import { WIDTH } from '../png.ts';
import type { Palette } from '../theme.ts';

export interface Drawing {
  elements: string[];
  height: number;
}

export const HEIGHT = 440;
export const MARGIN = 28;
/** Where a chart with axes draws its data. */
export const PLOT = { left: 108, right: WIDTH - MARGIN, top: 136, bottom: HEIGHT - 60 };

interface LabelStyle {
  fill: string;
  size?: number;
  anchor?: 'start' | 'middle' | 'end';
  bold?: boolean;
}

export function label(
  text: string,
  x: number,
  y: number,
  { fill, size = 24, anchor = 'start', bold }: LabelStyle,
): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const style = `font-size="${size}" font-weight="${bold ? 700 : 400}" text-anchor="${anchor}" fill="${fill}"`;
  return `<text x="${x}" y="${y}" ${style}>${escaped}</text>`;
}

export function rectangle(x: number, y: number, width: number, height: number, fill: string): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="3" fill="${fill}"/>`;
}

export function rule(y: number, stroke: string, dashed = false): string {
  const dashes = dashed ? ' stroke-dasharray="10 8"' : '';
  return `<path d="M${PLOT.left} ${y}H${PLOT.right}" stroke="${stroke}" stroke-width="2"${dashes}/>`;
}

export function heading(title: string, summary: string, palette: Palette): string[] {
  return [
    label(title, MARGIN, 54, { fill: palette.ink, size: 34, bold: true }),
    label(summary, MARGIN, 94, { fill: palette.faint, size: 26 }),
  ];
}

/** A chart with nothing to show yet says what will fill it. */
export function emptyChart(title: string, summary: string, advice: string, palette: Palette): Drawing {
  const box = rectangle(MARGIN, 122, WIDTH - 2 * MARGIN, 130, palette.heat[0]);
  const note = label(advice, WIDTH / 2, 196, { fill: palette.faint, size: 26, anchor: 'middle' });
  return { elements: [...heading(title, summary, palette), box, note], height: 280 };
}

/** A scale from the first tick to the last, with a labelled line at each. */
export function valueAxis(
  ticks: number[],
  name: (tick: number) => string,
  palette: Palette,
): { elements: string[]; yOf: (value: number) => number } {
  const [low = 0, high = 1] = [ticks[0], ticks.at(-1)];
  const yOf = (value: number): number => PLOT.bottom - ((value - low) / (high - low)) * (PLOT.bottom - PLOT.top);
  const elements = ticks.flatMap((tick) => [
    rule(yOf(tick), palette.grid),
    label(name(tick), PLOT.left - 10, yOf(tick) + 8, { fill: palette.faint, anchor: 'end' }),
  ]);
  return { elements, yOf };
}

/** A label under the plot, moved in where it would run off the edge. */
export function axisLabel(text: string, x: number, palette: Palette): string {
  const halfWidth = text.length * 7.5;
  return label(text, Math.min(x, WIDTH - 12 - halfWidth), PLOT.bottom + 36, { fill: palette.faint, anchor: 'middle' });
}

/** "4 Jan". */
export function dateLabel(day: Day): string {
  const { date, month } = toCalendar(day);
  return `${date} ${shortMonth(month)}`;
}
