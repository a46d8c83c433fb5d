import {
  type APIApplicationCommandBasicOption,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  InteractionContextType,
  PermissionFlagsBits,
  type RESTPostAPIChatInputApplicationCommandsJSONBody as SlashCommand,
  Routes,
} from 'discord.js';
import type { CommandInfo, Logger, OptionInfo } from '../../src/core/api.ts';
import { describeFault } from '../../src/core/fault.ts';
import { shorten } from '../common/shorten.ts';
import type { Api } from './api.ts';
import { isRefusal } from './errors.ts';

const MOST_COMMANDS = 100;
const VALID_NAME = /^[a-z0-9_-]{1,32}$/;

/** Takes a whole line. It reaches the aliases that Discord has no room for, and stands in for typing in a server. */
export const ANY_LINE: CommandInfo = {
  name: 'do',
  aliases: [],
  help: 'Send me any command or answer, just as you would type it in a direct message',
  options: [
    { name: 'text', help: 'Such as: add dog:perro', kind: 'text', completes: false },
    { name: 'file', help: 'A file of notes, or a picture for a card', kind: 'file', completes: false },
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

/** A failure is logged and the bot goes on, since the commands of its last start still stand. */
export async function registerCommands(
  api: Api,
  applicationId: string,
  commands: readonly CommandInfo[],
  log: Logger,
): Promise<void> {
  const register = (places: typeof EVERYWHERE): Promise<unknown> => {
    const body = toSlashCommands(commands).map((command) => ({ ...command, ...places }));
    return api.asBot('put', Routes.applicationCommands(applicationId), { body });
  };
  try {
    await register(EVERYWHERE).catch(async (error: unknown) => {
      if (!isRefusal(error, 'malformed')) throw error;
      await register(ON_SERVERS);
      log.warn(
        {},
        'Users cannot add the bot to their accounts. In the Developer Portal, tick Installation > User Install.',
      );
    });
  } catch (error) {
    log.error({ fault: describeFault(error) }, 'Could not register the slash commands. Restart to try again.');
  }
}

export function inviteLink(applicationId: string): string {
  const { ViewChannel, SendMessages, SendMessagesInThreads, AttachFiles } = PermissionFlagsBits;
  const query = new URLSearchParams({
    client_id: applicationId,
    scope: 'bot applications.commands',
    permissions: String(ViewChannel | SendMessages | SendMessagesInThreads | AttachFiles),
  });
  return `https://discord.com/oauth2/authorize?${query.toString()}`;
}

/** Every command under its own name, then the shortest aliases while there is room. */
function toSlashCommands(commands: readonly CommandInfo[]): SlashCommand[] {
  const named = [...commands, ANY_LINE].map((command) => toSlashCommand(command.name, command.help, command));
  const aliased = commands.flatMap((command) =>
    command.aliases.map((alias) => toSlashCommand(alias, `Like /${command.name}: ${command.help}`, command)),
  );
  return [...named, ...aliased.toSorted((a, b) => a.name.length - b.name.length)]
    .filter(({ name }, at, all) => VALID_NAME.test(name) && all.findIndex((other) => other.name === name) === at)
    .slice(0, MOST_COMMANDS);
}

function toSlashCommand(name: string, help: string, { options }: CommandInfo): SlashCommand {
  return {
    type: ApplicationCommandType.ChatInput,
    name,
    description: shorten(help || name, 100),
    options: options.map(toOption),
  };
}

function toOption(option: OptionInfo): APIApplicationCommandBasicOption {
  const common = { name: option.name, description: shorten(option.help || option.name, 100), required: false };
  if (option.kind === 'file') return { ...common, type: ApplicationCommandOptionType.Attachment };
  return { ...common, type: ApplicationCommandOptionType.String, autocomplete: option.completes };
}
