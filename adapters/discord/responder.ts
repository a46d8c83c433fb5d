import { InteractionResponseType, InteractionType, MessageFlags } from 'discord.js';
import type { Logger } from '../../src/protocol/api.ts';
import { localize } from '../../src/protocol/localize.ts';
import type { Message } from '../../src/protocol/message.ts';
import { t } from '../../src/protocol/phrase.ts';
import type { Reply } from '../../src/protocol/reply.ts';
import { plain } from '../../src/protocol/text.ts';
import { PROGRESS_PREFIX, type ProgressReport } from '../common/progress.ts';
import type { Channels } from './channels.ts';
import { deliver } from './deliver.ts';
import { isApiError } from './errors.ts';
import { isUserInstallOnly, type UserInteraction } from './events.ts';
import { type InteractionClient, ORIGINAL } from './interaction-client.ts';
import { toModal } from './modal.ts';
import { DEFAULT_FILE_BYTES, type OutgoingMessage, render, renderProgress, sizeOf, toRequest } from './render.ts';

/** An upload larger than this might outlast the three seconds, so it follows a deferral. */
const QUICK_UPLOAD_BYTES = 512 * 1024;
/** Discord's limit in a chat where only the user has installed the app. */
const FOLLOW_UP_LIMIT = 5;

/** Where a reply to an interaction goes. */
interface Placement {
  /** It takes the place of the pressed message. */
  updates: boolean;
  ephemeral: boolean;
}

/** Turns the core's reply to one interaction into calls, whether or not the interaction has been deferred. */
export class InteractionResponder {
  readonly #client: InteractionClient;
  readonly #channels: Channels;
  readonly #interaction: UserInteraction;
  readonly #message: Message;
  readonly #log: Logger;
  readonly #inGroup: boolean;

  constructor(
    client: InteractionClient,
    channels: Channels,
    interaction: UserInteraction,
    message: Message,
    log: Logger,
  ) {
    this.#client = client;
    this.#channels = channels;
    this.#interaction = interaction;
    this.#message = message;
    this.#log = log;
    this.#inGroup = message.chat.group !== undefined;
  }

  defer(): Promise<void> {
    return this.#client.defer(this.#inGroup);
  }

  async showProgress({ text, buttons }: ProgressReport): Promise<void> {
    const client = this.#client;
    await this.defer();
    if (client.placeholder) await client.edit(client.placeholder, renderProgress(text, buttons));
    else client.placeholder = await client.followUp(renderProgress(text, buttons), this.#inGroup);
  }

  async answer(reply: Reply): Promise<void> {
    const client = this.#client;
    const modal =
      reply.form && this.#interaction.type !== InteractionType.ModalSubmit && toModal(reply.form, reply.language);
    if (reply.delivery === 'silent' || (reply.delivery === 'toast' && !plain(reply.text))) await client.defer(true);
    else if (modal && (await client.isOpen())) {
      await client.respond({ type: InteractionResponseType.Modal, data: modal, final: true });
    } else await this.#show(reply);
    if (client.placeholder) await client.remove(client.placeholder).catch(throwUnlessGone);
  }

  async #show(reply: Reply): Promise<void> {
    const client = this.#client;
    const placement = this.#place(reply);
    const rendered = render(reply, {
      fileBytes: this.#message.maxFileBytes ?? DEFAULT_FILE_BYTES,
      messages: isUserInstallOnly(this.#interaction) ? FOLLOW_UP_LIMIT - 1 : Infinity,
    });
    const final = rendered.screen.length + rendered.extras.length === 1;
    const wantsId = reply.sent !== undefined && !placement.updates;

    const first = async (message: OutgoingMessage): Promise<string | undefined> => {
      if (sizeOf(message.files) > QUICK_UPLOAD_BYTES) await this.defer();
      if (await client.isOpen()) {
        const { UpdateMessage, ChannelMessageWithSource } = InteractionResponseType;
        const type = placement.updates ? UpdateMessage : ChannelMessageWithSource;
        const { body, files } = toRequest(message, placement.ephemeral && !placement.updates);
        const result = await client.respond({ type, data: body, files, wantsId, final });
        if (result) return placement.updates ? this.#interaction.message?.id : result.messageId;
      }
      return this.#showLate(message, placement, reply.language);
    };
    await deliver(rendered, { first, next: (message) => this.#followUp(message, placement) }, this.#log, reply.sent);
  }

  #place(reply: Reply): Placement {
    const ephemeral = reply.delivery === 'toast' || (this.#inGroup && !reply.public);
    const pressed = this.#interaction.message;
    if (!pressed || reply.delivery !== 'screen') return { updates: false, ephemeral };
    // An edit cannot change who sees a message.
    const pressedEphemeral = ((pressed.flags ?? 0) & MessageFlags.Ephemeral) !== 0;
    return { updates: !this.#inGroup || pressedEphemeral === ephemeral, ephemeral };
  }

  /** The reply's first message, once the interaction has had its first response. */
  async #showLate(message: OutgoingMessage, placement: Placement, language: string): Promise<string> {
    const client = this.#client;
    const { placeholder } = client;
    try {
      if (placement.updates) return await client.edit(ORIGINAL, message);
      if (placeholder && (!this.#inGroup || placement.ephemeral)) {
        const id = await client.edit(placeholder, message);
        client.placeholder = undefined;
        return id;
      }
      // Unless "thinking…" is edited first, Discord puts a follow-up in its place, where it stays ephemeral.
      if (placeholder === ORIGINAL) {
        await client.edit(ORIGINAL, renderProgress(localize([PROGRESS_PREFIX, t('discord-posting')], language)));
      }
    } catch (error) {
      throwUnlessGone(error);
    }
    return this.#followUp(message, placement);
  }

  async #followUp(message: OutgoingMessage, { ephemeral }: Placement): Promise<string> {
    try {
      return await this.#client.followUp(message, ephemeral);
    } catch (error) {
      if (!isApiError(error, 'tokenExpired')) throw error;
      // An ordinary message cannot be ephemeral, so what is private goes to the user's own chat.
      const { user, chat } = this.#message;
      const channel = this.#inGroup && ephemeral ? await this.#channels.openDirect(user.id) : chat.id;
      return this.#channels.post(channel, message);
    }
  }
}

function throwUnlessGone(error: unknown): void {
  if (!isApiError(error, 'messageGone') && !isApiError(error, 'tokenExpired')) throw error;
}
