import { FEATURES, REGISTRY } from '../src/app.ts';
import type { Command } from '../src/engine/command.ts';
import { signature } from '../src/engine/usage-errors.ts';
import { groupBy } from '../src/lib/arrays.ts';
import { localizePlain } from '../src/protocol/localize.ts';
import { listed, type Localizable } from '../src/protocol/phrase.ts';

const INTRODUCTION = `# Commands

<!-- Generated from the declarations in src/features by \`npm run reference\`. -->

Every button is one of these commands, so you never have to type them. They are the same on Discord, Telegram and the
terminal.

- The \`/\` is optional in a private chat, and case does not matter.
- Discord's picker lists each command under its own name. An alias, or a value that the picker does not offer, works as
  text in a direct message, and anywhere through \`/do\`, as in \`/do cd 2\`.
- You are always in one view: the list of decks, an open deck, the list of tags, a session or an import. \`add\`,
  \`edit\`, \`delete\`, \`open\`, \`find\`, \`sort\` and \`clear\` act on what it lists.
- \`N\` is a number in the list that you last saw, counted across pages. \`NS\` is several: \`1-5\`, \`2 4 7\`, \`1,3-4\`.
  If the list has changed in another chat, a number still means what you saw, or the command is refused.
- \`DECK\` is a deck's number or name. Left out, it is the open deck. To study, \`t/TAG\` picks cards across decks.
  Buttons name decks and cards as \`id:12\`.
- A prefix such as \`q/\` counts at the start or after a space. A backslash keeps it, or a colon, as text: \`\\q/\`, \`\\:\`.
- While a question shows, text without a \`/\` is taken as your answer unless all of it is a command.`;

const english = (text: Localizable): string => localizePlain(text, 'en');

const escape = (text: string): string => text.replace(/[\\*_<|[]/g, '\\$&');

const inCode = (text: string): string => `\`${text.replaceAll('|', '\\|').replaceAll('\n', '⏎')}\``;

function where({ views, chats }: Command): string {
  if (chats === 'group') return 'In a group.';
  if (chats === 'private') return 'In the private chat.';
  if (!views || views.length > 2) return '';
  return `Works ${english(
    listed(
      views.map((view) => REGISTRY.views[view].where),
      'or',
    ),
  )}.`;
}

function row(command: Command): string {
  const words = [
    inCode(signature(command).slice(1)),
    command.aliases && `Also ${command.aliases.map(inCode).join(', ')}`,
  ];
  const text = [`${english(command.help)}.`, english(command.details), where(command)].filter(Boolean).join(' ');
  return `| ${words.filter(Boolean).join('<br>')} | ${escape(text)} | ${command.examples.map(inCode).join('<br>')} |`;
}

/** The text of docs/commands.md. */
export function commandReference(): string {
  const groups = FEATURES.flatMap(({ commandGroups = [] }) => commandGroups);
  const sections = [...groupBy(groups, ({ heading }) => english(heading))].map(([heading, same]) =>
    [
      `## ${heading}\n`,
      '| Command | What it does | Examples |',
      '|---|---|---|',
      ...same
        .flatMap(({ commands }) => commands)
        .filter((command) => !command.hidden)
        .map(row),
    ].join('\n'),
  );
  return `${[INTRODUCTION, ...sections].join('\n\n')}\n`;
}
