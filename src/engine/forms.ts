import { revisionOf } from '../collection/collection.ts';
import { button, type ButtonRows } from '../protocol/actions.ts';
import { localizePlain } from '../protocol/localize.ts';
import { lines, type Localizable, paragraphs, t } from '../protocol/phrase.ts';
import type { FormField } from '../protocol/reply.ts';
import { bold, codeBlock } from '../protocol/text.ts';
import type { Values } from './argument.ts';
import { slot } from './chat-view.ts';
import type { Context, Invocation } from './command.ts';
import { parseNamedValues, writeLine } from './parse.ts';
import { type SavedInvocation, saveInvocation } from './saved-invocation.ts';
import type { Screen } from './screen.ts';

/** What a command still needs. The answers come back to the same command, as the arguments that the fields name. */
export interface Question {
  /** At most 45 characters. */
  title: Localizable;
  /** A platform without forms asks for the required fields only, one message each. */
  fields: Field[];
  /** What is known already. Keep it short: a form carries it in 64 bytes. */
  values?: Record<string, string>;
  /** Shown where no form opens. */
  text?: Localizable;
  buttons?: ButtonRows;
}

export interface Field extends Omit<FormField, 'label' | 'placeholder'> {
  /** At most 45 characters. */
  label: Localizable;
  placeholder?: Localizable;
  /** The question in a chat, where the label alone would be too bare. */
  prompt?: Localizable;
}

interface OpenQuestion extends SavedInvocation {
  title: Localizable;
  fields: Field[];
  /** The next message answers the first required field that has no value. */
  prompting: boolean;
}

export const openQuestion = slot<OpenQuestion>('asking');

/** What was typed into a form that was then refused, so that it need not be typed again. */
export const formDraft = slot<OpenQuestion>('draft', 'lists');

function running(ctx: Context): Invocation {
  if (!ctx.invocation) throw new Error('Only a running command can ask.');
  return ctx.invocation;
}

/** Asks in the way that suits the platform: a form, a question in the chat, or a line to complete. */
export function ask(ctx: Context, { title, fields, values = {}, text, buttons }: Question): Screen {
  const invocation = { ...running(ctx), values };
  const state = { ...saveInvocation(invocation), title, fields, prompting: false };
  if (ctx.message.asks === 'line') {
    const args = invocation.command.args ?? {};
    const shown = fields.filter((field) => field.required || field.value);
    const known = parseNamedValues(args, Object.fromEntries(shown.map((field) => [field.name, field.value ?? ''])));
    return {
      text: text ?? title,
      buttons: [...(buttons ?? []), [button(t('button-back'), 'resume')]],
      prefill: writeLine(invocation.word, args, { ...values, ...known }),
      keepsPreviousButtons: true,
    };
  }
  return presentQuestion(ctx, state, text, buttons);
}

/** Opens the form, or puts the next question in the chat. */
export function presentQuestion(
  ctx: Context,
  state: OpenQuestion,
  text?: Localizable,
  buttons: ButtonRows = [],
): Screen {
  const field = nextField(state);
  const localized = (label: Localizable): string => localizePlain(label, ctx.language);
  if (ctx.message.asks === 'prompt' && field) {
    openQuestion.set(ctx, { ...state, prompting: true });
    const question = lines(
      bold(field.prompt ?? field.label),
      field.value && lines(t('form-current-value'), codeBlock(field.value)),
    );
    const hint = localized(field.placeholder ?? field.label);
    return {
      text: paragraphs(text, question),
      prompt: { hint },
      buttons: [...buttons, [button(t('button-cancel'), 'cancel')]],
    };
  }
  formDraft.set(ctx, state);
  const data = `${state.word}.${state.variant}.${new URLSearchParams(state.values as Record<string, string>).toString()}`;
  const fields = state.fields.map(({ prompt, label, placeholder, ...field }): FormField => ({
    ...field,
    label: localized(label),
    ...(placeholder && { placeholder: localized(placeholder) }),
  }));
  return {
    text: text ?? state.title,
    buttons: [...buttons, [button(t('button-open-form'), 'draft', 'primary')]],
    form: { title: localized(state.title), data, fields },
    keepsPreviousButtons: true,
  };
}

export const nextField = (state: OpenQuestion): Field | undefined =>
  state.fields.find((field) => field.required && state.values[field.name] === undefined);

/** The invocation that a form's data, `WORD.VARIANT.VALUES`, stands for. */
export function parseFormData(data: string): SavedInvocation | undefined {
  const [, word, variant = '', values] = /^([a-z]+)\.([a-z]*|\d+)\.(.*)$/.exec(data) ?? [];
  if (!word) return undefined;
  return {
    word,
    variant: /\d/.test(variant) ? Number(variant) : variant,
    values: Object.fromEntries(new URLSearchParams(values)),
  };
}

interface PendingConfirmation extends SavedInvocation {
  revision: number;
}

export const pendingConfirmation = slot<PendingConfirmation>('pending');

export interface Confirmation {
  text: Localizable;
  /** In place of Confirm and Cancel. `confirm WORD` reaches the command as `ctx.confirmed`. */
  buttons?: ButtonRows;
  /** In place of the values that the command was given. */
  values?: Values;
  files?: Screen['files'];
}

/** Asks whether to go ahead. On `confirm` the command runs again, with `ctx.confirmed` set. */
export function askToConfirm(ctx: Context, { text, buttons, values, files }: Confirmation): Screen {
  const saved = saveInvocation(running(ctx));
  pendingConfirmation.set(ctx, { ...saved, values: values ?? saved.values, revision: revisionOf(ctx) });
  return {
    text,
    files,
    buttons: buttons ?? [[button(t('button-confirm'), 'confirm', 'bad'), button(t('button-cancel'), 'cancel')]],
  };
}
