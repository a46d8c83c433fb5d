import { groupBy } from '../work/chunks.ts';
import type { CommandInfo, OptionInfo } from './api.ts';
import type { Catalogue, Command, Context, Invocation } from './command.ts';
import type { ViewName } from './reply.ts';

export const wordsOf = (command: Command): string[] => [command.name, ...(command.aliases ?? [])];

export function createCatalogue(commands: readonly Command[], views: Catalogue['views']): Catalogue {
  const byWord = new Map<string, Command[]>();
  for (const command of commands) {
    for (const word of wordsOf(command)) byWord.set(word, [...(byWord.get(word) ?? []), command]);
  }
  return { commands, views, byWord };
}

const viewFor = (ctx: Context, rest: string): ViewName =>
  ctx.catalogue.views[ctx.view.name].actsAs?.(ctx, rest) ?? ctx.view.name;

export function worksHere(ctx: Context, command: Command, word: string, rest = ''): boolean {
  if (!command.views || command.views.includes(viewFor(ctx, rest))) return true;
  return !ctx.catalogue.views[ctx.view.name].busy && command.elsewhere?.includes(word) === true;
}

/** The command that a word means here. If none works here, it is one that works somewhere else. */
export function findCommand(ctx: Context, word: string, rest: string, options: string[] = []): Command | undefined {
  const named = ctx.catalogue.byWord.get(word) ?? [];
  const fitting = named.filter((command) => options.every((option) => command.args?.[option]));
  const open = fitting.filter((command) => !command.when || command.when(ctx, rest));
  const here = open.filter((command) => worksHere(ctx, command, word, rest));
  return (
    here.find((command) => command.when) ??
    here.find((command) => command.views?.includes(viewFor(ctx, rest))) ??
    here[0] ??
    open[0] ??
    fitting[0]
  );
}

/** An invocation as JSON, to be run when the user has answered. */
export interface SavedInvocation {
  word: string;
  /** Which of the commands that share the word. */
  variant: number;
  values: Invocation['values'];
}

export function saveInvocation({ byWord }: Catalogue, { command, word, values }: Invocation): SavedInvocation {
  return { word, variant: byWord.get(word)?.indexOf(command) ?? 0, values };
}

export function restoreInvocation({ byWord }: Catalogue, saved: SavedInvocation): Invocation | undefined {
  const command = byWord.get(saved.word)?.[saved.variant];
  return command && { command, word: saved.word, values: saved.values };
}

/** One entry per name. Where commands share a name, their options are joined and the most general one leads. */
export function describeCommands({ commands, views }: Catalogue): CommandInfo[] {
  const rank = (command: Command): number =>
    Number(command.chats === 'group') * 2 + Number(command.views?.every((view) => views[view].busy) ?? false);
  const families = groupBy(
    commands.filter((command) => !command.hidden),
    (command) => command.name,
  );
  for (const family of families.values()) family.sort((a, b) => rank(a) - rank(b));
  const taken = new Set(families.keys());
  return [...families].map(([name, family]) => {
    const aliases = [...new Set(family.flatMap((command) => command.aliases ?? []))].filter((word) => !taken.has(word));
    for (const alias of aliases) taken.add(alias);
    const options = [...groupBy(family.flatMap(optionsOf), (option) => option.name).values()];
    const asked = Object.values(family[0]?.args ?? {}).filter(({ ask, take, prefixes }) => ask && !take && prefixes);
    return {
      name,
      aliases,
      help: family[0]?.help ?? '',
      options: options.flatMap((same) =>
        same.slice(0, 1).map((first) => ({ ...first, completes: same.some((option) => option.completes) })),
      ),
      menus: [...new Set(family.flatMap((command) => command.menus ?? []))],
      template: asked.map(({ prefixes }) => prefixes?.[0]).join(' ') || undefined,
    };
  });
}

function optionsOf({ args = {} }: Command): OptionInfo[] {
  return Object.entries(args).map(([name, { help, file, completes }]) => ({
    name,
    help,
    kind: file ? 'file' : 'text',
    completes: completes !== undefined,
  }));
}
