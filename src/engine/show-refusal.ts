import { button } from '../protocol/actions.ts';
import { localizePlain } from '../protocol/localize.ts';
import { firstKey, t } from '../protocol/phrase.ts';
import type { Refusal } from '../protocol/refusal.ts';
import type { Context, Outcome } from './command.ts';
import { formDraft, openQuestion, presentQuestion } from './forms.ts';
import { repliesArePublic } from './invoke.ts';
import { mapScreen, redraw } from './navigate.ts';
import { splitLine } from './parse.ts';
import type { Screen } from './screen.ts';

const TOAST_LENGTH = 200;

/** Shows a refusal so that the user always has a next step, and keeps what they typed into a form for another try. */
export async function showRefusal(ctx: Context, refusal: Refusal): Promise<Outcome> {
  const { text, options } = refusal;
  const { input } = ctx.message;
  const refused = (screen: Screen): Screen => ({
    ...screen,
    ok: false,
    code: firstKey(text),
    keepsPreviousButtons: true,
  });
  if (input.kind === 'press' && !options.redraw && !options.buttons) {
    const fitsToast = localizePlain(text, ctx.language).length <= TOAST_LENGTH;
    return refused({ text, delivery: fitsToast ? 'toast' : 'fresh' });
  }
  if (repliesArePublic(ctx)) return refused({ text });
  const asked = openQuestion.get(ctx);
  if (input.kind === 'text' && asked?.prompting && !splitLine(input.text).slashed)
    return refused(presentQuestion(ctx, asked, text));
  const form = input.kind === 'form' ? formDraft.get(ctx) : undefined;
  if (input.kind === 'form' && form && input.data.startsWith(`${form.word}.${form.variant}.`)) {
    form.fields = form.fields.map((field) => ({ ...field, value: input.values[field.name] ?? field.value }));
    return refused({
      text,
      buttons: [[button(t('button-try-again'), 'draft', 'primary'), button(t('button-back'), 'resume')]],
    });
  }
  openQuestion.set(ctx, undefined);
  if (options.redraw || ctx.registry.views[ctx.view.name].busy) return mapScreen(await redraw(ctx, text), refused);
  return refused({
    text,
    buttons: options.buttons ?? [[button(t('button-back'), 'resume'), button(t('button-help'), 'help')]],
  });
}
