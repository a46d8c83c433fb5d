import type { Mode } from './mode.ts';
import { weakestFirst } from './orders.ts';

export const test: Mode = {
  name: 'test',
  help: 'Type your answers and have them marked, weakest cards first',
  details: 'Each card is asked once. A small slip counts as right, and showing the answer counts as wrong.',
  inMenu: true,
  counts: true,
  flow: 'queue',
  marking: 'auto',
  schedules: 'first-of-day',
  pick: weakestFirst,
};
