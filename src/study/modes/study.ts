import { cardsForToday } from '../daily.ts';
import type { Mode } from './mode.ts';

export const study: Mode = {
  name: 'study',
  help: 'Study today’s cards: those that are due, then some new ones',
  details:
    'Yes finishes a card for today, and No brings it back a few cards later. ' +
    'Without a deck it takes the open one, or else all of them, as /study all does.',
  inMenu: true,
  daily: true,
  flow: 'queue',
  marking: 'self',
  schedules: 'always',
  rightAfterMiss: 1,
  retryIn: 'play',
  pick: cardsForToday,
  isSettled: (card, startedAt, today) => card.due > today && (card.answeredAt ?? 0) > startedAt,
};
