import type { Command } from '../../engine/command.ts';
import { type Page, pageButtons, pageLabel } from '../../engine/paging.ts';
import type { Screen } from '../../engine/screen.ts';
import { button } from '../../protocol/actions.ts';
import { join, lines, listed, type Localizable, paragraphs, sentences, t } from '../../protocol/phrase.ts';
import { bold, code, commandName } from '../../protocol/text.ts';

export const WELCOME = paragraphs(
  sentences(bold(t('help-welcome-title')), t('help-welcome-purpose')),
  t('help-welcome-first-step'),
);

/** What the placeholders for list numbers in a command's usage stand for. */
const PLACEHOLDER_HELP: Record<string, Localizable> = {
  N: t('help-placeholder-number'),
  NS: t('help-placeholder-numbers'),
};

/** `where` tells the command from others that share its word. */
export function commandHelp(command: Command, where?: Localizable): Localizable {
  const usage = bold([commandName(command.name), command.usage && ` ${command.usage}`]);
  // Aliases have no slash, since Discord's command picker does not offer them.
  const aliases = command.aliases?.map((alias) => code(alias));
  return lines(
    where === undefined ? usage : t('help-usage-with-place', { usage, where }),
    t('help-description', { help: command.help }),
    command.details,
    PLACEHOLDER_HELP[/\bNS?\b/.exec(command.usage ?? '')?.[0] ?? ''],
    aliases && t('help-aliases', { aliases: listed(aliases, 'or') }),
    ...command.examples.map((example) => code(`/${example}`)),
  );
}

/** A line for each of the main commands, followed by the names of the others. */
export function overview(title: Localizable, main: readonly Command[], others: readonly Command[]): Localizable {
  const names = [...new Set(others.map(({ name }) => name))].filter(
    (name) => !main.some((command) => command.name === name),
  );
  return paragraphs(
    lines(bold(title), ...main.map(({ name, help }) => [commandName(name), ' – ', help])),
    names.length > 0 && t('help-other-commands', { commands: join(' ', names.map(commandName)) }),
    t('help-more-examples', { example: code(`/help ${main[0]?.name ?? 'add'}`) }),
  );
}

export const historyScreen = (commands: readonly string[], page: Page): Screen => ({
  text: paragraphs(
    bold(t('help-history-title')),
    commands.length > 0 ? lines(...commands.map((command) => code(command))) : t('help-history-empty'),
    pageLabel(page),
  ),
  buttons: [pageButtons(page, (to) => `history ${to}`), [button(t('button-back'), 'resume')]],
  keepsPreviousButtons: true,
});
