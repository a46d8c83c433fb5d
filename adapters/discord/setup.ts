import { setTimeout as sleep } from 'node:timers/promises';
import { type APIApplication, ApplicationCommandType, RateLimitError, Routes } from 'discord.js';
import type { CommandInfo, Logger } from '../../src/protocol/api.ts';
import { describeFault } from '../../src/protocol/fault.ts';
import type { Api } from './api.ts';
import { registerCommands, registeredCommands } from './commands.ts';

export const RETRY_MS = 60_000;

/* eslint-disable deckhand/no-sentences -- for the operator, in the log and in /healthz */
export const ENDPOINT_LEFT_OVER =
  'Discord sends slash commands and presses to an Interactions Endpoint URL, so none comes through the gateway. ' +
  'Clear that URL in the Developer Portal, under General Information, or set PUBLIC_URL to serve it.';
const NOT_REGISTERED = 'The slash commands are not registered with Discord yet.';
/* eslint-enable deckhand/no-sentences */

/** What must be right on Discord's side before the bot is ready. Each step keeps trying while the bot serves. */
export class Setup {
  #endpointSet = false;
  #withoutCommands = false;
  readonly #stopped = new AbortController();
  readonly #api: Api;
  readonly #log: Logger;
  readonly #retryMs: number;

  constructor(api: Api, log: Logger, retryMs: number) {
    this.#api = api;
    this.#log = log;
    this.#retryMs = retryMs;
  }

  /** The commands of an earlier start go on working, so a process that cannot replace them is still fit to serve. */
  problem(): string | undefined {
    if (this.#endpointSet) return ENDPOINT_LEFT_OVER;
    return this.#withoutCommands ? NOT_REGISTERED : undefined;
  }

  /** Resolves once no Interactions Endpoint URL keeps interactions from the gateway. */
  async endpointCleared(): Promise<void> {
    for (;;) {
      try {
        const application = await this.#api.asBot<APIApplication>('get', Routes.currentApplication());
        if (application.interactions_endpoint_url && !this.#endpointSet) this.#log.error({}, ENDPOINT_LEFT_OVER);
        this.#endpointSet = Boolean(application.interactions_endpoint_url);
      } catch (error) {
        await this.#hangIfStopped();
        this.#log.warn({ fault: describeFault(error) }, 'Could not ask Discord whether an endpoint is set.');
      }
      if (!this.#endpointSet) return this.#hangIfStopped();
      await this.#wait(this.#retryMs);
    }
  }

  /** Resolves once Discord has taken the commands. */
  async register(applicationId: string, commands: readonly CommandInfo[]): Promise<void> {
    this.#withoutCommands = true;
    let reported: string | undefined;
    for (;;) {
      try {
        // Most applications have no Entry Point to keep, so registering is worth a try even without this list.
        const registered = await registeredCommands(this.#api, applicationId).catch(() => []);
        if (registered.some(({ type }) => type === ApplicationCommandType.ChatInput)) this.#withoutCommands = false;
        await registerCommands(this.#api, applicationId, { commands, registered }, this.#log);
        this.#withoutCommands = false;
        return await this.#hangIfStopped();
      } catch (error) {
        await this.#hangIfStopped();
        if (error instanceof RateLimitError) {
          await this.#waitOut(error);
          continue;
        }
        const fault = describeFault(error);
        const cause = fault.code ?? fault.type;
        if (cause !== reported)
          this.#log.error({ fault }, 'Could not register the slash commands. The bot keeps trying.');
        reported = cause;
        await this.#wait(this.#retryMs);
      }
    }
  }

  /** Ends the retries. A step that is under way never resolves, so the bot is not reported as ready. */
  stop(): void {
    this.#stopped.abort();
  }

  #waitOut({ retryAfter, timeToReset }: RateLimitError): Promise<void> {
    const waitMs = Math.max(retryAfter, timeToReset, 0);
    this.#log.warn(
      { waitSeconds: Math.ceil(waitMs / 1000) },
      'Discord makes the bot wait before it registers the slash commands. Those of its last start work meanwhile.',
    );
    return this.#wait(waitMs);
  }

  #wait(ms: number): Promise<void> {
    return sleep(ms, undefined, { signal: this.#stopped.signal }).catch(() => this.#hangIfStopped());
  }

  #hangIfStopped(): Promise<void> {
    return this.#stopped.signal.aborted ? new Promise(() => {}) : Promise.resolve();
  }
}
