import type { Command } from '../../engine/command.ts';
import { signature } from '../../engine/usage-errors.ts';
import { join, lines, type Localizable, paragraphs } from '../../protocol/phrase.ts';
import { bold, code, commandName } from '../../protocol/text.ts';

export const WELCOME = paragraphs(
  [
    bold('Welcome to Deckhand!'),
    ' I turn your notes into flashcards, and ask each one just before you would forget it.',
  ],
  'Send me a file of notes to begin: a spreadsheet, Word, PDF, text or an Anki deck.',
);

const NUMBERS_MEANT: Record<string, string> = {
  N: 'N is a number from the list.',
  NS: 'NS is one or more numbers from the list, such as 2, 1-5 or 1,3-4.',
};

export function commandHelp(command: Command, where?: Localizable): Localizable {
  return lines(
    [bold(signature(command)), where && [' (', where, ')']],
    [command.help, '.'],
    command.details,
    NUMBERS_MEANT[/\bNS?\b/.exec(command.usage ?? '')?.[0] ?? ''],
    command.aliases && `Also: ${command.aliases.map((alias) => `/${alias}`).join(', ')}`,
    ...command.examples.map((example) => code(`/${example}`)),
  );
}

/** A line for each command that belongs here, and the names of the rest. */
export function overview(title: string, main: readonly Command[], others: readonly Command[]): Localizable {
  const names = [...new Set(others.map(({ name }) => name))].filter(
    (name) => !main.some((command) => command.name === name),
  );
  return paragraphs(
    lines(bold(title), ...main.map(({ name, help }) => [commandName(name), ' – ', help])),
    names.length > 0 && [
      'Also: ',
      join(
        ' ',
        names.map((name) => commandName(name)),
      ),
    ],
    ['For examples, send /help and a command, such as ', code(`/help ${main[0]?.name ?? 'add'}`)],
  );
}
