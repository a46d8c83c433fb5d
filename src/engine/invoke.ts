import { decodeText, encodeText, lines, quoted, t } from '../protocol/phrase.ts';
import { type Argument, isRequired, type Values } from './argument.ts';
import type { Command, Context, Invocation, Outcome } from './command.ts';
import { ask } from './forms.ts';
import { type ParsedArguments, parseNamedValues, readArguments, splitLine } from './parse.ts';
import { findCommand, worksHere } from './registry.ts';
import type { Screen } from './screen.ts';
import { badArguments, needsGroup, needsPrivateChat, unknownCommand, usage, wrongView } from './usage-errors.ts';

/** Runs a line as a command. `named` holds slash options, which add to what the line gives. */
export function runLine(ctx: Context, text: string, named: Record<string, string> = {}): Outcome | Promise<Outcome> {
  const { word, rest } = splitLine(text);
  const command = findCommand(ctx, word, rest, Object.keys(named));
  if (!command) {
    const [other] = ctx.registry.byWord.get(word) ?? [];
    if (other) throw badArguments(other, t('usage-options-clash'));
    // In a group, a command that is not ours is likely another bot's.
    if (repliesArePublic(ctx)) return { ok: false, text: '', delivery: 'silent' };
    throw unknownCommand(ctx, word, rest, text);
  }
  if (command.chats === 'private' ? ctx.message.chat.group : !command.chats && repliesArePublic(ctx)) {
    return needsPrivateChat(ctx, word);
  }
  if (command.chats === 'group' && !ctx.message.chat.group) throw needsGroup(word);
  if (!worksHere(ctx, command, word, rest)) throw wrongView(ctx, word);
  const { values, extra } = read(command, rest);
  if (extra) throw badArguments(command, t('usage-extra-text', { text: quoted(extra) }));
  return invoke(ctx, { command, word, values: { ...values, ...parseNamedValues(command.args ?? {}, named) } });
}

/** Whether everything that the bot says here is seen by a whole group. */
export const repliesArePublic = (ctx: Context): boolean => ctx.message.chat.group?.supportsEphemeral === false;

/** What the text would run, if all of it is a command that works now. */
export function parseAsCommand(ctx: Context, text: string): Invocation | undefined {
  const { word, rest } = splitLine(text);
  const command = findCommand(ctx, word, rest);
  if (!command || !worksHere(ctx, command, word, rest) || command.chats === 'group') return undefined;
  if (command.yieldsToText && ctx.view.name === 'study') return undefined;
  const { values, extra } = read(command, rest);
  const valid = Object.entries(command.args ?? {}).every(([name, { type }]) => type.safeParse(values[name]).success);
  return valid && !extra ? { command, word, values } : undefined;
}

/** A screen such as help can show in any view, so it loses the buttons that would be refused in this one. */
export function withWorkingButtons(ctx: Context, screen: Screen): Screen {
  const works = (line: string): boolean => {
    const { word, rest } = splitLine(line);
    const command = findCommand(ctx, word, rest);
    return command !== undefined && worksHere(ctx, command, word, rest);
  };
  const buttons = screen.buttons?.map(
    (row) => row && row.filter((action) => action && ('url' in action || works(action.command))),
  );
  return { ...screen, buttons };
}

function read(command: Command, rest: string): ParsedArguments {
  if (!rest) return { values: {}, extra: '' };
  return command.read?.(rest) ?? readArguments(command.args ?? {}, rest);
}

/** Checks the values against the command's types, and runs it. */
export function invoke(ctx: Context, invocation: Invocation): Outcome | Promise<Outcome> {
  const { command, values } = invocation;
  ctx.invocation = invocation;
  const args: Record<string, unknown> = {};
  for (const [name, argument] of Object.entries(command.args ?? {})) {
    // A check without a message of its own would otherwise give zod's, which is English.
    const error = (): string => encodeText(t('usage-bad-value', { value: quoted(String(values[name])) }));
    const result = argument.type.safeParse(values[name], { error });
    if (result.success) args[name] = result.data;
    else if (values[name] === undefined) return askForMissing(ctx, command, values);
    else throw badArguments(command, decodeText(result.error.issues[0]?.message ?? error()));
  }
  return command.run(ctx, args);
}

function askForMissing(ctx: Context, command: Command, values: Values): Screen {
  const missing = Object.entries(command.args ?? {}).filter(([name, arg]) => isRequired(arg) && !(name in values));
  const known = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value)]));
  const fitsForm = new URLSearchParams(known).toString().length <= 40;
  if (missing.some(([, argument]) => !argument.ask) || !fitsForm || repliesArePublic(ctx)) {
    throw badArguments(command, t('usage-missing', { command: command.name }));
  }
  const field = ([name, argument]: [string, Argument]) => ({ name, label: argument.ask ?? name, required: true });
  const typed = ctx.message.input.kind !== 'press';
  const title = `/${command.name}`;
  const text = (typed || ctx.message.asks === 'line') && lines(command.help, usage(command));
  return { ...ask(ctx, { title, fields: missing.map(field), values: known, text }), ok: !typed };
}
