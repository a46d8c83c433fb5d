import type { Field } from '../../../engine/forms.ts';
import { joinMany } from '../../../engine/parse.ts';
import type { Note } from '../../../lib/notes/note.ts';

/** A card as the fields of a form, named as its arguments are. */
export function cardFields(note?: Note): Field[] {
  const cloze = note?.kind === 'cloze';
  const needs = (side: 'front' | 'back'): boolean => !note || (note[side] !== '' && !(cloze && side === 'back'));
  return [
    {
      name: 'question',
      label: 'Question',
      prompt: 'What is the question?',
      value: note?.front,
      multiline: true,
      required: needs('front'),
    },
    {
      name: 'answer',
      label: cloze ? 'Remark' : 'Answer',
      prompt: cloze ? 'What should show with the answer?' : 'What is the answer?',
      value: note?.back,
      multiline: true,
      required: needs('back'),
    },
    {
      name: 'hint',
      label: 'Hint',
      prompt: 'What is the hint?',
      value: note?.hint,
      multiline: note?.hint.includes('\n'),
    },
    {
      name: 'tags',
      label: 'Tags',
      prompt: 'Which tags? Put commas between them.',
      value: note && joinMany(note.tags, ','),
      placeholder: 'verbs, lesson 1',
    },
    {
      name: 'wrong',
      label: 'Wrong options',
      prompt: 'Which wrong options? Put each on its own line.',
      value: note && joinMany(note.options, '\n'),
      placeholder: 'One on each line, for multiple choice',
      multiline: true,
    },
  ];
}

export const PICTURE_FIELD: Field = {
  name: 'picture',
  label: 'Picture',
  prompt: 'Send me the picture.',
  file: true,
  required: true,
};
