import { groupBy } from '../lib/arrays.ts';
import type { CommandInfo, OptionInfo } from '../protocol/api.ts';
import type { ViewName } from '../protocol/reply.ts';
import type { Argument } from './argument.ts';
import type { Registry, Command, Context, Invocation } from './command.ts';

export const wordsOf = (command: Command): string[] => [command.name, ...(command.aliases ?? [])];

export function createRegistry(commands: readonly Command[], views: Registry['views']): Registry {
  const byWord = new Map<string, Command[]>();
  for (const command of commands) {
    for (const word of wordsOf(command)) byWord.set(word, [...(byWord.get(word) ?? []), command]);
  }
  return { commands, views, byWord };
}

const viewFor = (ctx: Context, rest: string): ViewName =>
  ctx.registry.views[ctx.view.name].actsAs?.(ctx, rest) ?? ctx.view.name;

export function worksHere(ctx: Context, command: Command, word: string, rest = ''): boolean {
  if (!command.views || command.views.includes(viewFor(ctx, rest))) return true;
  return !ctx.registry.views[ctx.view.name].busy && command.elsewhere?.includes(word) === true;
}

/** Text without a slash is meant for the session that it is sent in, though a group's quiz has the same word. */
function isBareInBusyView({ message: { input }, registry, view }: Context): boolean {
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
    here.find((command) => command.when && !(command.chats === 'group' && isBareInBusyView(ctx))) ??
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

export function saveInvocation({ byWord }: Registry, { command, word, values }: Invocation): SavedInvocation {
  return { word, variant: byWord.get(word)?.indexOf(command) ?? 0, values };
}

export function restoreInvocation({ byWord }: Registry, saved: SavedInvocation): Invocation | undefined {
  const command = byWord.get(saved.word)?.[saved.variant];
  return command && { command, word: saved.word, values: saved.values };
}

/** One entry per name. Where commands share a name, their options are joined and the most general one leads. */
export function describeCommands({ commands, views, byWord }: Registry): CommandInfo[] {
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
    const asked = Object.values(family[0]?.args ?? {}).filter(({ ask, take, prefixes }) => ask && !take && prefixes);
    return {
      name,
      aliases,
      help: family[0]?.help ?? '',
      options: optionsOf(family, byWord.get(name) ?? []),
      menus: [...new Set(family.flatMap((command) => command.menus ?? []))],
      template: asked.map(({ prefixes }) => prefixes?.[0]).join(' ') || undefined,
    };
  });
}

/** The options of the commands that have one name. `sharing` is every command that has that word, even as an alias. */
function optionsOf(family: readonly Command[], sharing: readonly Command[]): OptionInfo[] {
  const declared = family.flatMap(({ args = {} }) => Object.entries(args));
  const leading = sharing.flatMap(({ args = {} }) => Object.values(args).find(({ take }) => take) ?? []);
  return [...groupBy(declared, ([name]) => name)].map(([name, entries]) => {
    const own = entries.map(([, argument]) => argument);
    const named = sharing.flatMap(({ args }) => args?.[name] ?? []);
    // An option that starts the line goes to whichever command has the word in the user's view.
    const readers = [...own, ...named, ...(own.some((argument) => leading.includes(argument)) ? leading : [])];
    return {
      name,
      help: own[0]?.help ?? '',
      completes: own.some(({ completes }) => completes !== undefined),
      ...(own[0]?.file ? { kind: 'file' } : typeOf(readers)),
    };
  });
}

/** The narrowest type that holds every value that any of these arguments takes. */
function typeOf(readers: Argument[]): Pick<OptionInfo, 'kind' | 'bounds' | 'choices'> {
  if (readers.every(({ flag }) => flag)) return { kind: 'flag' };
  const bounds = readers.map(({ integer }) => integer);
  if (bounds.every((range) => range !== undefined)) {
    const least = Math.min(...bounds.map((range) => range.least));
    const most = Math.max(...bounds.map((range) => range.most ?? Infinity));
    return { kind: 'integer', bounds: most === Infinity ? { least } : { least, most } };
  }
  const lists = readers.map(({ closed, completes }) =>
    closed && typeof completes === 'object' ? completes : undefined,
  );
  return lists.every((list) => list !== undefined)
    ? { kind: 'text', choices: [...new Set(lists.flat())] }
    : { kind: 'text' };
}
