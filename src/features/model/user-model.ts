import { createHash } from 'node:crypto';
import type { RunningJob } from '../../engine/jobs/kind.ts';
import type { Services } from '../../engine/services.ts';
import type { ModelClient } from '../../models/client.ts';
import { type Model, ModelFailure, type ModelRequest, mostTokensFor } from '../../models/model.ts';
import { describeFault } from '../../protocol/fault.ts';
import { allowanceDay, type Reservation, reserve, settle } from './allowance.ts';
import { consentOf } from './consent.ts';

/** The model as one user may use it. Before every call it checks their consent and reserves from the allowances. */
export function modelForUser({ store, clock, log }: Services, client: ModelClient, account: number): Model {
  /** An answer that has been paid for is not thrown away because this fails. */
  const settleOrWarn = (reservation: Reservation, used: number): Promise<void> =>
    store
      .transaction([account], (tx) => settle(tx, reservation, used))
      .catch((error: unknown) => log.warn({ fault: describeFault(error) }, 'A call’s tokens could not be settled'));

  return {
    async ask(request, signal) {
      signal?.throwIfAborted();
      const reservation = { account, day: allowanceDay(clock()), tokens: mostTokensFor(request) };
      await store.transaction([account], async (tx) => {
        if ((await consentOf(tx, account, client.recipient)) !== 'on') throw new ModelFailure('no-consent');
        await reserve(tx, client.allowance, reservation);
      });
      try {
        const answer = await client.ask(request, signal);
        if (answer.tokens !== undefined) await settleOrWarn(reservation, answer.tokens);
        return answer;
      } catch (error) {
        // A call that we gave up on, or cancelled, may be charged for all the same.
        if (error instanceof ModelFailure && error.reason !== 'slow') await settleOrWarn(reservation, 0);
        throw error;
      }
    },
  };
}

/** The same for a job's user. Each answer is a checkpoint, so a retry or a restart repeats no finished call. */
export function modelForJob(job: RunningJob, client: ModelClient): Model {
  const model = modelForUser(job.services, client, job.account);
  return { ask: (request, signal = job.signal) => job.once(keyOf(request), () => model.ask(request, signal)) };
}

function keyOf({ picture, ...words }: ModelRequest): string {
  return createHash('sha256')
    .update(JSON.stringify(words))
    .update(picture?.bytes ?? '')
    .digest('hex');
}
