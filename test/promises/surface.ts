import { readFileSync } from 'node:fs';
import { COMMANDS } from '../../adapters/cli/arguments.ts';
import { SETTING_NAMES } from '../../adapters/cli/settings.ts';
import { REGISTRY } from '../../src/app.ts';
import { wordsOf } from '../../src/engine/registry.ts';
import { writers } from '../../src/formats/writers/index.ts';

/** Every name that a script may rely on and that can be read from a declaration, one to a line. */
export function declaredSurface(): string[] {
  const chat = REGISTRY.commands.flatMap((command) => [
    ...wordsOf(command).flatMap((word) => (command.views ?? ['any view']).map((view) => `word ${word} in ${view}`)),
    ...Object.entries(command.args ?? {}).flatMap(([name, { prefixes = [], completes }]) => [
      `option ${command.name} ${name}`,
      ...prefixes.map((prefix) => `prefix ${command.name} ${prefix}`),
      ...(Array.isArray(completes) ? completes.map((value) => `value ${command.name} ${value}`) : []),
    ]),
  ]);
  const shell = Object.entries(COMMANDS).flatMap(([name, { flags }]) => [
    `deckhand ${name}`,
    ...flags.map((flag) => `deckhand ${name} --${flag}`),
  ]);
  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  const all = [
    ...chat,
    ...shell,
    ...SETTING_NAMES.map((name) => `setting ${name}`),
    ...Object.keys(writers).map((format) => `export ${format}`),
    ...['start', 'test', 'build', 'bench'].filter((name) => name in scripts).map((name) => `npm run ${name}`),
  ];
  return [...new Set(all)].sort();
}
