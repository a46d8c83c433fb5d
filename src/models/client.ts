import { setTimeout } from 'node:timers/promises';
import type { Logger } from '../protocol/api.ts';
import { type FailureReason, type Model, type ModelAnswer, ModelFailure, type ModelRequest } from './model.ts';
import type { CallError, Dialect } from './provider.ts';
import { type Allowance, type ModelSettings, type Recipient, recipientOf } from './settings.ts';

/** What may be known of the operator's model without asking it. */
export interface ModelFacts {
  recipient: Recipient;
  allowance: Allowance;
  timeoutMs: number;
}

export type ModelClient = Model & ModelFacts;

/** One wait for each retry, unless the server names its own. */
const RETRY_WAITS_MS = [500, 2000];
/** A server that asks for more patience than this is not tried again. */
const MAX_RETRY_WAIT_MS = 10_000;

/** The operator's model. The libraries load at the first request, so a bot starts as fast with it as without. */
export function createModel(settings: ModelSettings, log: Logger, retryWaitsMs = RETRY_WAITS_MS): ModelClient {
  const { allowance, timeoutMs } = settings;
  /** What the server has been found to take. */
  let known: Dialect = { takesSchema: true, limitField: 'max_tokens' };

  async function askWithRetries(request: ModelRequest, signal: AbortSignal): Promise<ModelAnswer> {
    const { callModel } = await import('./provider.ts');
    const waits = [...retryWaitsMs];
    let dialect = known;
    for (;;) {
      const outcome = await callModel(settings, dialect, request, { signal, log });
      if ('ending' in outcome) {
        known = dialect;
        return outcome;
      }
      const other = anotherDialect(dialect, request, outcome);
      if (other) {
        dialect = other;
        continue;
      }
      const reason = reasonFor(request, outcome);
      const usualWait = reason === 'down' || reason === 'busy' ? waits.shift() : undefined;
      const wait = outcome.retryAfterMs ?? usualWait ?? 0;
      if (usualWait === undefined || wait > MAX_RETRY_WAIT_MS) throw new ModelFailure(reason, outcome.status);
      await setTimeout(wait, undefined, { signal });
    }
  }

  return {
    recipient: recipientOf(settings),
    allowance,
    timeoutMs,
    async ask(request, signal) {
      const timeout = AbortSignal.timeout(timeoutMs);
      try {
        return await askWithRetries(request, signal ? AbortSignal.any([signal, timeout]) : timeout);
      } catch (error) {
        signal?.throwIfAborted();
        const failure = timeout.aborted ? new ModelFailure('slow') : error;
        if (failure instanceof ModelFailure) report(log, failure);
        throw failure;
      }
    },
  };
}

const isBadRequest = (status?: number): boolean => status === 400 || status === 422;

/** Another way to put a request that the server has refused, if there is one. */
function anotherDialect(dialect: Dialect, { schema }: ModelRequest, { status, about }: CallError): Dialect | undefined {
  if (about === 'limit-field' && dialect.limitField === 'max_tokens') {
    return { ...dialect, limitField: 'max_completion_tokens' };
  }
  const mayBeSchema = about === 'schema' || (isBadRequest(status) && about !== 'key');
  return schema && dialect.takesSchema && mayBeSchema ? { ...dialect, takesSchema: false } : undefined;
}

function reasonFor({ picture }: ModelRequest, { status, about }: CallError): FailureReason {
  if (status === 401 || status === 403 || about === 'key') return 'key';
  if (status === 429) return 'busy';
  // llama.cpp answers 500 when a model for text alone is sent a picture.
  if (picture && (isBadRequest(status) || status === 415 || status === 500)) return 'no-pictures';
  return status !== undefined && status >= 400 && status < 500 && status !== 408 ? 'rejected' : 'down';
}

function report(log: Logger, { reason, status }: ModelFailure): void {
  const fields = { reason, status };
  if (reason === 'key') log.error(fields, 'The model’s server does not accept MODEL_KEY. Run deckhand doctor');
  else if (reason === 'rejected') log.error(fields, 'The model’s server refused a request. Run deckhand doctor');
  else log.warn(fields, 'The model gave no answer');
}
