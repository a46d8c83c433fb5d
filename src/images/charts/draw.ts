import { toPng } from '../png.ts';
import { type Palette, PALETTES, type Theme } from '../theme.ts';
import type { Chart } from './chart.ts';
import { forecast } from './forecast.ts';
import type { Layout } from './frame.ts';
import { heatmap } from './heatmap.ts';
import { labelSvg } from './label.ts';
import { retention } from './retention.ts';
import { scores } from './scores.ts';

function layOut(chart: Chart, palette: Palette): Layout {
  switch (chart.kind) {
    case 'heatmap':
      return heatmap(chart, palette);
    case 'forecast':
      return forecast(chart, palette);
    case 'retention':
      return retention(chart, palette);
    case 'scores':
      return scores(chart, palette);
  }
}

/** Runs in a worker, and gives a PNG whose labels are in the reader's language. */
export function drawChart({ chart, theme, language }: { chart: Chart; theme: Theme; language: string }): Uint8Array {
  const palette = PALETTES[theme];
  const { elements, height } = layOut(chart, palette);
  const svg = elements.map((element) => (typeof element === 'string' ? element : labelSvg(element, language)));
  return toPng(svg, height, palette);
}
