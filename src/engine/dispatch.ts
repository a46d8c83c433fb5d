import { cleanText } from '../lib/notes/normalize.ts';
import { t } from '../protocol/phrase.ts';
import { Refusal } from '../protocol/refusal.ts';
import type { Command, Context, Outcome } from './command.ts';
import { nextField, openQuestion, parseFormData, pendingConfirmation, presentQuestion } from './forms.ts';
import { invoke, parseAsCommand, repliesArePublic, runLine } from './invoke.ts';
import { redraw } from './navigate.ts';
import { parseNamedValues, splitLine } from './parse.ts';
import { findCommand } from './registry.ts';
import { restoreInvocation, type SavedInvocation } from './saved-invocation.ts';
import { wrongView } from './usage-errors.ts';

const ANSWERS: Record<string, string> = { yes: 'confirm', y: 'confirm', no: 'cancel', n: 'cancel' };

/** In bytes, so that a sentence of Chinese counts for about as much as one of English. */
const MIN_PASTE_BYTES = 80;
/** No command's arguments are usually this long and in several sentences. */
const MIN_PARAGRAPH_LENGTH = 200;
const SENTENCE_BREAK = /[.!?] +\p{Lu}|[。！？]./u;

/** Works out which command a message means, and runs it. A press comes with its button's command. */
export function dispatch(ctx: Context, pressed?: string): Outcome | Promise<Outcome> {
  const { input } = ctx.message;
  switch (input.kind) {
    case 'press':
      return runLine(ctx, pressed ?? '');
    case 'text':
      return dispatchText(ctx, cleanText(input.text).trim());
    case 'options':
      return dispatchOptions(ctx, input.command, cleanValues(input.values));
    case 'form':
      return resume(ctx, parseFormData(input.data), cleanValues(input.values));
  }
}

const cleanValues = (values: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, cleanText(value)]));

async function dispatchText(ctx: Context, text: string): Promise<Outcome> {
  const { word, rest, slashed } = splitLine(text);
  const isCommand = slashed && ctx.registry.byWord.has(word);
  const asked = openQuestion.get(ctx);
  const field = asked?.prompting && !isCommand ? nextField(asked) : undefined;
  const [attachment] = ctx.message.attachments ?? [];
  if (asked && field && (attachment ? field.file : text && !field.file)) {
    const answered = { ...asked, values: { ...asked.values, [field.name]: text } };
    return nextField(answered) ? presentQuestion(ctx, answered) : resume(ctx, asked, { [field.name]: text });
  }
  if (attachment) return runLine(ctx, takesFile(findCommand(ctx, word, rest)) ? text : `import ${text}`);
  if (!text) {
    if (repliesArePublic(ctx)) return { text: '', delivery: 'silent' };
    if (field) throw new Refusal(t('form-needs-text'));
    return redraw(ctx);
  }
  const answer = pendingConfirmation.get(ctx) && !rest && Object.hasOwn(ANSWERS, word) ? ANSWERS[word] : undefined;
  if (answer) return runLine(ctx, answer);
  const view = ctx.registry.views[ctx.view.name];
  const meant = isCommand || !view.interpret ? undefined : await view.interpret(ctx, text, parseAsCommand(ctx, text));
  const { onPaste } = ctx.registry;
  if (onPaste && !meant && isPaste(ctx, text)) return onPaste(ctx, text, (ctx) => runLine(ctx, text));
  // `t/dark` has no command word of its own.
  return runLine(ctx, meant ?? (/^t\/(dark|light)$/.test(word) ? `theme ${word.slice(2)}` : text));
}

const takesFile = (command?: Command): boolean => Object.values(command?.args ?? {}).some((argument) => argument.file);

/** Notes may start with a command's word, as “History of Rome” does. Only a command that takes a file takes lines. */
function isPaste(ctx: Context, text: string): boolean {
  const { word, rest, slashed } = splitLine(text);
  if (slashed || ctx.view.name === 'study' || repliesArePublic(ctx)) return false;
  if (Buffer.byteLength(text) < MIN_PASTE_BYTES) return false;
  const command = findCommand(ctx, word, rest);
  if (!command) return true;
  // What follows the number of a card or a line is its text, however long it is.
  if ((command.args?.card ?? command.args?.line) && /^(?:id:)?\d+\s/.test(rest)) return false;
  const isParagraph = text.length >= MIN_PARAGRAPH_LENGTH && SENTENCE_BREAK.test(text);
  return !takesFile(command) && (text.includes('\n') || isParagraph || !parseAsCommand(ctx, text));
}

/** The name of a command's first argument, if it takes the start of a line. */
function leadingArgument(command?: Command): string | undefined {
  const [name, argument] = Object.entries(command?.args ?? {}).find(([, { file }]) => !file) ?? [];
  return argument?.take && name;
}

/** A slash command's first option is read as a line would be, so that everything that can be typed works there too. */
function dispatchOptions(ctx: Context, word: string, values: Record<string, string>): Outcome | Promise<Outcome> {
  const options = Object.keys(values);
  // Commands that share a word name that option differently. Given alone, it serves whichever of them works here.
  const shared = ctx.registry.byWord.get(word)?.map(leadingArgument) ?? [];
  const first =
    options.length === 1
      ? shared.find((name) => name === options[0])
      : leadingArgument(findCommand(ctx, word, '', options));
  if (first === undefined || !(first in values)) return runLine(ctx, word, values);
  const { [first]: rest, ...named } = values;
  return runLine(ctx, `${word} ${rest}`, named);
}

/** Runs a command that asked for more, with the answers. */
function resume(
  ctx: Context,
  saved: SavedInvocation | undefined,
  answers: Record<string, string>,
): Outcome | Promise<Outcome> {
  const invocation = saved && restoreInvocation(ctx.registry, saved);
  if (!invocation) throw new Refusal(t('form-out-of-date'), { redraw: true });
  const { command, word } = invocation;
  // A form can be sent long after it was opened.
  const busy = ctx.registry.views[ctx.view.name].busy;
  if (busy && command.views?.includes(ctx.view.name) === false) throw wrongView(ctx, word);
  const values = parseNamedValues(command.args ?? {}, { ...(invocation.values as Record<string, string>), ...answers });
  return invoke(ctx, { command, word, values });
}
