import type { Field } from '../../../engine/forms.ts';
import { joinMany } from '../../../engine/parse.ts';
import type { Note } from '../../../lib/notes/note.ts';
import { t } from '../../../protocol/phrase.ts';

/** The form for a new note, or for editing this one. Each field has the name of the argument that it fills. */
export function cardFields(note?: Note): Field[] {
  const cloze = note?.kind === 'cloze';
  const isRequired = (side: 'front' | 'back'): boolean => !note || (note[side] !== '' && !(cloze && side === 'back'));
  return [
    {
      name: 'question',
      label: t('card-label-question'),
      prompt: t('card-prompt-question'),
      value: note?.front,
      multiline: true,
      required: isRequired('front'),
    },
    {
      name: 'answer',
      label: cloze ? t('card-label-remark') : t('card-label-answer'),
      prompt: cloze ? t('card-prompt-remark') : t('card-prompt-answer'),
      value: note?.back,
      multiline: true,
      required: isRequired('back'),
      ...(note?.answers && {
        label: t('several-form-label'),
        prompt: t('several-form-prompt'),
        value: note.answers.join('\n'),
      }),
    },
    {
      name: 'hint',
      label: t('card-label-hint'),
      prompt: t('card-prompt-hint'),
      value: note?.hint,
      multiline: note?.hint.includes('\n'),
    },
    {
      name: 'tags',
      label: t('card-label-tags'),
      prompt: t('card-prompt-tags'),
      value: note && joinMany(note.tags, ','),
      placeholder: t('card-placeholder-tags'),
    },
    {
      name: 'wrong',
      label: t('card-label-wrong'),
      prompt: t('card-prompt-wrong'),
      value: note && joinMany(note.options, '\n'),
      placeholder: t('card-placeholder-wrong'),
      multiline: true,
    },
  ];
}

export const PICTURE_FIELD: Field = {
  name: 'picture',
  label: t('card-label-picture'),
  prompt: t('card-prompt-picture'),
  file: true,
  required: true,
};
