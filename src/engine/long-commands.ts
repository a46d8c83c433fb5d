import { slot } from './chat-view.ts';
import type { Context } from './command.ts';

// A command that does not fit in a button's data is kept in the view, and the button carries `~INDEX`.

const MAX_STORED = 40;

/** What a button runs once its own command has been dropped. */
const FALLBACK = 'resume';

const longCommands = slot<string[]>('long');

export function storeLongCommand(ctx: Context, command: string): string {
  const commands = longCommands.get(ctx) ?? [];
  if (!commands.includes(command)) commands.push(command);
  // Indexes must stay as they are, so the oldest entries are overwritten and not removed.
  commands.fill(FALLBACK, 0, Math.max(0, commands.length - MAX_STORED));
  longCommands.set(ctx, commands);
  return `~${commands.indexOf(command)}`;
}

export const expandLongCommand = (ctx: Context, command: string): string =>
  command.startsWith('~') ? (longCommands.get(ctx)?.[Number(command.slice(1))] ?? FALLBACK) : command;

export const clearLongCommands = (ctx: Context): void => longCommands.set(ctx, undefined);
