import { t } from '../../protocol/phrase.ts';
import type { Mode } from './mode.ts';
import { weakestFirst } from './orders.ts';

export const test: Mode = {
  name: 'test',
  help: t('study-test-help'),
  details: t('study-test-details'),
  inMenu: true,
  counts: true,
  flow: 'queue',
  marking: 'auto',
  schedules: 'first-of-day',
  pick: weakestFirst,
};
