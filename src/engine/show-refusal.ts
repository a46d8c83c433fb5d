import { FileError } from '../formats/format.ts';
import { AttachmentError } from '../protocol/message.ts';
import { Refusal } from '../protocol/refusal.ts';
import type { Context, Outcome } from './command.ts';
import { openQuestion, formDraft, presentQuestion } from './forms.ts';
import { repliesArePublic } from './invoke.ts';
import { mapScreen, redraw } from './navigate.ts';
import { splitLine } from './parse.ts';
import { button, type Screen } from './screen.ts';

const TOAST_LENGTH = 200;

/** The refusal that an error amounts to, or nothing if it is a fault. */
export function asRefusal(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  if (error instanceof AttachmentError) return new Refusal(error.message);
  if (!(error instanceof FileError)) return undefined;
  const named = error.line === undefined || /\bline \d/i.test(error.message);
  return new Refusal(named ? error.message : `Line ${error.line}: ${error.message}`);
}

/** How a refusal is shown: always with a way on, and with what the user typed into a form kept for another try. */
export async function showRefusal(ctx: Context, refusal: Refusal): Promise<Outcome> {
  const { text, options } = refusal;
  const { input } = ctx.message;
  const refused = (screen: Screen): Screen => ({ ...screen, ok: false, keepsPreviousButtons: true });
  if (input.kind === 'press' && !options.redraw && !options.buttons) {
    return refused({ text, delivery: refusal.message.length <= TOAST_LENGTH ? 'toast' : 'fresh' });
  }
  if (repliesArePublic(ctx)) return refused({ text });
  const asked = openQuestion.get(ctx);
  if (input.kind === 'text' && asked?.prompting && !splitLine(input.text).slashed)
    return refused(presentQuestion(ctx, asked, text));
  const form = input.kind === 'form' ? formDraft.get(ctx) : undefined;
  if (input.kind === 'form' && form && input.data.startsWith(`${form.word}.${form.variant}.`)) {
    form.fields = form.fields.map((field) => ({ ...field, value: input.values[field.name] ?? field.value }));
    return refused({ text, buttons: [[button('Try again', 'draft', 'primary'), button('Back', 'resume')]] });
  }
  openQuestion.set(ctx, undefined);
  if (options.redraw || ctx.registry.views[ctx.view.name].busy) return mapScreen(await redraw(ctx, text), refused);
  return refused({ text, buttons: options.buttons ?? [[button('Back', 'resume'), button('Help', 'help')]] });
}
