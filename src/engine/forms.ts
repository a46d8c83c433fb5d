import { revisionOf } from '../collection/collection.ts';
import type { FormField } from '../protocol/reply.ts';
import { codeBlock, bold, lines, paragraphs, type Localizable } from '../protocol/text.ts';
import type { Values } from './argument.ts';
import { slot } from './chat-view.ts';
import type { Context, Invocation } from './command.ts';
import { readNamed, writeLine } from './parse.ts';
import { type SavedInvocation, saveInvocation } from './registry.ts';
import { button, type ButtonRows, type Screen } from './screen.ts';

/** What a command still needs. The answers come back to the same command, as the arguments that the fields name. */
export interface Question {
  /** At most 45 characters. */
  title: string;
  /** A platform without forms asks for the required fields only, one message each. */
  fields: Field[];
  /** What is known already. Keep it short: a form carries it in 64 bytes. */
  values?: Record<string, string>;
  /** Shown where no form opens. */
  text?: Localizable;
  buttons?: ButtonRows;
}

export interface Field extends FormField {
  /** The question in a chat, where the label alone would be too bare. */
  prompt?: string;
}

interface Asking extends SavedInvocation {
  title: string;
  fields: Field[];
  /** The next message answers the first required field that has no value. */
  prompting: boolean;
}

export const openQuestion = slot<Asking>('asking');

/** What was typed into a form that was then refused, so that it need not be typed again. */
export const formDraft = slot<Asking>('draft', 'lists');

function running(ctx: Context): Invocation {
  if (!ctx.invocation) throw new Error('Only a running command can ask.');
  return ctx.invocation;
}

/** Asks in the way that suits the platform: a form, a question in the chat, or a line to complete. */
export function ask(ctx: Context, { title, fields, values = {}, text, buttons }: Question): Screen {
  const invocation = { ...running(ctx), values };
  const state = { ...saveInvocation(ctx.registry, invocation), title, fields, prompting: false };
  if (ctx.message.asks === 'line') {
    const args = invocation.command.args ?? {};
    const shown = fields.filter((field) => field.required || field.value);
    const known = readNamed(args, Object.fromEntries(shown.map((field) => [field.name, field.value ?? ''])));
    return {
      text: text ?? title,
      buttons: [...(buttons ?? []), [button('Back', 'resume')]],
      prefill: writeLine(invocation.word, args, { ...values, ...known }),
      keepsPreviousButtons: true,
    };
  }
  return presentQuestion(ctx, state, text, buttons);
}

/** Opens the form, or puts the next question in the chat. */
export function presentQuestion(ctx: Context, state: Asking, text?: Localizable, buttons: ButtonRows = []): Screen {
  const field = nextField(state);
  if (ctx.message.asks === 'prompt' && field) {
    openQuestion.set(ctx, { ...state, prompting: true });
    const question = lines(bold(field.prompt ?? field.label), field.value && ['It is now:\n', codeBlock(field.value)]);
    const hint = field.placeholder ?? field.label;
    return { text: paragraphs(text, question), prompt: { hint }, buttons: [...buttons, [button('Cancel', 'cancel')]] };
  }
  formDraft.set(ctx, state);
  const data = `${state.word}.${state.variant}.${new URLSearchParams(state.values as Record<string, string>).toString()}`;
  const fields = state.fields.map(({ prompt, ...field }) => field);
  return {
    text: text ?? state.title,
    buttons: [...buttons, [button('Open the form', 'draft', 'primary')]],
    form: { title: state.title, data, fields },
    keepsPreviousButtons: true,
  };
}

export const nextField = (state: Asking): Field | undefined =>
  state.fields.find((field) => field.required && state.values[field.name] === undefined);

/** The invocation that a form's data stands for. */
export function readFormData(data: string): SavedInvocation | undefined {
  const [, word, variant, values] = /^([a-z]+)\.(\d+)\.(.*)$/.exec(data) ?? [];
  return word ? { word, variant: Number(variant), values: Object.fromEntries(new URLSearchParams(values)) } : undefined;
}

interface Pending extends SavedInvocation {
  revision: number;
}

export const pendingConfirmation = slot<Pending>('pending');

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
  const saved = saveInvocation(ctx.registry, running(ctx));
  pendingConfirmation.set(ctx, { ...saved, values: values ?? saved.values, revision: revisionOf(ctx) });
  return { text, files, buttons: buttons ?? [[button('Confirm', 'confirm', 'bad'), button('Cancel', 'cancel')]] };
}
