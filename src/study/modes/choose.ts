import { notesWithQuestion } from '../../collection/read-notes.ts';
import { t } from '../../protocol/phrase.ts';
import { answerPool, cardsContaining, questionsOfNote } from '../answer-pool.ts';
import { wrongOptions } from '../distractors.ts';
import { isReverse } from '../session/study-card.ts';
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
  async wrongOptions(collection, studyCard) {
    const { note, front } = studyCard;
    const reverse = isReverse(studyCard);
    const pool = await answerPool(collection, [note.deck], { near: note.id, reverse });
    // Another card with the same question has an answer that is also right, and must not become a wrong option.
    const duplicates = reverse
      ? await cardsContaining(collection, note, front, reverse)
      : (await notesWithQuestion(collection, note.deck, note.front)).flatMap((twin) => questionsOfNote(twin));
    return wrongOptions(studyCard, [...pool, ...duplicates], WRONG_OPTIONS, collection.random);
  },
};
