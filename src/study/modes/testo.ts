import type { Mode } from './mode.ts';
import { weakestFirst } from './orders.ts';

export const testo: Mode = {
  name: 'testo',
  help: 'Type your answers, and mark them yourself beside the right ones',
  details: 'Each card is asked once. It suits long answers in your own words.',
  counts: true,
  flow: 'queue',
  marking: 'compare',
  schedules: 'first-of-day',
  pick: weakestFirst,
};
