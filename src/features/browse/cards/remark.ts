import * as z from 'zod';
import type { StoredNote } from '../../../collection/note-rows.ts';
import { editNotes } from '../../../collection/write-notes.ts';
import type { Argument } from '../../../engine/argument.ts';
import { changed } from '../../../engine/changed.ts';
import { command, type Context, type Outcome } from '../../../engine/command.ts';
import { ask } from '../../../engine/forms.ts';
import type { Screen } from '../../../engine/screen.ts';
import { remarkFields, remarkOf } from '../../../lib/notes/remark.ts';
import { button } from '../../../protocol/actions.ts';
import { lines, paragraphs, t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { cardText } from '../screens/card-text.ts';
import { quotedQuestion } from './describe.ts';
import { selectNote } from './selection.ts';

/** In place of the text, this removes the remark. */
const NO_REMARK = '-';

export const REMARK_TEXT = {
  type: z.string().optional(),
  help: t('remark-argument-text'),
  take: 'rest',
} satisfies Argument;

function askForRemark(ctx: Context, note: StoredNote): Screen {
  const [current, card] = [remarkOf(note), `id:${note.id}`];
  const buttons = [[current !== '' && button(t('remark-button-remove'), `remark ${card} ${NO_REMARK}`)]];
  if (ctx.message.asks === 'line') {
    return {
      text: paragraphs(current && lines(t('remark-current'), cardText(current)), t('remark-line')),
      prefill: `/remark ${card} ${current}`,
      buttons: [...buttons, [button(t('button-back'), 'resume')]],
      keepsPreviousButtons: true,
    };
  }
  const label = t('card-label-remark');
  // A form has no room for a button, so there an emptied box removes the remark.
  const required = ctx.message.asks === 'prompt' || current === '';
  const field = { name: 'text', label, prompt: t('card-prompt-remark'), value: current, multiline: true, required };
  return ask(ctx, { title: label, fields: [field], values: { card }, buttons });
}

/** Sets or removes a note's remark. Given no text, it shows the remark and asks for a new one. */
export async function remarkOrAsk(ctx: Context, note: StoredNote, text: string | undefined): Promise<Outcome> {
  if (!text && ctx.message.input.kind !== 'form') return askForRemark(ctx, note);
  const remark = text === NO_REMARK ? '' : (text ?? '');
  const [length, limit] = [[...remark].length, ctx.limits.sideLength];
  if (length > limit) throw new Refusal(t('remark-too-long', { length, limit }));
  const count = await editNotes(ctx, [[note, remarkFields(note, remark)]]);
  const question = quotedQuestion(note);
  const notice = remark ? t('remark-saved', { question }) : t('remark-removed', { question });
  return changed(ctx, t('remark-undo', { question }), count > 0 ? notice : t('card-unchanged'));
}

export const remark = command({
  name: 'remark',
  yieldsToText: true,
  usage: 'N [TEXT]',
  help: t('remark-help'),
  details: t('remark-details'),
  examples: ['remark 1 Sydney is larger, but it is not the capital', 'remark 1 -'],
  views: ['cards'],
  args: { card: { type: z.string(), help: t('card-argument-number'), take: 'word' }, text: REMARK_TEXT },
  run: async (ctx, { card, text }) => remarkOrAsk(ctx, await selectNote(ctx, card), text),
});
