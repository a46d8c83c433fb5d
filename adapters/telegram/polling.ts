import { setTimeout as sleep } from 'node:timers/promises';
import { GrammyError } from 'grammy';
import type { StartError } from '../common/bot.ts';
import { asApiSignal } from './client.ts';
import type { Context } from './context.ts';
import { codeOf, faultFields, secondReceiver, wrongToken } from './errors.ts';
import type { Inbox } from './inbox.ts';
import { UPDATE_KINDS } from './setup.ts';
import { finishesWithin } from './timing.ts';

const POLL_SECONDS = 30;
const LONGEST_PAUSE_MS = 30_000;
const LAST_CONFIRM_MS = 3000;

/**
 * Fetches updates until `stop` fires, or resolves to the reason that it cannot go on.
 *
 * Asking for more confirms the last batch, so it first lets the core store that batch: after a crash, Telegram then
 * repeats whatever was not stored. It waits only a moment, or one slow upload would hold up everybody.
 */
export async function poll(context: Context, inbox: Inbox, stop: AbortSignal): Promise<StartError | undefined> {
  const { api, log, timing } = context;
  let offset: number | undefined;
  let faults = 0;
  while (!stop.aborted) {
    try {
      const request = { offset, timeout: POLL_SECONDS, allowed_updates: UPDATE_KINDS };
      const updates = await api.getUpdates(request, asApiSignal(stop));
      faults = 0;
      // An offset that has done its work is dropped, since ids may restart below it after an idle week.
      const last = updates.at(-1);
      offset = last && last.update_id + 1;
      await finishesWithin(timing.confirmMs, Promise.all(updates.map((update) => inbox.accept(update))));
    } catch (error) {
      if (stop.aborted) break;
      if (codeOf(error) === 401) return wrongToken();
      if (codeOf(error) === 409) return secondReceiver();
      log.warn(faultFields(error), 'Updates could not be fetched; trying again');
      await sleep(pauseAfter(error, timing.retryMs * 2 ** faults++), undefined, { signal: stop }).catch(() => {});
    }
  }
  if (offset !== undefined) await confirm(context, inbox, offset);
  return undefined;
}

function pauseAfter(error: unknown, backoffMs: number): number {
  const seconds = error instanceof GrammyError ? error.parameters.retry_after : undefined;
  return seconds ? seconds * 1000 : Math.min(backoffMs, LONGEST_PAUSE_MS);
}

async function confirm({ api, log }: Context, inbox: Inbox, offset: number): Promise<void> {
  await inbox.stored();
  await api
    .getUpdates({ offset, limit: 1, timeout: 0 }, asApiSignal(AbortSignal.timeout(LAST_CONFIRM_MS)))
    .catch((error: unknown) => log.debug(faultFields(error), 'The last updates will be repeated at the next start'));
}
