import { t } from '../../protocol/phrase.ts';
import type { Mode } from './mode.ts';
import { creationOrder } from './orders.ts';

export const review: Mode = {
  name: 'review',
  help: t('study-review-help'),
  details: t('study-review-details'),
  flow: 'loop',
  marking: 'self',
  schedules: 'first-of-day',
  retryIn: 'play',
  pick: creationOrder,
};
