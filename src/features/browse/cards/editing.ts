import { z } from 'zod';
import { checkNote } from '../../../collection/check-note.ts';
import type { StoredNote } from '../../../collection/note-rows.ts';
import { checkRepeats, repeatKey } from '../../../collection/repeats.ts';
import { editNotes } from '../../../collection/write-notes.ts';
import type { Arguments, Parsed, Values } from '../../../engine/argument.ts';
import { changed } from '../../../engine/changed.ts';
import type { Context, Outcome } from '../../../engine/command.ts';
import { ask } from '../../../engine/forms.ts';
import { writeLine } from '../../../engine/parse.ts';
import type { Screen } from '../../../engine/screen.ts';
import { chunks } from '../../../lib/arrays.ts';
import { caseKey } from '../../../lib/notes/fold.ts';
import type { MediaRef, Note } from '../../../lib/notes/note.ts';
import { button } from '../../../protocol/actions.ts';
import { lines, t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { bold, code, codeBlock } from '../../../protocol/text.ts';
import { describeNotes } from './describe.ts';
import { cardFields, PICTURE_FIELD } from './fields.ts';
import { withPictures } from './pictures.ts';
import { selectNote } from './selection.ts';
import { CARD_FIELDS, hasDeletions, readCard } from './syntax.ts';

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

/** Changes a note as the arguments say. With none it offers the note for editing, and with a field's name that field. */
export async function editOrAsk(ctx: Context, shown: StoredNote, args: EditArgs): Promise<Outcome> {
  // A form names its card, since a session may have moved on by the time it is sent.
  const note = args.card?.startsWith('id:') ? await selectNote(ctx, args.card) : shown;
  const { card, text, ...fields } = args;
  const values = { card: `id:${note.id}` };
  const bare = Object.values(fields).every((value) => value === undefined) && !ctx.message.attachments?.length;
  const start = ctx.view.name === 'study' ? (ctx.invocation?.word ?? 'edit') : `edit ${card ?? values.card}`;
  if (bare && !text) return offer(ctx, note, start);
  if (bare && text === NO_PICTURE)
    return save(ctx, note, { ...note, media: note.media.filter((ref) => ref.side !== 'front') });
  const field = bare
    ? [...cardFields(note), PICTURE_FIELD].find(({ name }) => name === text?.toLowerCase())
    : undefined;
  if (field && ctx.message.asks === 'line') return offer(ctx, note, start);
  if (field) {
    const clear = { hint: 'h/', tags: 't/', wrong: 'i/', picture: NO_PICTURE }[field.name];
    const filled = field.file ? note.media.some((ref) => ref.side === 'front') : Boolean(field.value);
    const buttons = [[filled && clear !== undefined && button(t('card-button-remove-field'), `${start} ${clear}`)]];
    return ask(ctx, { title: t('card-form-edit'), fields: [{ ...field, required: true }], values, buttons });
  }
  if (ctx.invocation?.word === 'editm') checkOptionNumber(note, args);
  const blanks = ctx.invocation?.word === 'editc';
  return withPictures(ctx, async (ctx, media) => {
    const current = await selectNote(ctx, values.card);
    return save(ctx, current, edited(current, args, media, blanks));
  });
}

/** Options are shuffled and keep no order, so a bare `b/2` would turn the answer into "2". */
function checkOptionNumber(note: Note, { answer = '', options, wrong }: EditArgs): void {
  if (options || wrong || note.options.length === 0 || !/^\d$/.test(answer) || answer === note.back) return;
  const all = writeLine('', EDIT_ARGS, { options: [note.back, ...note.options] }).trim();
  throw new Refusal(t('card-number-without-options', { example: code(`${all} b/1`) }));
}

function edited(note: Note, args: EditArgs, pictures: MediaRef[], blanks: boolean): Note {
  // Blanks that were there as plain underscores stay that.
  const read = readCard(args, blanks && args.question !== note.front.trim());
  const sameText = (given: string | undefined, own: string): boolean => given === undefined || given === own.trim();
  const next = { ...note, ...read };
  if (sameText(args.question ?? read.front, note.front)) next.front = note.front;
  else if (hasDeletions(next.front) && (note.kind === 'cloze' || !hasDeletions(note.front))) {
    // The old answer would otherwise stay on as a remark.
    if (note.kind !== 'cloze' && read.back === undefined) next.back = '';
    next.kind = 'cloze';
  } else if (note.kind === 'cloze') next.kind = read.kind ?? 'plain';
  if (next.back === note.back.trim()) next.back = note.back;
  if (sameText(read.hint, note.hint)) next.hint = note.hint;
  // A form has one line for each option, so an option of several lines comes back as several.
  const asLines = (options: string[]): string => [...new Set(options.join('\n').split(/\s*\n\s*/))].join('\n').trim();
  if (asLines(next.options) === asLines(note.options)) next.options = note.options;
  const dropped = new Set(args.untag?.map(caseKey));
  next.tags = [...next.tags, ...(args.tag ?? [])].filter((tag) => !dropped.has(caseKey(tag)));
  if (pictures.length > 0) {
    const replaced = (ref: MediaRef): boolean => ref.side === 'front' && pictures.some(({ kind }) => kind === ref.kind);
    next.media = [...pictures, ...note.media.filter((ref) => !replaced(ref))];
  }
  return next;
}

async function save(ctx: Context, note: StoredNote, next: Note): Promise<Outcome> {
  const { kind, front, back, hint, options, tags, media } = next;
  const fields = { kind, front, back, hint, options, tags, media };
  if (JSON.stringify({ ...note, ...fields }) !== JSON.stringify(note)) {
    if (kind === 'reversed' && note.kind === 'cloze' && hasDeletions(front)) {
      throw new Refusal(t('card-cloze-both-ways'));
    }
    checkNote(next, ctx.limits);
    if (repeatKey(next) !== repeatKey(note)) await checkRepeats(ctx, { ...note, ...fields });
  }
  const count = await editNotes(ctx, [[note, fields]]);
  return changed(
    ctx,
    t('card-undo-edit', describeNotes([note])),
    count > 0 ? t('card-saved', describeNotes([next])) : t('card-unchanged'),
  );
}

function offer(ctx: Context, note: StoredNote, start: string): Screen {
  const values: Values = { question: note.front, tags: note.tags, wrong: note.options };
  if (note.back || note.kind !== 'cloze') values.answer = note.back;
  if (note.hint) values.hint = note.hint;
  const line = writeLine(start, EDIT_ARGS, values);
  const back = button(t('button-back'), 'resume');
  if (ctx.message.asks === 'line')
    return {
      text: lines(t('card-edit-line'), codeBlock(line)),
      prefill: line,
      buttons: [[back]],
      keepsPreviousButtons: true,
    };
  const fields = cardFields(note);
  const choices = [...fields, PICTURE_FIELD].map(({ name, label }) => button(label, `${start} ${name}`));
  const screen = {
    text: lines(bold(t('card-edit-which-part')), t('card-edit-tap-or-copy'), codeBlock(`/${line}`)),
    buttons: [...chunks(choices, 3), [back]],
  };
  if (ctx.message.asks === 'prompt') return { ...screen, prefill: `/${line}`, keepsPreviousButtons: true };
  return ask(ctx, { ...screen, title: t('card-form-edit'), fields, values: { card: `id:${note.id}` } });
}
