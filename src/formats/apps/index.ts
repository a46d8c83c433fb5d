import type { Reader } from '../readings/reading.ts';
import { anakin } from './anakin.ts';
import { deckhand } from './deckhand.ts';
import { flashSpeed } from './flash-speed.ts';
import { flashy } from './flashy.ts';
import { jsonReader } from './json-reader.ts';
import { knowItAll } from './know-it-all.ts';
import { topDeck } from './top-deck.ts';
import { trivia } from './trivia.ts';
import { xmlReader } from './xml-reader.ts';

export const appReaders: Reader[] = [
  xmlReader([trivia, anakin, flashy]),
  jsonReader([deckhand, knowItAll, flashSpeed, topDeck]),
];
