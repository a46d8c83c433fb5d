import { notesAsking } from '../../collection/read-notes.ts';
import { t } from '../../protocol/phrase.ts';
import { wrongOptions } from '../distractors.ts';
import { answerPool, askedCards, cardsHolding } from '../pool.ts';
import { isReverse } from '../session/asked.ts';
import type { Mode } from './mode.ts';
import { weakestFirst } from './orders.ts';

const WRONG_OPTIONS = 3;

export const choose: Mode = {
  name: 'choose',
  help: t('study-choose-help'),
  details: t('study-choose-details'),
  inMenu: true,
  counts: true,
  flow: 'queue',
  marking: 'auto',
  schedules: 'first-of-day',
  pick: weakestFirst,
  async wrongOptions(collection, asked) {
    const { note, front } = asked;
    const reverse = isReverse(asked);
    const pool = await answerPool(collection, [note.deck], { near: note.id, reverse });
    // Another card with this question has a right answer too, which must be known in order to be left out.
    const twins = reverse
      ? await cardsHolding(collection, note, front, reverse)
      : (await notesAsking(collection, note.deck, note.front)).flatMap((twin) => askedCards(twin));
    return wrongOptions(asked, [...pool, ...twins], WRONG_OPTIONS, collection.random);
  },
};
