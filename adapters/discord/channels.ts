import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Routes } from 'discord.js';
import type { Api } from './api.ts';
import { isApiError } from './errors.ts';
import { type OutgoingMessage, toRequest } from './render.ts';

const OPENING_GAP_MS = 200;
const BACK_OFFS_MS = [1000, 5000, 30_000];

/** Ordinary messages, which need no interaction. Each call resolves to the id of what it made. */
export class Channels {
  readonly #api: Api;
  #nextOpening = 0;

  constructor(api: Api) {
    this.#api = api;
  }

  async post(channel: string, message: OutgoingMessage): Promise<string> {
    const { body, files } = toRequest(message);
    // With a nonce, a retry after a lost answer cannot post the message twice.
    const once = { ...body, nonce: randomBytes(12).toString('hex'), enforce_nonce: true };
    const route = Routes.channelMessages(channel);
    return (await this.#api.asBot<{ id: string }>('post', route, { body: once, files })).id;
  }

  /** Posts afresh if the message is gone. */
  async replace(channel: string, id: string, message: OutgoingMessage): Promise<string> {
    try {
      await this.#api.asBot('patch', Routes.channelMessage(channel, id), toRequest(message));
      return id;
    } catch (error) {
      if (!isApiError(error, 'messageGone')) throw error;
      return this.post(channel, message);
    }
  }

  async remove(channel: string, id: string): Promise<void> {
    try {
      await this.#api.asBot('delete', Routes.channelMessage(channel, id));
    } catch (error) {
      if (!isApiError(error, 'messageGone')) throw error;
    }
  }

  /** Opens the private chat with a user. Discord blocks a bot that opens many at once, so they are spread out. */
  async openDirect(user: string): Promise<string> {
    for (let attempt = 0; ; attempt++) {
      const wait = Math.max(0, this.#nextOpening - performance.now());
      this.#nextOpening = performance.now() + wait + OPENING_GAP_MS;
      if (wait > 0) await sleep(wait);
      try {
        const body = { recipient_id: user };
        return (await this.#api.asBot<{ id: string }>('post', Routes.userChannels(), { body })).id;
      } catch (error) {
        const backOff = BACK_OFFS_MS[attempt];
        if (!isApiError(error, 'openingTooFast') || backOff === undefined) throw error;
        this.#nextOpening = Math.max(this.#nextOpening, performance.now() + backOff);
      }
    }
  }
}
