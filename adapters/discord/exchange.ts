import { InteractionResponseType, MessageFlags, Routes } from 'discord.js';
import type { Api } from './api.ts';
import { callBack, type FirstResponse, type Release } from './callback.ts';
import type { Action } from './events.ts';
import { type Outgoing, toRequest } from './render.ts';

export const ORIGINAL = '@original';

/** The calls that one interaction's token allows, and whether its first response has been given. */
export class Exchange {
  /** A message that only says work is under way: Discord's "thinking…", or our progress. */
  placeholder: string | undefined;
  #acknowledged = false;
  #deferral: Promise<void> | undefined;
  readonly #api: Api;
  readonly #action: Action;
  readonly #applicationId: string;
  readonly #release: Release | undefined;

  constructor(api: Api, applicationId: string, action: Action, release?: Release) {
    this.#api = api;
    this.#applicationId = applicationId;
    this.#action = action;
    this.#release = release;
  }

  /** Waits for a deferral under way, and tells whether the first response is still to give. */
  async isOpen(): Promise<boolean> {
    await this.#deferral;
    return !this.#acknowledged;
  }

  /** Resolves to undefined if Discord already had a first response. */
  async respond(response: FirstResponse): Promise<{ messageId?: string } | undefined> {
    const result = await callBack(this.#api, this.#action, response, this.#release);
    this.#acknowledged = true;
    return result;
  }

  /** Buys fifteen minutes. A press is deferred invisibly, which leaves every kind of reply open. */
  defer(ephemeral: boolean): Promise<void> {
    if (this.#acknowledged) return Promise.resolve();
    this.#deferral ??= this.#sendDeferral(ephemeral);
    return this.#deferral;
  }

  async #sendDeferral(ephemeral: boolean): Promise<void> {
    if (this.#action.message) {
      await this.respond({ type: InteractionResponseType.DeferredMessageUpdate });
      return;
    }
    const data = { flags: ephemeral ? MessageFlags.Ephemeral : 0 };
    if (await this.respond({ type: InteractionResponseType.DeferredChannelMessageWithSource, data })) {
      this.placeholder = ORIGINAL;
    }
  }

  async followUp(message: Outgoing, ephemeral: boolean): Promise<string> {
    const route = Routes.webhook(this.#applicationId, this.#action.token);
    const request = { ...toRequest(message, ephemeral), query: new URLSearchParams({ wait: 'true' }) };
    return (await this.#api.asInteraction<{ id: string }>('post', route, request)).id;
  }

  async edit(id: string, message: Outgoing): Promise<string> {
    return (await this.#api.asInteraction<{ id: string }>('patch', this.#routeTo(id), toRequest(message))).id;
  }

  async remove(id: string): Promise<void> {
    await this.#api.asInteraction('delete', this.#routeTo(id));
  }

  #routeTo(id: string): `/${string}` {
    return Routes.webhookMessage(this.#applicationId, this.#action.token, id);
  }
}
