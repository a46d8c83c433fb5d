import { setTimeout as sleep } from 'node:timers/promises';
import { type RequestData, REST, type RouteLike } from 'discord.js';
import { isTransient, isUnauthorised, recordRefusedFields } from './errors.ts';

type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';

/** The first three tries fit in the time that an interaction allows. */
const RETRY_WAITS_MS = [150, 500, 2500];
/** This route's 429 can last for hours, so the caller is told of it and does the waiting. */
const REGISTRATION = '/applications/:id/commands';
const SWEEP_MS = 30_000;
const DISCORD_HOST = /(^|\.)discord(app)?\.(com|net)$/;

/** Discord's REST API. discord.js keeps to the rate limits and waits out a 429; transient errors are retried here. */
export class Api {
  readonly rest: REST;
  readonly #tokenRest: REST;
  readonly #root: string | undefined;
  readonly #onRevoked: () => void;

  constructor(token: string, apiUrl: string | undefined, onRevoked: () => void) {
    this.#root = apiUrl?.replace(/(\/api(\/v\d+)?)?\/*$/, '');
    this.#onRevoked = onRevoked;
    // discord.js retries with no pause, and by default keeps a queue for each channel and token for an hour.
    const options = { ...(this.#root && { api: `${this.#root}/api` }), retries: 0, handlerSweepInterval: SWEEP_MS };
    this.rest = new REST({ ...options, rejectOnRateLimit: [REGISTRATION] }).setToken(token);
    this.#tokenRest = new REST({ ...options, globalRequestsPerSecond: Infinity });
  }

  async asBot<Result>(method: Method, route: RouteLike, data?: RequestData): Promise<Result> {
    try {
      return (await withRetries(() => this.rest[method](route, data))) as Result;
    } catch (error) {
      if (isUnauthorised(error)) this.#onRevoked();
      throw error;
    }
  }

  /**
   * For a route that holds an interaction's token. These are exempt from the global rate, so they never queue for it.
   */
  async asInteraction<Result>(method: Method, route: RouteLike, data?: RequestData): Promise<Result> {
    return (await withRetries(() => this.#tokenRest[method](route, { ...data, auth: false }))) as Result;
  }

  /** Where to fetch an attachment: a replaced API address stands in for Discord's file hosts too. */
  fileUrl(url: string): string {
    if (!this.#root || !URL.canParse(url)) return url;
    const { hostname, pathname, search } = new URL(url);
    return DISCORD_HOST.test(hostname) ? this.#root + pathname + search : url;
  }

  close(): void {
    for (const rest of [this.rest, this.#tokenRest]) {
      rest.clearHashSweeper();
      rest.clearHandlerSweeper();
    }
  }
}

async function withRetries(request: () => Promise<unknown>): Promise<unknown> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await request();
    } catch (error) {
      recordRefusedFields(error);
      const wait = RETRY_WAITS_MS[attempt];
      if (!isTransient(error) || wait === undefined) throw error;
      await sleep(wait);
    }
  }
}
