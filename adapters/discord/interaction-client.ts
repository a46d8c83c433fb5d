import { InteractionResponseType, MessageFlags, Routes } from 'discord.js';
import type { Api } from './api.ts';
import { type EndHttpRequest, type FirstResponse, sendFirstResponse } from './callback.ts';
import type { UserInteraction } from './events.ts';
import { type OutgoingMessage, toRequest } from './render.ts';

export const ORIGINAL = '@original';

/** The calls that one interaction's token allows, and whether its first response has been given. */
export class InteractionClient {
  /** A message that only says work is under way: Discord's "thinking…", or our progress. */
  placeholder: string | undefined;
  #acknowledged = false;
  #deferral: Promise<void> | undefined;
  readonly #api: Api;
  readonly #interaction: UserInteraction;
  readonly #applicationId: string;
  readonly #endRequest: EndHttpRequest | undefined;

  constructor(api: Api, applicationId: string, interaction: UserInteraction, endRequest?: EndHttpRequest) {
    this.#api = api;
    this.#applicationId = applicationId;
    this.#interaction = interaction;
    this.#endRequest = endRequest;
  }

  /** Waits for a deferral under way, and tells whether the first response is still to give. */
  async isOpen(): Promise<boolean> {
    await this.#deferral;
    return !this.#acknowledged;
  }

  /** Resolves to undefined if Discord already had a first response. */
  async respond(response: FirstResponse): Promise<{ messageId?: string } | undefined> {
    const result = await sendFirstResponse(this.#api, this.#interaction, response, this.#endRequest);
    this.#acknowledged = true;
    return result;
  }

  /** Extends the time for a reply to fifteen minutes. A press is deferred invisibly, so any reply can follow. */
  defer(ephemeral: boolean): Promise<void> {
    if (this.#acknowledged) return Promise.resolve();
    this.#deferral ??= this.#sendDeferral(ephemeral);
    return this.#deferral;
  }

  async #sendDeferral(ephemeral: boolean): Promise<void> {
    if (this.#interaction.message) {
      await this.respond({ type: InteractionResponseType.DeferredMessageUpdate });
      return;
    }
    const data = { flags: ephemeral ? MessageFlags.Ephemeral : 0 };
    if (await this.respond({ type: InteractionResponseType.DeferredChannelMessageWithSource, data })) {
      this.placeholder = ORIGINAL;
    }
  }

  async followUp(message: OutgoingMessage, ephemeral: boolean): Promise<string> {
    const route = Routes.webhook(this.#applicationId, this.#interaction.token);
    const request = { ...toRequest(message, ephemeral), query: new URLSearchParams({ wait: 'true' }) };
    return (await this.#api.asInteraction<{ id: string }>('post', route, request)).id;
  }

  async edit(id: string, message: OutgoingMessage): Promise<string> {
    return (await this.#api.asInteraction<{ id: string }>('patch', this.#routeTo(id), toRequest(message))).id;
  }

  async remove(id: string): Promise<void> {
    await this.#api.asInteraction('delete', this.#routeTo(id));
  }

  #routeTo(id: string): `/${string}` {
    return Routes.webhookMessage(this.#applicationId, this.#interaction.token, id);
  }
}
