import { t } from '../../protocol/phrase.ts';
import { cardsForToday } from '../daily.ts';
import type { Mode } from './mode.ts';

export const study: Mode = {
  name: 'study',
  help: t('study-help'),
  details: t('study-details'),
  inMenu: true,
  daily: true,
  flow: 'queue',
  marking: 'self',
  schedules: 'always',
  rightAfterMiss: 1,
  retryIn: 'play',
  pick: cardsForToday,
  wasAnsweredElsewhere: (card, startedAt, today) => card.due > today && (card.answeredAt ?? 0) > startedAt,
};
