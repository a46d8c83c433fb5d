import { toPng } from '../png.ts';
import { type Palette, PALETTES, type Theme } from '../theme.ts';
import type { Chart } from './chart.ts';
import { forecast } from './forecast.ts';
import type { Drawing } from './frame.ts';
import { heatmap } from './heatmap.ts';
import { retention } from './retention.ts';
import { scores } from './scores.ts';

function layOut(chart: Chart, palette: Palette): Drawing {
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

export function drawChart({ chart, theme }: { chart: Chart; theme: Theme }): Uint8Array {
  const palette = PALETTES[theme];
  const { elements, height } = layOut(chart, palette);
  return toPng(elements, height, palette);
}
