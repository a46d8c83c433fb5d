import type { Mode } from './mode.ts';
import { atRandom } from './orders.ts';

export const play: Mode = {
  name: 'play',
  help: 'Practise a whole deck, shuffled, whether it is due or not',
  details: 'A card that you miss comes back until you have had it right twice in a row.',
  inMenu: true,
  flow: 'queue',
  marking: 'self',
  schedules: 'first-of-day',
  rightAfterMiss: 2,
  pick: atRandom,
};
