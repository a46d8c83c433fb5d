import { extname } from 'node:path';
import {
  type APIApplicationCommandAutocompleteInteraction,
  type APIAttachment,
  type APIChatInputApplicationCommandInteraction,
  type APIInteraction,
  type APIMessageComponentInteraction,
  type APIModalSubmitInteraction,
  type APIUser,
  ApplicationCommandOptionType,
  ApplicationIntegrationType,
  ChannelType,
  type GatewayMessageCreateDispatchData,
  InteractionContextType,
  InteractionType,
  PermissionFlagsBits,
  PermissionsBitField,
} from 'discord.js';
import type { CompletionRequest } from '../../src/protocol/api.ts';
import { localizePlain } from '../../src/protocol/localize.ts';
import type { Attachment, Chat, Group, Message, User } from '../../src/protocol/message.ts';
import { t } from '../../src/protocol/phrase.ts';
import { download, tooLarge } from '../common/download.ts';
import type { Api } from './api.ts';
import { DO_COMMAND } from './commands.ts';
import { modalValues } from './modal.ts';
import { buttonData, DEFAULT_FILE_BYTES, REQUEST_FILE_BYTES } from './render.ts';

/** An interaction that runs a command. */
export type UserInteraction =
  APIChatInputApplicationCommandInteraction | APIMessageComponentInteraction | APIModalSubmitInteraction;

const MODERATOR =
  PermissionFlagsBits.Administrator | PermissionFlagsBits.ManageGuild | PermissionFlagsBits.ManageMessages;

const THREADS = [ChannelType.AnnouncementThread, ChannelType.PublicThread, ChannelType.PrivateThread];

export function fromInteraction(interaction: UserInteraction, api: Api): Message {
  const { input, files } = readInteraction(interaction);
  return {
    eventId: interaction.id,
    user: userOf(interaction),
    chat: chatOf(interaction),
    input,
    language: interaction.locale,
    attachments: files.map((file) => toAttachment(file, api)),
    // Even after a form, when the next one needs a button to open it: the bot cannot read typed text in a server.
    asks: 'form',
    maxFileBytes: Math.min(interaction.attachment_size_limit || DEFAULT_FILE_BYTES, REQUEST_FILE_BYTES),
  };
}

/** Discord gives no language with a typed message, so the core uses the last one that it saw for this user. */
export function fromDirectMessage(event: GatewayMessageCreateDispatchData, api: Api): Message {
  // A forwarded message is empty itself, and carries a copy of the original.
  const parts = [event, ...(event.message_snapshots ?? []).map(({ message }) => message)];
  const text = parts
    .map(({ content }) => content)
    .filter(Boolean)
    .join('\n');
  return {
    eventId: event.id,
    user: toUser(event.author),
    chat: { id: event.channel_id },
    input: { kind: 'text', text },
    attachments: parts.flatMap(({ attachments }) => attachments ?? []).map((file) => toAttachment(file, api)),
    asks: 'prompt',
    maxFileBytes: DEFAULT_FILE_BYTES,
  };
}

export function fromAutocomplete(interaction: APIApplicationCommandAutocompleteInteraction): CompletionRequest {
  const focused = interaction.data.options.find((option) => 'focused' in option && option.focused);
  return {
    user: userOf(interaction),
    chat: chatOf(interaction),
    command: interaction.data.name,
    option: focused?.name,
    typed: focused && 'value' in focused ? String(focused.value) : '',
  };
}

function readInteraction(interaction: UserInteraction): { input: Message['input']; files: APIAttachment[] } {
  if (interaction.type === InteractionType.MessageComponent) {
    return { input: { kind: 'press', data: buttonData(interaction.data.custom_id ?? '') }, files: [] };
  }
  const files = Object.values(interaction.data.resolved?.attachments ?? {});
  if (interaction.type === InteractionType.ModalSubmit) {
    return { input: { kind: 'form', data: interaction.data.custom_id, values: modalValues(interaction.data) }, files };
  }
  const values: Record<string, string> = {};
  for (const option of interaction.data.options ?? []) {
    if (!('value' in option) || option.type === ApplicationCommandOptionType.Attachment) continue;
    if (option.type !== ApplicationCommandOptionType.Boolean) values[option.name] = String(option.value);
    else if (option.value) values[option.name] = option.name;
  }
  if (interaction.data.name === DO_COMMAND.name) return { input: { kind: 'text', text: values.text ?? '' }, files };
  return { input: { kind: 'options', command: interaction.data.name, values }, files };
}

function userOf(interaction: APIInteraction): User {
  const user = interaction.member?.user ?? interaction.user;
  if (!user) throw new Error('An interaction came without its user');
  return toUser(user, interaction.member?.nick, 'locale' in interaction ? interaction.locale : undefined);
}

function toUser(user: APIUser, nick?: string | null, language?: string): User {
  const name = nick ?? user.global_name ?? user.username ?? localizePlain(t('discord-unnamed-user'), language);
  return { platform: 'discord', id: user.id, name };
}

function chatOf(interaction: APIInteraction): Chat {
  const id = interaction.channel?.id ?? interaction.channel_id ?? userOf(interaction).id;
  // Someone who added the app to their account can use it in a chat with friends, which is a group with no server.
  if (!interaction.guild_id && interaction.context !== InteractionContextType.PrivateChannel) return { id };
  const isAdmin = (BigInt(interaction.member?.permissions ?? 0) & MODERATOR) !== 0n;
  const group = { id: interaction.guild_id ?? id, supportsEphemeral: true, cannotPost: whyCannotPost(interaction) };
  return { id, group: { ...group, isAdmin: () => Promise.resolve(isAdmin) } };
}

/** The app is here only because this user added it to their account. */
export function isUserInstallOnly(interaction: APIInteraction): boolean {
  const owners = interaction.authorizing_integration_owners ?? {};
  return ApplicationIntegrationType.UserInstall in owners && !(ApplicationIntegrationType.GuildInstall in owners);
}

function whyCannotPost(interaction: APIInteraction): Group['cannotPost'] {
  if (!interaction.guild_id || isUserInstallOnly(interaction)) return 'absent';
  if (!interaction.app_permissions) return undefined;
  const { ViewChannel, SendMessages, SendMessagesInThreads } = PermissionFlagsBits;
  const inThread = THREADS.some((type) => type === interaction.channel?.type);
  const granted = new PermissionsBitField(BigInt(interaction.app_permissions));
  return granted.has(ViewChannel | (inThread ? SendMessagesInThreads : SendMessages)) ? undefined : 'forbidden';
}

function toAttachment(file: APIAttachment, api: Api): Attachment {
  return {
    name: nameOf(file),
    mime: file.content_type,
    size: file.size,
    download: (maxBytes) =>
      file.size > maxBytes ? Promise.reject(tooLarge(maxBytes)) : download(api.fileUrl(file.url), maxBytes),
  };
}

/** Discord strips spaces and most scripts from a file's name, and keeps what the user called it as the title. */
function nameOf({ filename, title, url }: APIAttachment): string {
  const name = filename || url.replace(/\?.*/, '').replace(/.*\//, '') || 'file';
  if (!title) return name;
  return title.endsWith(extname(name)) ? title : title + extname(name);
}
