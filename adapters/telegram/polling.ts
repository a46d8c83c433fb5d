import { setTimeout as sleep } from 'node:timers/promises';
import { GrammyError } from 'grammy';
import type { Update } from 'grammy/types';
import type { StartError } from '../common/bot.ts';
import { finishesWithin } from '../common/wait.ts';
import { asApiSignal } from './client.ts';
import type { Context } from './context.ts';
import { codeOf, faultFields, secondReceiver, wrongToken } from './errors.ts';
import type { Inbox } from './inbox.ts';
import { UPDATE_KINDS } from './setup.ts';

const POLL_SECONDS = 30;
const LONGEST_PAUSE_MS = 30_000;
const LAST_CONFIRM_MS = 3000;
/** A batch holds 100 updates, and half of it is kept free for new ones. */
const MOST_UNCONFIRMED = 50;

/**
 * Fetches updates until `stop` fires, or resolves to the reason that it cannot go on.
 *
 * Asking from an offset confirms everything below it, so the offset stays at the oldest update that the core has not
 * stored: after a crash, Telegram repeats that one. Until then it also repeats it in each batch, where it is skipped.
 */
export async function poll(context: Context, inbox: Inbox, stop: AbortSignal): Promise<StartError | undefined> {
  const { api, log, timing } = context;
  const startedAt = Math.floor(Date.now() / 1000);
  let batch: Update[] = [];
  let faults = 0;
  while (!stop.aborted) {
    try {
      const offset = offsetAfter(batch, inbox, startedAt);
      const repeats = new Set(batch.map((update) => update.update_id).filter((id) => id >= (offset ?? 0)));
      batch = await api.getUpdates({ offset, timeout: POLL_SECONDS, allowed_updates: UPDATE_KINDS }, asApiSignal(stop));
      faults = 0;
      const accepted = batch.filter((update) => !repeats.has(update.update_id)).map((update) => inbox.accept(update));
      // Telegram does not hold a poll open while it has something to repeat, so the pause has to be made here.
      if (accepted.length === 0 && batch.length > 0) await sleep(timing.confirmMs, undefined, { signal: stop });
      else await finishesWithin(timing.confirmMs, Promise.all(accepted));
    } catch (error) {
      if (stop.aborted) break;
      if (codeOf(error) === 401) return wrongToken();
      if (codeOf(error) === 409) return secondReceiver();
      log.warn(faultFields(error), 'Updates could not be fetched; trying again');
      await sleep(pauseAfter(error, timing.retryMs * 2 ** faults++), undefined, { signal: stop }).catch(() => {});
    }
  }
  await finishesWithin(timing.drainMs, inbox.stored());
  await confirm(context, offsetAfter(batch, inbox, startedAt));
  return undefined;
}

/** Nothing after an empty batch, since ids may restart below the last offset after an idle week. */
function offsetAfter(batch: Update[], inbox: Inbox, startedAt: number): number | undefined {
  const unstored = inbox.unstored();
  // A message from before this start may be what ended the last run, and must not end every later one too.
  const isOwed = ({ update_id: id, message }: Update): boolean =>
    unstored.has(id) && (message?.date ?? startedAt) >= startedAt;
  const last = batch.at(-1);
  return batch.slice(-MOST_UNCONFIRMED).find(isOwed)?.update_id ?? (last && last.update_id + 1);
}

function pauseAfter(error: unknown, backoffMs: number): number {
  const seconds = error instanceof GrammyError ? error.parameters.retry_after : undefined;
  return seconds ? seconds * 1000 : Math.min(backoffMs, LONGEST_PAUSE_MS);
}

async function confirm({ api, log }: Context, offset: number | undefined): Promise<void> {
  if (offset === undefined) return;
  await api
    .getUpdates({ offset, limit: 1, timeout: 0 }, asApiSignal(AbortSignal.timeout(LAST_CONFIRM_MS)))
    .catch((error: unknown) => log.debug(faultFields(error), 'The last updates will be repeated at the next start'));
}
