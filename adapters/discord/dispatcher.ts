import { setTimeout as sleep } from 'node:timers/promises';
import {
  type APIApplicationCommandAutocompleteInteraction,
  type APIInteraction,
  type GatewayMessageCreateDispatchData,
  InteractionResponseType,
  InteractionType,
  MessageType,
} from 'discord.js';
import { KeyedMutex } from '../../src/lib/keyed-mutex.ts';
import type { Core, Logger } from '../../src/protocol/api.ts';
import { describeFault } from '../../src/protocol/fault.ts';
import { localize } from '../../src/protocol/localize.ts';
import type { Message } from '../../src/protocol/message.ts';
import { type Phrase, t } from '../../src/protocol/phrase.ts';
import type { Reply } from '../../src/protocol/reply.ts';
import { Progress, type ProgressReport } from '../common/progress.ts';
import { shorten } from '../common/shorten.ts';
import type { Api } from './api.ts';
import { noticeFor } from './blocked.ts';
import { type EndHttpRequest, sendFirstResponse } from './callback.ts';
import type { Channels } from './channels.ts';
import { MAX_CHOICES, MAX_FIELD_LENGTH } from './commands.ts';
import { DirectResponder } from './direct-responder.ts';
import { isApiError } from './errors.ts';
import { fromAutocomplete, fromDirectMessage, fromInteraction, type UserInteraction } from './events.ts';
import { InteractionClient } from './interaction-client.ts';
import { InteractionResponder } from './responder.ts';

interface Services {
  core: Core;
  log: Logger;
  api: Api;
  channels: Channels;
  deferAfterMs: number;
}

interface ReplyWriter {
  /** Present where the platform will not wait for a slow reply. */
  defer?(): Promise<void>;
  showProgress(report: ProgressReport): Promise<void>;
  answer(reply: Reply): Promise<void>;
}

/** Takes the place of a reply that Discord would not show. */
const apology = (phrase: Phrase, { view, language }: Reply): Reply => ({
  ok: false,
  code: phrase.key,
  view,
  language,
  text: localize(phrase, language),
  buttons: [],
  files: [],
  delivery: 'toast',
});

/**
 * Takes events from the gateway or the webhook to the core, and sends each user's replies in the order they resolve.
 */
export class Dispatcher {
  closed = false;
  readonly #services: Services;
  readonly #inFlight = new Set<Promise<void>>();
  /**
   * Keeps the messages of one user's replies from mixing, without holding up others in the channel. A reply joins it
   * only when it is ready, so none waits for a slow job's.
   */
  readonly #sends = new KeyedMutex<string>();

  constructor(services: Services) {
    this.#services = services;
  }

  interaction(applicationId: string, interaction: APIInteraction, endRequest?: EndHttpRequest): void {
    const { api, channels, log } = this.#services;
    this.#track(async () => {
      try {
        if (interaction.type === InteractionType.ApplicationCommandAutocomplete) {
          await this.#complete(interaction, endRequest);
          return;
        }
        const action = interaction as UserInteraction;
        const message = fromInteraction(action, api);
        const client = new InteractionClient(api, applicationId, action, endRequest);
        await this.#serve(message, new InteractionResponder(client, channels, action, message, log));
      } finally {
        endRequest?.();
      }
    });
  }

  message(event: GatewayMessageCreateDispatchData): void {
    const { api, channels, log } = this.#services;
    // Pins and calls are messages too.
    const isFromUser = !event.type || event.type === MessageType.Reply;
    if (event.guild_id || event.author.bot || !isFromUser) return;
    this.#track(() => this.#serve(fromDirectMessage(event, api), new DirectResponder(channels, event.channel_id, log)));
  }

  /** Resolves when every event taken so far has been answered. */
  async close(): Promise<void> {
    this.closed = true;
    await Promise.all(this.#inFlight);
  }

  async #serve(message: Message, writer: ReplyWriter): Promise<void> {
    const report = (error: unknown): void => this.#report(error);
    const progress = new Progress((shown) => writer.showProgress(shown).catch(report));
    // The timer also runs while the reply waits in the queue. If deferring fails, `answer` meets the same error.
    const deferral = setTimeout(() => void writer.defer?.().catch(() => {}), this.#services.deferAfterMs);
    const reply = await this.#services.core.handle({
      ...message,
      progress: (text, buttons) => progress.report(text, buttons),
    });

    await this.#sends.run(message.user.id, async () => {
      await progress.stop();
      clearTimeout(deferral);
      await writer.answer(reply).catch((error: unknown) => {
        const notice = noticeFor(error);
        if (!notice && !isApiError(error, 'malformed')) throw error;
        report(error);
        return writer.answer(apology(notice ?? t('discord-not-shown'), reply));
      });
    });
  }

  async #complete(
    interaction: APIApplicationCommandAutocompleteInteraction,
    endRequest?: EndHttpRequest,
  ): Promise<void> {
    const { core, api, deferAfterMs } = this.#services;
    // Autocomplete cannot be deferred, and an empty list is better than Discord's error.
    const suggestions = await Promise.race([
      core.complete(fromAutocomplete(interaction)),
      sleep(deferAfterMs, [], { ref: false }),
    ]);
    const choices = suggestions
      .filter(({ label, value }) => label.trim() && value.length <= MAX_FIELD_LENGTH)
      .slice(0, MAX_CHOICES)
      .map(({ label, value }) => ({ name: shorten(label, MAX_FIELD_LENGTH), value }));
    const type = InteractionResponseType.ApplicationCommandAutocompleteResult;
    await sendFirstResponse(api, interaction, { type, data: { choices }, final: true }, endRequest);
  }

  #track(work: () => Promise<void>): void {
    const task = work()
      .catch((error: unknown) => this.#report(error))
      .finally(() => this.#inFlight.delete(task));
    this.#inFlight.add(task);
  }

  #report(error: unknown): void {
    const { log } = this.#services;
    const fields = { fault: describeFault(error) };
    if (isApiError(error, 'late')) log.warn(fields, 'An answer reached Discord too late.');
    else if (isApiError(error, 'directClosed', 'noAccess'))
      log.warn(fields, 'Discord does not let the bot write to that chat.');
    else log.error(fields, 'Could not answer on Discord.');
  }
}
