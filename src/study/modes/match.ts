import type { Mode } from './mode.ts';
import { atRandom } from './orders.ts';

export const match: Mode = {
  name: 'match',
  aliases: ['testm'],
  help: 'Pair questions with their answers, against the clock',
  details: 'Tap a question and an answer, or type their numbers: 2 4. It never changes when a card is due.',
  inMenu: true,
  flow: 'pairs',
  marking: 'auto',
  schedules: 'never',
  pick: atRandom,
};
