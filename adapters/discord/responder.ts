import { InteractionResponseType, InteractionType, MessageFlags } from 'discord.js';
import type { Logger } from '../../src/protocol/api.ts';
import { localize } from '../../src/protocol/localize.ts';
import type { Message } from '../../src/protocol/message.ts';
import { t } from '../../src/protocol/phrase.ts';
import type { Reply } from '../../src/protocol/reply.ts';
import { plain, type Text } from '../../src/protocol/text.ts';
import { PROGRESS_PREFIX } from '../common/progress.ts';
import type { Channels } from './channels.ts';
import { deliver } from './deliver.ts';
import { isRefusal } from './errors.ts';
import { type Action, isUserInstallOnly } from './events.ts';
import { type Exchange, ORIGINAL } from './exchange.ts';
import { toModal } from './modal.ts';
import { DEFAULT_FILE_BYTES, type Outgoing, render, renderProgress, sizeOf, toRequest } from './render.ts';

/** An upload larger than this might outlast the three seconds, so it follows a deferral. */
const QUICK_UPLOAD_BYTES = 512 * 1024;
/** Where only the user has added the app. */
const FOLLOW_UP_LIMIT = 5;

/** Where a reply to an interaction goes. */
interface Placement {
  /** It takes the place of the pressed message. */
  updates: boolean;
  ephemeral: boolean;
}

/** Turns the core's reply to one interaction into calls, whether or not the interaction has been deferred. */
export class Responder {
  readonly #exchange: Exchange;
  readonly #channels: Channels;
  readonly #action: Action;
  readonly #message: Message;
  readonly #log: Logger;
  readonly #inGroup: boolean;

  constructor(exchange: Exchange, channels: Channels, action: Action, message: Message, log: Logger) {
    this.#exchange = exchange;
    this.#channels = channels;
    this.#action = action;
    this.#message = message;
    this.#log = log;
    this.#inGroup = message.chat.group !== undefined;
  }

  defer(): Promise<void> {
    return this.#exchange.defer(this.#inGroup);
  }

  async showProgress(text: Text): Promise<void> {
    const exchange = this.#exchange;
    await this.defer();
    if (exchange.placeholder) await exchange.edit(exchange.placeholder, renderProgress(text));
    else exchange.placeholder = await exchange.followUp(renderProgress(text), this.#inGroup);
  }

  async answer(reply: Reply): Promise<void> {
    const exchange = this.#exchange;
    const modal =
      reply.form && this.#action.type !== InteractionType.ModalSubmit && toModal(reply.form, reply.language);
    if (reply.delivery === 'silent' || (reply.delivery === 'toast' && !plain(reply.text))) await exchange.defer(true);
    else if (modal && (await exchange.isOpen())) {
      await exchange.respond({ type: InteractionResponseType.Modal, data: modal, final: true });
    } else await this.#show(reply);
    if (exchange.placeholder) await exchange.remove(exchange.placeholder).catch(unlessGone);
  }

  async #show(reply: Reply): Promise<void> {
    const exchange = this.#exchange;
    const placement = this.#place(reply);
    const rendered = render(reply, {
      fileBytes: this.#message.maxFileBytes ?? DEFAULT_FILE_BYTES,
      messages: isUserInstallOnly(this.#action) ? FOLLOW_UP_LIMIT - 1 : Infinity,
    });
    const final = rendered.screen.length + rendered.extras.length === 1;
    const wantsId = reply.sent !== undefined && !placement.updates;

    const first = async (message: Outgoing): Promise<string | undefined> => {
      if (sizeOf(message.files) > QUICK_UPLOAD_BYTES) await this.defer();
      if (await exchange.isOpen()) {
        const { UpdateMessage, ChannelMessageWithSource } = InteractionResponseType;
        const type = placement.updates ? UpdateMessage : ChannelMessageWithSource;
        const { body, files } = toRequest(message, placement.ephemeral && !placement.updates);
        const result = await exchange.respond({ type, data: body, files, wantsId, final });
        if (result) return placement.updates ? this.#action.message?.id : result.messageId;
      }
      return this.#showLate(message, placement, reply.language);
    };
    await deliver(rendered, { first, next: (message) => this.#followUp(message, placement) }, this.#log, reply.sent);
  }

  #place(reply: Reply): Placement {
    const ephemeral = reply.delivery === 'toast' || (this.#inGroup && !reply.public);
    const pressed = this.#action.message;
    if (!pressed || reply.delivery !== 'screen') return { updates: false, ephemeral };
    // An edit cannot change who sees a message.
    const pressedEphemeral = ((pressed.flags ?? 0) & MessageFlags.Ephemeral) !== 0;
    return { updates: !this.#inGroup || pressedEphemeral === ephemeral, ephemeral };
  }

  /** The reply's first message, once the interaction has had its first response. */
  async #showLate(message: Outgoing, placement: Placement, language: string): Promise<string> {
    const exchange = this.#exchange;
    const { placeholder } = exchange;
    try {
      if (placement.updates) return await exchange.edit(ORIGINAL, message);
      if (placeholder && (!this.#inGroup || placement.ephemeral)) {
        const id = await exchange.edit(placeholder, message);
        exchange.placeholder = undefined;
        return id;
      }
      // A follow-up would fill an untouched "thinking…" and be as private as that.
      if (placeholder === ORIGINAL) {
        await exchange.edit(ORIGINAL, renderProgress(localize([PROGRESS_PREFIX, t('discord-posting')], language)));
      }
    } catch (error) {
      unlessGone(error);
    }
    return this.#followUp(message, placement);
  }

  async #followUp(message: Outgoing, { ephemeral }: Placement): Promise<string> {
    try {
      return await this.#exchange.followUp(message, ephemeral);
    } catch (error) {
      if (!isRefusal(error, 'tokenSpent')) throw error;
      // An ordinary message cannot be ephemeral, so what is private goes to the user's own chat.
      const { user, chat } = this.#message;
      const channel = this.#inGroup && ephemeral ? await this.#channels.openDirect(user.id) : chat.id;
      return this.#channels.post(channel, message);
    }
  }
}

function unlessGone(error: unknown): void {
  if (!isRefusal(error, 'messageGone') && !isRefusal(error, 'tokenSpent')) throw error;
}
