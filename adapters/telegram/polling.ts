import { setTimeout as sleep } from 'node:timers/promises';
import { GrammyError } from 'grammy';
import type { StartError } from '../common/bot.ts';
import { asApiSignal } from './client.ts';
import type { Context } from './context.ts';
import { codeOf, faultFields, SECOND_RECEIVER, wrongToken } from './errors.ts';
import type { Receiver } from './receiver.ts';
import { UPDATE_KINDS } from './setup.ts';

const POLL_SECONDS = 30;
/** After a fault, a short poll shows quickly whether it is over. */
const PROBE_SECONDS = 1;
/** Telegram may hold a 409 back for three seconds, so polling resumes within 15 of the other poller's end. */
const MAX_PAUSE_MS = 10_000;
/** Two competing pollers succeed alternately, so the backoff is reset only after this long without a fault. */
const BACKOFF_RESET_MS = 60_000;
/** Faults in a row. A single dropped connection is routine. */
const UNHEALTHY_FAULTS = 3;
const LAST_CONFIRM_MS = 3000;

/**
 * Fetches updates. Asking from an offset makes Telegram forget everything below it, so a batch is stored before the
 * next poll. The offset cannot wait for the handling: a poll that repeats it within half a second gets one update.
 */
export class Poller {
  readonly #context: Context;
  readonly #receiver: Receiver;
  #faultsInARow = 0;
  #recentFaults = 0;
  #lastFault = { at: 0, conflict: false };

  constructor(context: Context, receiver: Receiver) {
    this.#context = context;
    this.#receiver = receiver;
  }

  health(): string | undefined {
    if (this.#faultsInARow < UNHEALTHY_FAULTS) return undefined;
    // eslint-disable-next-line deckhand/no-sentences -- for the operator, in /healthz
    return this.#lastFault.conflict ? 'Another program is taking the updates' : 'Updates cannot be fetched';
  }

  /** Runs until `stop` fires, or resolves to the reason that it cannot go on. */
  async run(stop: AbortSignal): Promise<StartError | undefined> {
    const { api, log } = this.#context;
    let offset: number | undefined;
    while (!stop.aborted) {
      try {
        const timeout = this.#faultsInARow > 0 ? PROBE_SECONDS : POLL_SECONDS;
        const batch = await api.getUpdates({ offset, timeout, allowed_updates: UPDATE_KINDS }, asApiSignal(stop));
        if (this.#faultsInARow > 0) log.info({ platform: 'telegram' }, 'Updates are being fetched again');
        this.#faultsInARow = 0;
        await this.#receiver.accept(batch);
        // None after an empty batch, since ids may restart below the last offset after an idle week.
        const last = batch.at(-1);
        offset = last && last.update_id + 1;
        if (stop.aborted && last) await this.#confirm(last.update_id + 1);
      } catch (error) {
        if (stop.aborted) break;
        if (codeOf(error) === 401) return wrongToken();
        await sleep(this.#noteFault(error), undefined, { signal: stop }).catch(() => {});
      }
    }
    return undefined;
  }

  /** Logs it, and gives the pause before the next poll. */
  #noteFault(error: unknown): number {
    const { log, timing } = this.#context;
    const conflict = codeOf(error) === 409;
    log.warn(faultFields(error), conflict ? SECOND_RECEIVER : 'Updates could not be fetched; trying again');
    const at = performance.now();
    if (this.#faultsInARow++ === 0 && at - this.#lastFault.at > BACKOFF_RESET_MS) this.#recentFaults = 0;
    this.#lastFault = { at, conflict };
    const seconds = error instanceof GrammyError ? error.parameters.retry_after : undefined;
    return seconds ? seconds * 1000 : Math.min(timing.retryMs * 2 ** this.#recentFaults++, MAX_PAUSE_MS);
  }

  async #confirm(offset: number): Promise<void> {
    const { api, log } = this.#context;
    await api
      .getUpdates({ offset, limit: 1, timeout: 0 }, asApiSignal(AbortSignal.timeout(LAST_CONFIRM_MS)))
      .catch((error: unknown) => log.debug(faultFields(error), 'The last updates will be repeated at the next start'));
  }
}
