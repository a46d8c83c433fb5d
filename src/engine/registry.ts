import type { ViewName } from '../protocol/reply.ts';
import { postgresKit } from '../store/schema/kit.ts';
import type { Command, Context, Registry } from './command.ts';
import { type Feature, wholeSchema } from './feature.ts';

export const wordsOf = (command: Command): string[] => [command.name, ...(command.aliases ?? [])];

export function createRegistry(features: readonly Feature[]): Registry {
  const commands = features.flatMap(({ commandGroups = [] }) => commandGroups.flatMap((group) => group.commands));
  return {
    commands,
    byWord: indexByWord(commands),
    views: Object.fromEntries(features.flatMap(({ views = {} }) => Object.entries(views))) as Registry['views'],
    accountHooks: features.flatMap(({ accountHooks }) => accountHooks ?? []),
    onPaste: features.find(({ onPaste }) => onPaste)?.onPaste,
    tables: wholeSchema(features, postgresKit),
  };
}

function indexByWord(commands: readonly Command[]): Map<string, Command[]> {
  const byWord = new Map<string, Command[]>();
  for (const command of commands) {
    for (const word of wordsOf(command)) {
      const others = byWord.get(word) ?? [];
      if (others.some(({ variant }) => variant === command.variant)) {
        throw new Error(`The commands that share the word ${word} need different variants.`);
      }
      byWord.set(word, [...others, command]);
    }
  }
  return byWord;
}

const viewFor = (ctx: Context, rest: string): ViewName =>
  ctx.registry.views[ctx.view.name].actsAs?.(ctx, rest) ?? ctx.view.name;

export function worksHere(ctx: Context, command: Command, word: string, rest = ''): boolean {
  if (!command.views || command.views.includes(viewFor(ctx, rest))) return true;
  return !ctx.registry.views[ctx.view.name].busy && command.elsewhere?.includes(word) === true;
}

/** In a session or an import, text without a slash is meant for that view, even if a group quiz has the word too. */
function isPlainTextInBusyView({ message: { input }, registry, view }: Context): boolean {
  return (
    input.kind === 'text' && !input.text.trimStart().startsWith('/') && registry.views[view.name].busy !== undefined
  );
}

/** The command that a word means here. If none works here, it is one that works somewhere else. */
export function findCommand(ctx: Context, word: string, rest: string, options: string[] = []): Command | undefined {
  const named = ctx.registry.byWord.get(word) ?? [];
  const fitting = named.filter((command) => options.every((option) => command.args?.[option]));
  const open = fitting.filter((command) => !command.when || command.when(ctx, rest));
  const here = open.filter((command) => worksHere(ctx, command, word, rest));
  return (
    here.find((command) => command.when && !(command.chats === 'group' && isPlainTextInBusyView(ctx))) ??
    here.find((command) => command.views?.includes(viewFor(ctx, rest))) ??
    here[0] ??
    open[0] ??
    fitting[0]
  );
}
