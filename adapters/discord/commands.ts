import {
  type APIApplicationCommand,
  type APIApplicationCommandBasicOption,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  InteractionContextType,
  PermissionFlagsBits,
  type RESTPostAPIChatInputApplicationCommandsJSONBody as SlashCommand,
  Routes,
} from 'discord.js';
import type { CommandInfo, Logger, OptionInfo } from '../../src/protocol/api.ts';
import { DEFAULT_LANGUAGE } from '../../src/protocol/catalogue.ts';
import { describeFault } from '../../src/protocol/fault.ts';
import { localizePlain } from '../../src/protocol/localize.ts';
import { type Phrase, t } from '../../src/protocol/phrase.ts';
import { code } from '../../src/protocol/text.ts';
import { shorten } from '../common/shorten.ts';
import type { Api } from './api.ts';
import { isApiError } from './errors.ts';

const MAX_COMMANDS = 100;
export const MAX_CHOICES = 25;
/** For the description of a command or an option, and for the name and value of a choice. */
export const MAX_FIELD_LENGTH = 100;

const inEnglish = (phrase: Phrase): string => localizePlain(phrase, DEFAULT_LANGUAGE);

/** Takes a whole line. It reaches the aliases, which are not registered, and stands in for typing in a server. */
export const DO_COMMAND: CommandInfo = {
  name: 'do',
  aliases: [],
  help: inEnglish(t('discord-do-help')),
  options: [
    {
      name: 'text',
      help: inEnglish(t('discord-do-text-help', { example: code('add dog:perro') })),
      kind: 'text',
      completes: false,
    },
    { name: 'file', help: inEnglish(t('discord-do-file-help')), kind: 'file', completes: false },
  ],
  menus: [],
};

const ON_SERVERS = {
  integration_types: [ApplicationIntegrationType.GuildInstall],
  contexts: [InteractionContextType.Guild, InteractionContextType.BotDM],
};
const EVERYWHERE = {
  integration_types: [...ON_SERVERS.integration_types, ApplicationIntegrationType.UserInstall],
  contexts: [...ON_SERVERS.contexts, InteractionContextType.PrivateChannel],
};

/** The commands that Discord holds for the application. */
export function registeredCommands(api: Api, applicationId: string): Promise<APIApplicationCommand[]> {
  const query = new URLSearchParams({ with_localizations: 'true' });
  return api.asBot('get', Routes.applicationCommands(applicationId), { query });
}

/** Replaces the `registered` commands, all but an Activity's Entry Point: Discord refuses a list that leaves it out. */
export async function registerCommands(
  api: Api,
  applicationId: string,
  { commands, registered }: { commands: readonly CommandInfo[]; registered: APIApplicationCommand[] },
  log: Logger,
): Promise<void> {
  const kept = registered.filter(({ type }) => type === ApplicationCommandType.PrimaryEntryPoint);
  const register = (places: typeof EVERYWHERE): Promise<unknown> => {
    const body = [...toSlashCommands(commands).map((command) => ({ ...command, ...places })), ...kept];
    return api.asBot('put', Routes.applicationCommands(applicationId), { body });
  };
  await register(EVERYWHERE).catch(async (error: unknown) => {
    if (!isApiError(error, 'malformed')) throw error;
    await register(ON_SERVERS);
    log.warn(
      { fault: describeFault(error) },
      'Users cannot add the bot to their accounts. In the Developer Portal, tick Installation > User Install.',
    );
  });
  const leftOut = commands.slice(MAX_COMMANDS - 1).map(({ name }) => name);
  if (leftOut.length > 0) log.warn({ leftOut }, 'Discord has no room for some commands. They work through /do.');
}

export function inviteLink(applicationId: string): string {
  const { ViewChannel, SendMessages, SendMessagesInThreads, AttachFiles } = PermissionFlagsBits;
  const query = new URLSearchParams({
    client_id: applicationId,
    // eslint-disable-next-line deckhand/no-sentences -- OAuth scopes
    scope: 'bot applications.commands',
    permissions: String(ViewChannel | SendMessages | SendMessagesInThreads | AttachFiles),
  });
  return `https://discord.com/oauth2/authorize?${query.toString()}`;
}

/** Each command under its own name, and `/do`. */
export function toSlashCommands(commands: readonly CommandInfo[]): SlashCommand[] {
  return [...commands.slice(0, MAX_COMMANDS - 1), DO_COMMAND].map(({ name, help, options }) => ({
    type: ApplicationCommandType.ChatInput,
    name,
    description: shorten(help || name, MAX_FIELD_LENGTH),
    options: options.map(toOption),
  }));
}

function toOption({ name, help, kind, bounds, choices, completes }: OptionInfo): APIApplicationCommandBasicOption {
  const common = { name, description: shorten(help || name, MAX_FIELD_LENGTH), required: false };
  switch (kind) {
    case 'file':
      return { ...common, type: ApplicationCommandOptionType.Attachment };
    case 'flag':
      return { ...common, type: ApplicationCommandOptionType.Boolean };
    case 'integer':
      return {
        ...common,
        type: ApplicationCommandOptionType.Integer,
        min_value: bounds?.least,
        max_value: bounds?.most,
      };
    case 'text': {
      const text = { ...common, type: ApplicationCommandOptionType.String } as const;
      if (!choices || choices.length > MAX_CHOICES) return { ...text, autocomplete: completes };
      return { ...text, choices: choices.map((value) => ({ name: value, value })) };
    }
  }
}
