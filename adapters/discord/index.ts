import { type APIApplication, Routes } from 'discord.js';
import type { Bot, BotOptions, StartError, Webhook } from '../common/bot.ts';
import { DRAIN_MS, finishesWithin } from '../common/wait.ts';
import { Api } from './api.ts';
import { DEFER_AFTER_MS } from './callback.ts';
import { Channels } from './channels.ts';
import { inviteLink } from './commands.ts';
import { Dispatcher } from './dispatcher.ts';
import { asStartError, wrongToken } from './errors.ts';
import { connectGateway, type Gateway, type Shards } from './gateway.ts';
import { createMessageSender } from './message-sender.ts';
import { MAX_OUTAGE_MS } from './outages.ts';
import { RETRY_MS, Setup } from './setup.ts';
import { createWebhook } from './webhook.ts';

export interface DiscordOptions extends BotOptions {
  shards?: Shards;
  /** How long stopping waits for work in flight. */
  drainMs?: number;
  /** How long a reply may take before its interaction is deferred. */
  deferAfterMs?: number;
  /** How long the gateway may be disconnected before the bot counts as unhealthy. */
  maxOutageMs?: number;
  /** The wait before a step of the setup is tried again. */
  retryMs?: number;
}

/** Serves Discord through the gateway, or through HTTP interactions when there is a public address. */
export async function startDiscord(options: DiscordOptions): Promise<Bot> {
  const { core, log, shards, publicUrl, drainMs = DRAIN_MS, deferAfterMs = DEFER_AFTER_MS } = options;
  const token = options.token.trim().replace(/^Bot\s+/i, '');
  if (!/^[!-~]+$/.test(token)) throw wrongToken();

  let fail: (error: StartError) => void = () => {};
  const failed = new Promise<StartError>((resolve) => (fail = resolve));
  const api = new Api(token, options.apiUrl, () => fail(wrongToken()));
  const channels = new Channels(api);
  const dispatcher = new Dispatcher({ core, log, api, channels, deferAfterMs });

  let applicationId: string;
  let gateway: Gateway | undefined;
  let webhook: Webhook | undefined;
  try {
    if (publicUrl) {
      const application = await api.asBot<APIApplication>('get', Routes.currentApplication());
      applicationId = application.id;
      webhook = createWebhook(application, dispatcher);
      const endpoint = publicUrl.replace(/\/+$/, '') + webhook.path;
      if (application.interactions_endpoint_url !== endpoint) {
        log.warn({}, `In Discord's Developer Portal, set the Interactions Endpoint URL to ${endpoint}`);
      }
    } else {
      gateway = await connectGateway({
        api,
        token,
        shards,
        dispatcher,
        log,
        fail,
        failed,
        maxOutageMs: options.maxOutageMs ?? MAX_OUTAGE_MS,
      });
      applicationId = gateway.applicationId;
    }
  } catch (error) {
    api.close();
    throw asStartError(error);
  }

  core.connect(createMessageSender(channels, log));
  const setup = new Setup(api, log, options.retryMs ?? RETRY_MS);
  const ready = Promise.all([
    gateway && setup.endpointCleared(),
    (!shards || shards.ids.includes(0)) && setup.register(applicationId, core.commands),
  ]).then(() => log.info({}, `Discord is ready. Add the bot to a server: ${inviteLink(applicationId)}`));

  async function stop(): Promise<void> {
    setup.stop();
    const drained = Promise.resolve(gateway?.close()).then(() => dispatcher.close());
    if (!(await finishesWithin(drainMs, drained))) log.warn({}, 'Stopped with replies that Discord had not taken yet');
    api.close();
  }
  return { webhook, ready, health: () => gateway?.problem() ?? setup.problem(), failed, stop };
}
