import { t } from '../../protocol/phrase.ts';
import type { Mode } from './mode.ts';
import { randomOrder } from './orders.ts';

export const play: Mode = {
  name: 'play',
  help: t('study-play-help'),
  details: t('study-play-details'),
  inMenu: true,
  flow: 'queue',
  marking: 'self',
  schedules: 'first-of-day',
  rightAfterMiss: 2,
  pick: randomOrder,
};
