import { task } from '../workers/task.ts';
import type { Chart } from './charts/chart.ts';
import type { drawChart } from './charts/draw.ts';
import type { LazyFile } from './lazy-file.ts';
import type { Theme } from './theme.ts';

const DRAW = task<typeof drawChart>('images/charts/draw', 'drawChart', { pool: 'quick' });

export function chartFiles(charts: Chart[], theme: Theme): LazyFile[] {
  return charts.map((chart) => ({
    name: `${chart.kind}.png`,
    kind: 'image',
    draw: (workers, language) => workers.run(DRAW, { chart, theme, language }),
  }));
}
