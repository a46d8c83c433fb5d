import type { Mode } from './mode.ts';
import { asWritten } from './orders.ts';

export const review: Mode = {
  name: 'review',
  help: 'Leaf through a deck in order, from where you left off',
  details: '/flip turns a card over and back, and /next and /prev go round. Grading a card is up to you.',
  flow: 'loop',
  marking: 'self',
  schedules: 'first-of-day',
  retryIn: 'play',
  pick: asWritten,
};
