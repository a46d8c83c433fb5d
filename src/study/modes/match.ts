import { t } from '../../protocol/phrase.ts';
import type { Mode } from './mode.ts';
import { randomOrder } from './orders.ts';

export const match: Mode = {
  name: 'match',
  aliases: ['testm'],
  help: t('study-match-help'),
  details: t('study-match-details'),
  inMenu: true,
  flow: 'pairs',
  marking: 'auto',
  schedules: 'never',
  pick: randomOrder,
};
