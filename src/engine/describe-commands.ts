import { groupBy } from '../lib/arrays.ts';
import type { CommandInfo, OptionInfo } from '../protocol/api.ts';
import { DEFAULT_LANGUAGE } from '../protocol/catalogue.ts';
import { localizePlain } from '../protocol/localize.ts';
import type { Argument } from './argument.ts';
import type { Command, Registry } from './command.ts';

/** One entry per name. Commands that share a name have their options merged, and the most general gives the help. */
export function describeCommands({ commands, views, byWord }: Registry): CommandInfo[] {
  const rank = (command: Command): number =>
    Number(command.chats === 'group') * 2 + Number(command.views?.every((view) => views[view].busy) ?? false);
  const byName = groupBy(
    commands.filter((command) => !command.hidden),
    (command) => command.name,
  );
  for (const sameName of byName.values()) sameName.sort((a, b) => rank(a) - rank(b));
  const taken = new Set(byName.keys());
  return [...byName].map(([name, sameName]) => {
    const aliases = [...new Set(sameName.flatMap((command) => command.aliases ?? []))].filter(
      (word) => !taken.has(word),
    );
    for (const alias of aliases) taken.add(alias);
    const asked = Object.values(sameName[0]?.args ?? {}).filter(({ ask, take, prefixes }) => ask && !take && prefixes);
    return {
      name,
      aliases,
      help: localizePlain(sameName[0]?.help, DEFAULT_LANGUAGE),
      options: optionsOf(sameName, byWord.get(name) ?? []),
      menus: [...new Set(sameName.flatMap((command) => command.menus ?? []))],
      template: asked.map(({ prefixes }) => prefixes?.[0]).join(' ') || undefined,
    };
  });
}

/** The options of the commands that have one name. `sharing` is every command that has that word, even as an alias. */
function optionsOf(sameName: readonly Command[], sharing: readonly Command[]): OptionInfo[] {
  const declared = sameName.flatMap(({ args = {} }) => Object.entries(args));
  const leading = sharing.flatMap(({ args = {} }) => Object.values(args).find(({ take }) => take) ?? []);
  return [...groupBy(declared, ([name]) => name)].map(([name, entries]) => {
    const own = entries.map(([, argument]) => argument);
    const named = sharing.flatMap(({ args }) => args?.[name] ?? []);
    // An option that starts the line goes to whichever command has the word in the user's view.
    const candidates = [...own, ...named, ...(own.some((argument) => leading.includes(argument)) ? leading : [])];
    return {
      name,
      help: localizePlain(own[0]?.help, DEFAULT_LANGUAGE),
      completes: own.some(({ completes }) => completes !== undefined),
      ...(own[0]?.file ? { kind: 'file' } : typeOf(candidates)),
    };
  });
}

/** The narrowest type that holds every value that any of these arguments takes. */
function typeOf(candidates: Argument[]): Pick<OptionInfo, 'kind' | 'bounds' | 'choices'> {
  if (candidates.every(({ flag }) => flag)) return { kind: 'flag' };
  const bounds = candidates.map(({ integer }) => integer);
  if (bounds.every((range) => range !== undefined)) {
    const least = Math.min(...bounds.map((range) => range.least));
    const most = Math.max(...bounds.map((range) => range.most ?? Infinity));
    return { kind: 'integer', bounds: most === Infinity ? { least } : { least, most } };
  }
  const lists = candidates.map(({ closed, completes }) =>
    closed && typeof completes === 'object' ? completes : undefined,
  );
  return lists.every((list) => list !== undefined)
    ? { kind: 'text', choices: [...new Set(lists.flat())] }
    : { kind: 'text' };
}
