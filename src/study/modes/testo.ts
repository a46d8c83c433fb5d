import { t } from '../../protocol/phrase.ts';
import type { Mode } from './mode.ts';
import { weakestFirst } from './orders.ts';

export const testo: Mode = {
  name: 'testo',
  help: t('study-testo-help'),
  details: t('study-testo-details'),
  counts: true,
  flow: 'queue',
  marking: 'compare',
  schedules: 'first-of-day',
  pick: weakestFirst,
};
