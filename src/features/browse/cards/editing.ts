import * as z from 'zod';
import { checkNote } from '../../../collection/check-note.ts';
import { checkDuplicates, duplicateKey } from '../../../collection/duplicates.ts';
import type { StoredNote } from '../../../collection/note-rows.ts';
import { editNotes } from '../../../collection/write-notes.ts';
import type { Arguments, Parsed, Values } from '../../../engine/argument.ts';
import { changed } from '../../../engine/changed.ts';
import type { Context, Outcome } from '../../../engine/command.ts';
import { ask, type Field } from '../../../engine/forms.ts';
import { writeLine } from '../../../engine/parse.ts';
import type { Screen } from '../../../engine/screen.ts';
import { chunks } from '../../../lib/arrays.ts';
import { allOptions, isChoice, rightOptions, splitAnswers, withAnswers } from '../../../lib/notes/choices.ts';
import { caseKey } from '../../../lib/notes/normalize.ts';
import type { MediaRef, Note } from '../../../lib/notes/note.ts';
import { remarkFields } from '../../../lib/notes/remark.ts';
import { button } from '../../../protocol/actions.ts';
import { lines, type Localizable, t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { bold, code, codeBlock } from '../../../protocol/text.ts';
import { withAttachedMedia } from './attachments.ts';
import { describeNotes } from './describe.ts';
import { cardFields, PICTURE_FIELD } from './fields.ts';
import { selectNote } from './selection.ts';
import { CARD_FIELDS, hasDeletions, parseCard, SEVERAL_NUMBERS } from './syntax.ts';

const tags = z.array(z.string()).optional();

/** The arguments of `edit`, in a list and in a session alike. */
export const EDIT_ARGS = {
  ...CARD_FIELDS,
  text: { ...CARD_FIELDS.text, help: t('card-argument-edited-text') },
  tag: { type: tags, help: t('card-argument-add-tag'), prefixes: ['+t/'], many: ',', completes: 'tag' },
  untag: { type: tags, help: t('card-argument-remove-tag'), prefixes: ['-t/'], many: ',', completes: 'tag' },
  card: { type: z.string().optional(), help: t('card-argument-number') },
} satisfies Arguments;

type EditArgs = Parsed<typeof EDIT_ARGS>;

// eslint-disable-next-line deckhand/no-sentences -- an argument that users type
const NO_PICTURE = 'no picture';
const FIELD_BUTTONS_PER_ROW = 3;

/** What `edit` works on: a stored note, or a draft. */
export interface Editable {
  note: Note;
  /** The `card` argument by which a form or a question finds it again. */
  reference: string;
  /** What a command that edits it starts with, such as `edit 3`. */
  commandStart: string;
  title: Localizable;
  takesPicture: boolean;
  /** The command that asks for its remark, if it can have one. */
  remarkCommand?: string;
  /** Applies a change to it as it is by then, and shows the outcome. */
  save: (ctx: Context, change: (current: Note) => Note) => Promise<Outcome>;
}

export async function editOrAsk(ctx: Context, shown: StoredNote, args: EditArgs): Promise<Outcome> {
  // A form carries its note's id, since the session may be on another card by the time it is submitted.
  const note = args.card?.startsWith('id:') ? await selectNote(ctx, args.card) : shown;
  const reference = `id:${note.id}`;
  return editOrAskFor(ctx, args, {
    note,
    reference,
    commandStart: ctx.view.name === 'study' ? (ctx.invocation?.word ?? 'edit') : `edit ${args.card ?? reference}`,
    title: t('card-form-edit'),
    takesPicture: true,
    remarkCommand: `remark ${reference}`,
    async save(ctx, change) {
      const current = await selectNote(ctx, reference);
      return save(ctx, current, change(current));
    },
  });
}

const editableFields = ({ note, takesPicture }: Editable): Field[] => [
  ...cardFields(note),
  ...(takesPicture ? [PICTURE_FIELD] : []),
];

/** Edits a note. Given no arguments, it offers the note for editing. Given only a field's name, it asks for it. */
export async function editOrAskFor(ctx: Context, args: EditArgs, target: Editable): Promise<Outcome> {
  const { note, commandStart, title } = target;
  const { card, text, ...fields } = args;
  const hasNoFields = Object.values(fields).every((value) => value === undefined) && !ctx.message.attachments?.length;
  if (hasNoFields && !text) return offerForEditing(ctx, target);
  if (hasNoFields && text === NO_PICTURE)
    return target.save(ctx, (note) => ({ ...note, media: note.media.filter((ref) => ref.side !== 'front') }));
  const field = hasNoFields ? editableFields(target).find(({ name }) => name === text?.toLowerCase()) : undefined;
  if (field && ctx.message.asks === 'line') return offerForEditing(ctx, target);
  if (field) {
    const clearingArgument = { hint: 'h/', tags: 't/', wrong: 'i/', picture: NO_PICTURE }[field.name];
    const hasValue = field.file ? note.media.some((ref) => ref.side === 'front') : Boolean(field.value);
    const buttons = [
      [
        hasValue &&
          clearingArgument !== undefined &&
          button(t('card-button-remove-field'), `${commandStart} ${clearingArgument}`),
      ],
    ];
    return ask(ctx, { title, fields: [{ ...field, required: true }], values: { card: target.reference }, buttons });
  }
  if (ctx.invocation?.word === 'editm' || note.answers) checkOptionNumber(note, args);
  const underscoresAreBlanks = ctx.invocation?.word === 'editc';
  return withAttachedMedia(ctx, (ctx, media) =>
    target.save(ctx, (current) => applyEdit(current, args, media, underscoresAreBlanks)),
  );
}

/** Options are shuffled and keep no order, so `b/2` alone would turn the answer into "2". */
function checkOptionNumber(note: Note, { answer = '', options, wrong }: EditArgs): void {
  const isNumbers = /^\d$/.test(answer) || (note.answers && !answer.includes('\n') && SEVERAL_NUMBERS.test(answer));
  if (options || wrong || !isChoice(note) || !isNumbers || answer === note.back) return;
  const written = allOptions(note);
  const all = writeLine('', EDIT_ARGS, { options: written }).trim();
  const right = rightOptions(note).map((option) => written.indexOf(option) + 1);
  throw new Refusal(t('card-number-without-options', { example: code(`${all} b/${right.join(' ')}`) }));
}

function applyEdit(note: Note, args: EditArgs, pictures: MediaRef[], underscoresAreBlanks: boolean): Note {
  // Underscores become blanks only if the question was changed.
  const parsed = parseCard(args, underscoresAreBlanks && args.question !== note.front.trim());
  // Input arrives trimmed, so text that differs only by that is unchanged and keeps its stored form.
  const sameText = (given: string | undefined, stored: string): boolean =>
    given === undefined || given === stored.trim();
  const next = { ...note, ...parsed };
  if (sameText(args.question ?? parsed.front, note.front)) next.front = note.front;
  else if (hasDeletions(next.front) && (note.kind === 'cloze' || !hasDeletions(note.front))) {
    // The old answer would otherwise stay on as a remark.
    if (note.kind !== 'cloze' && parsed.back === undefined) next.back = '';
    next.kind = 'cloze';
    if (note.remark) Object.assign(next, remarkFields(next, [next.back, note.remark].filter(Boolean).join('\n')));
  } else if (note.kind === 'cloze') next.kind = parsed.kind ?? 'plain';
  if (next.back === note.back.trim()) next.back = note.back;
  if (sameText(parsed.hint, note.hint)) next.hint = note.hint;
  // A form has one line for each option, so an option of several lines comes back as several.
  const asLines = (options: string[]): string => [...new Set(options.join('\n').split(/\s*\n\s*/))].join('\n').trim();
  if (asLines(next.options) === asLines(note.options)) next.options = note.options;
  if (!args.options?.some(Boolean)) Object.assign(next, editedChoices(note, next));
  const removedTags = new Set(args.untag?.map(caseKey));
  next.tags = [...next.tags, ...(args.tag ?? [])].filter((tag) => !removedTags.has(caseKey(tag)));
  if (pictures.length > 0) {
    const replaced = (ref: MediaRef): boolean => ref.side === 'front' && pictures.some(({ kind }) => kind === ref.kind);
    next.media = [...pictures, ...note.media.filter((ref) => !replaced(ref))];
  }
  return next;
}

/** Several right options follow their edited `back`. Places hold for as long as no option is added or removed. */
function editedChoices(before: Note, next: Note): Partial<Note> {
  const edited =
    before.answers && next.kind !== 'cloze'
      ? withAnswers(splitAnswers(next.back, before.answers))
      : { answers: undefined };
  const isSameSize = edited.answers?.length === before.answers?.length && next.options.length === before.options.length;
  return { ...edited, places: isSameSize ? before.places : undefined };
}

export function checkEdit({ limits }: Context, before: Note, next: Note): void {
  if (next.kind === 'reversed' && before.kind === 'cloze' && hasDeletions(next.front)) {
    throw new Refusal(t('card-cloze-both-ways'));
  }
  checkNote(next, limits);
}

async function save(ctx: Context, note: StoredNote, next: Note): Promise<Outcome> {
  const { kind, front, back, hint, options, tags, media, remark, answers, places } = next;
  const fields = { kind, front, back, hint, options, tags, media, remark, answers, places };
  if (JSON.stringify({ ...note, ...fields }) !== JSON.stringify(note)) {
    checkEdit(ctx, note, next);
    if (duplicateKey(next) !== duplicateKey(note)) await checkDuplicates(ctx, { ...note, ...fields });
  }
  const count = await editNotes(ctx, [[note, fields]]);
  return changed(
    ctx,
    t('card-undo-edit', describeNotes([note])),
    count > 0 ? t('card-saved', describeNotes([next])) : t('card-unchanged'),
  );
}

function offerForEditing(ctx: Context, target: Editable): Screen {
  const { note, commandStart, title, remarkCommand } = target;
  const remark = remarkCommand !== undefined && button(t('card-label-remark'), remarkCommand);
  const values: Values = { question: note.front, tags: note.tags, wrong: note.options };
  if (note.back || note.kind !== 'cloze') values.answer = note.back;
  if (note.hint) values.hint = note.hint;
  const line = writeLine(commandStart, EDIT_ARGS, values);
  const back = button(t('button-back'), 'resume');
  if (ctx.message.asks === 'line')
    return {
      text: lines(t('card-edit-line'), codeBlock(line)),
      prefill: line,
      buttons: [[remark, back]],
      keepsPreviousButtons: true,
    };
  const choices = editableFields(target)
    // A cloze note's answer field is its remark.
    .filter(({ name }) => !(remark && note.kind === 'cloze' && name === 'answer'))
    .map(({ name, label }) =>
      button(name === 'answer' && note.answers ? t('several-label') : label, `${commandStart} ${name}`),
    );
  const screen = {
    text: lines(bold(t('card-edit-which-part')), t('card-edit-tap-or-copy'), codeBlock(`/${line}`)),
    buttons: [...chunks(choices, FIELD_BUTTONS_PER_ROW), [remark, back]],
  };
  if (ctx.message.asks === 'prompt') return { ...screen, prefill: `/${line}`, keepsPreviousButtons: true };
  return ask(ctx, { ...screen, title, fields: cardFields(note), values: { card: target.reference } });
}
