import { setTimeout as sleep } from 'node:timers/promises';
import { Api, type Transformer } from 'grammy';
import type { RateLimiter } from './rate-limiter.ts';

const ATTEMPTS = 4;
const MAX_WAIT_MS = 300_000;
/** The longest wait before retrying a call that is useless when late, or that delays the start. */
const TIME_SENSITIVE_WAIT_MS = 3000;
const UPLOAD_SECONDS = 180;
const CALL_MS = 20_000;

const POSTS = /^(send(?!ChatAction)|edit)/;
const UPLOADS = /^(sendPhoto|sendAudio|sendVoice|sendDocument|editMessageMedia)$/;
const TIME_SENSITIVE = /^(answerCallbackQuery|sendChatAction|setMyCommands|getChatMember)$/;

export interface ClientOptions {
  token: string;
  apiRoot: string;
  groupLimiter: RateLimiter;
  retryMs: number;
  /** Ends the pauses between attempts. */
  giveUp: AbortSignal;
  onRevoked(): void;
}

/** grammY declares its signals with the types of a polyfill, and takes Node's own just as well. */
export const asApiSignal = (signal: AbortSignal): Parameters<Transformer>[3] =>
  signal as unknown as Parameters<Transformer>[3];

/** grammY's client, with time limits, each group's rate, and retries that hold up only the call that failed. */
export function createClient(options: ClientOptions): Api {
  const api = new Api(options.token, { apiRoot: options.apiRoot, timeoutSeconds: UPLOAD_SECONDS });
  api.config.use(limitTime, limitGroupRate(options.groupLimiter), retry(options));
  return api;
}

const limitTime: Transformer = async (call, method, payload, signal) => {
  if (UPLOADS.test(method)) return call(method, payload, signal);
  const abort = new AbortController();
  const cancel = (): void => abort.abort();
  const { timeout: pollSeconds = 0 } = payload as { timeout?: number };
  const timer = setTimeout(cancel, CALL_MS + pollSeconds * 1000);
  signal?.addEventListener('abort', cancel);
  try {
    return await call(method, payload, asApiSignal(abort.signal));
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', cancel);
  }
};

function limitGroupRate(limiter: RateLimiter): Transformer {
  return (call, method, payload, signal) => {
    const chat = Number((payload as { chat_id?: number | string }).chat_id);
    const send = (): ReturnType<typeof call<typeof method>> => call(method, payload, signal);
    return chat < 0 && POSTS.test(method) ? limiter.run(String(chat), send) : send();
  };
}

function retry(options: ClientOptions): Transformer {
  return async (call, method, payload, signal) => {
    // The poller never gives up, so it has a loop of its own.
    const attempts = method === 'getUpdates' ? 1 : ATTEMPTS;
    const maxWaitMs = TIME_SENSITIVE.test(method) ? TIME_SENSITIVE_WAIT_MS : MAX_WAIT_MS;
    for (let attempt = 1; ; attempt++) {
      let wait = options.retryMs * 2 ** (attempt - 1);
      try {
        const response = await call(method, payload, signal);
        if (response.ok) return response;
        if (response.error_code === 401) options.onRevoked();
        const isTransient = response.error_code === 429 || response.error_code >= 500;
        if (response.parameters?.retry_after) wait = response.parameters.retry_after * 1000;
        if (!isTransient || attempt === attempts || wait > maxWaitMs) return response;
      } catch (error) {
        if (attempt === attempts) throw error;
      }
      await sleep(wait, undefined, { signal: options.giveUp });
    }
  };
}
