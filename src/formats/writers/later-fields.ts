import { splitAnswers, withAnswers } from '../../lib/notes/choices.ts';
import type { Note } from '../../lib/notes/note.ts';

// The first release knew no remarks, several right options or places. An export makes room for them only if it needs
// to, so that every other export stays as that release wrote it.

/* eslint-disable deckhand/no-sentences -- names of columns and fields in our exports */
export const REMARK_FIELD = 'Remark';
export const ANSWERS_FIELD = 'Right options';
export const PLACES_FIELD = 'Right places';
/* eslint-enable deckhand/no-sentences */

export const LATER_FIELDS = [REMARK_FIELD, ANSWERS_FIELD, PLACES_FIELD];

export const hasLaterFields = ({ remark, answers, places }: Note): boolean => Boolean(remark ?? answers ?? places);

/** Files count places from 1, as people do. */
export const placesToText = ({ places = [] }: Note): string => places.map((place) => place + 1).join(' ');

export const textToPlaces = (text: string): number[] | undefined => text.match(/\d+/g)?.map((place) => +place - 1);

/** Gives a note what our own export held. If its answer was edited there, the right options follow the answer. */
export function setLaterFields(note: Note, remark: string, answers: string[], places: string): void {
  if (remark) note.remark = remark;
  if (answers.length > 1) Object.assign(note, withAnswers(splitAnswers(note.back, answers)));
  if (places) note.places = textToPlaces(places);
}
