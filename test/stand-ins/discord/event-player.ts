import { generateKeyPairSync, sign } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { WebhookResponse } from '../../../adapters/common/bot.ts';
import type { Gateway } from './gateway.ts';
import type { Rest } from './rest.ts';
import { respond, type Settings } from './routes.ts';
import { checkAgainstSpec } from './spec.ts';
import type { Channel, Interaction, Watch, World } from './world.ts';

/** Where interactions go in HTTP mode: a bot's `webhook.receive`, or a function that posts to its address. */
export type Endpoint = (headers: Record<string, string>, body: Buffer) => Promise<WebhookResponse>;

export interface Event {
  type: 'INTERACTION_CREATE' | 'MESSAGE_CREATE';
  payload: object;
  channel: Channel;
  interaction?: Interaction;
}

const CALLBACK = '/interactions/{interaction_id}/{interaction_token}/callback';
const GIVE_UP_MS = 100_000;
/** How long to wait when more may be coming and nothing says so. */
const LINGER_MS = 200;

export const keys = generateKeyPairSync('ed25519');

export function signed(body: Buffer): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const signature = sign(null, Buffer.concat([Buffer.from(timestamp), body]), keys.privateKey);
  return { 'x-signature-ed25519': signature.toString('hex'), 'x-signature-timestamp': timestamp };
}

/** Delivers an event and waits for the end of the bot's answer, which Discord's protocol does not mark. */
export class EventPlayer {
  endpoint: Endpoint | undefined;
  lastEvent: Event | undefined;
  readonly #world: World;
  readonly #rest: Rest;
  readonly #gateway: Gateway;
  readonly #settings: Settings;

  constructor(world: World, rest: Rest, gateway: Gateway, settings: Settings) {
    this.#settings = settings;
    this.#world = world;
    this.#rest = rest;
    this.#gateway = gateway;
  }

  async play(event: Event, again = false): Promise<Watch> {
    const { channel, interaction } = event;
    const watch: Watch = { interaction, touched: new Map(), ended: false, wake: () => {} };
    this.lastEvent = event;
    channel.watchers.add(watch);
    try {
      if (interaction && this.#settings.endpointUrl && !this.endpoint) return watch;
      if (!this.endpoint) this.#gateway.dispatch(event.type, event.payload);
      else if (interaction) await this.#post(this.endpoint, event.payload, interaction);
      if (again) await sleep(LINGER_MS);
      else if (interaction || !(channel.guild || this.endpoint)) await this.#answer(watch);
      await this.#quiet();
    } finally {
      channel.watchers.delete(watch);
    }
    return watch;
  }

  async #post(endpoint: Endpoint, payload: object, interaction: Interaction): Promise<void> {
    const body = Buffer.from(JSON.stringify(payload));
    const { status, json } = await endpoint(signed(body), body);
    if (status !== 200) return;
    try {
      checkAgainstSpec('POST', CALLBACK, new URLSearchParams(), json);
      respond(this.#world, interaction, json, [], Date.now());
    } catch (error) {
      this.#rest.record('response', error);
    }
  }

  async #answer(watch: Watch): Promise<void> {
    const startedAt = Date.now();
    for (;;) {
      const waitLimit = waitLimitFor(watch, this.#world.deadlineMs);
      if (waitLimit > 0 && (await wakes(watch, Math.min(waitLimit, GIVE_UP_MS)))) continue;
      if (Date.now() - startedAt >= GIVE_UP_MS) throw new Error('The bot never finished its answer');
      const { last } = watch;
      await this.#quiet();
      if (watch.last === last) return;
    }
  }

  /** Waits until the bot has read all that was sent to it and has begun no further call. */
  async #quiet(): Promise<void> {
    let calls;
    do {
      calls = this.#rest.calls.length;
      await this.#gateway.roundTrip();
      await sleep(this.endpoint ? 30 : 1);
      for (let turn = 0; turn < 3; turn++) await this.#gateway.roundTrip();
    } while (this.#rest.busy > 0 || this.#rest.calls.length > calls);
  }
}

/** How long to wait for the bot's next step before taking the answer as complete. */
function waitLimitFor({ interaction, last, ended }: Watch, deadlineMs: number): number {
  if (ended) return 0;
  if (last) {
    if (last.loading || last.content.startsWith('⏳')) return Infinity;
    // A long message without buttons may be the first of several.
    return last.components.length === 0 && last.content.length > 450 ? LINGER_MS : 0;
  }
  if (!interaction) return Infinity;
  const { response, createdAt } = interaction;
  if (!response) return createdAt + deadlineMs + 200 - Date.now();
  if (response.type !== 6) return 0;
  // A prompt deferral is the whole answer to a repeated event, or comes just before an upload. A late one is for work.
  return response.at - createdAt < 600 ? LINGER_MS : Infinity;
}

function wakes(watch: Watch, withinMs: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, withinMs, false);
    watch.wake = () => {
      clearTimeout(timer);
      resolve(true);
    };
  });
}
