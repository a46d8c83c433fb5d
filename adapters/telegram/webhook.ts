import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import type { Update } from 'grammy/types';
import { StartError, type Webhook } from '../common/bot.ts';
import type { Context } from './context.ts';
import { codeOf } from './errors.ts';
import type { Receiver } from './receiver.ts';
import { notAnswering, UPDATE_KINDS } from './setup.ts';

const PATH = '/telegram';
const SECRET_HEADER = 'x-telegram-bot-api-secret-token';

/** The same in every process that has the token, and no clue to the token. */
export const deriveSecret = (token: string): string =>
  // eslint-disable-next-line deckhand/no-sentences -- a fixed input to the hash
  createHmac('sha256', token).update('deckhand webhook').digest('base64url');

export async function registerWebhook({ api }: Context, publicUrl: string, secret: string): Promise<void> {
  if (!/^[\w-]{1,256}$/.test(secret)) {
    throw new StartError('The Telegram webhook secret must be 1 to 256 of A-Z, a-z, 0-9, _ and -. Choose another.');
  }
  const url = publicUrl.replace(/\/+$/, '') + PATH;
  try {
    await api.setWebhook(url, { secret_token: secret, allowed_updates: UPDATE_KINDS, max_connections: 100 });
  } catch (error) {
    if (codeOf(error) !== 400) throw notAnswering();
    throw new StartError(
      'Telegram refused PUBLIC_URL. It needs a public https:// address on port 443, 80, 88 or 8443. ' +
        'Correct it, or unset it to use polling.',
    );
  }
}

/** Answers once the update is stored: Telegram repeats it until then, and forgets it afterwards. */
export function createWebhook(receiver: Receiver, secret: string, stop: AbortSignal): Webhook {
  const expected = digest(secret);
  return {
    path: PATH,
    async receive(headers, body) {
      const given = headers[SECRET_HEADER];
      if (typeof given !== 'string' || !timingSafeEqual(digest(given), expected)) return { status: 401 };
      if (stop.aborted) return { status: 503 };
      const update = parseUpdate(body);
      if (!update) return { status: 400 };
      await receiver.accept([update]);
      return { status: 200 };
    },
  };
}

/** Digests have one length, which the constant-time comparison needs. */
const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

function parseUpdate(body: Buffer): Update | undefined {
  try {
    const update = JSON.parse(body.toString()) as Update;
    return Number.isInteger(update.update_id) ? update : undefined;
  } catch {
    return undefined;
  }
}
