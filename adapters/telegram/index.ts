import { setMaxListeners } from 'node:events';
import type { Bot, BotOptions, StartError } from '../common/bot.ts';
import { finishesWithin } from '../common/wait.ts';
import { createClient } from './client.ts';
import type { Context } from './context.ts';
import { wrongToken } from './errors.ts';
import { GROUP_POSTS_PER_MINUTE } from './limits.ts';
import { createMessageSender } from './message-sender.ts';
import { MessageWriter } from './message-writer.ts';
import { Poller } from './polling.ts';
import { RateLimiter } from './rate-limiter.ts';
import { Receiver } from './receiver.ts';
import { identify, notAnswering, setMenus } from './setup.ts';
import { DEFAULT_TIMING, type Timing } from './timing.ts';
import { createWebhook, deriveSecret, registerWebhook } from './webhook.ts';

export interface TelegramOptions extends BotOptions {
  /** Without it, the secret is derived from the token. */
  webhookSecret?: string;
  /** For tests, whose quizzes run on a moved clock and cannot wait for a group's real rate. */
  timing?: Partial<Timing>;
}

/** Connects to Telegram and serves until stopped. Rejects with a `StartError`. */
export async function startTelegram(options: TelegramOptions): Promise<Bot> {
  const { core, log, token, publicUrl } = options;
  const stopping = new AbortController();
  const givingUp = new AbortController();
  // Every call that is waiting to be tried again listens to it.
  setMaxListeners(0, givingUp.signal);
  let fail: (error: StartError) => void;
  const failed = new Promise<StartError>((resolve) => (fail = resolve));

  const context = await connect(options, givingUp.signal, () => fail(wrongToken()));
  const writer = new MessageWriter(context);
  const secret = options.webhookSecret ?? deriveSecret(token);

  await setMenus(context);
  if (publicUrl) await registerWebhook(context, publicUrl, secret);
  else await context.api.deleteWebhook().catch(() => Promise.reject(notAnswering()));
  core.connect(createMessageSender(context, writer));
  const receiver = await Receiver.open(context, writer);
  const poller = publicUrl ? undefined : new Poller(context, receiver);
  const polling = poller?.run(stopping.signal).then((error) => error && fail(error));
  log.info(
    { platform: 'telegram', mode: publicUrl ? 'webhook' : 'polling' },
    `The Telegram bot is ready at https://t.me/${context.me.username}`,
  );

  return {
    webhook: publicUrl ? createWebhook(receiver, secret, stopping.signal) : undefined,
    failed,
    health: () => poller?.health(),
    async stop() {
      stopping.abort();
      const answered = Promise.all([polling, receiver.drain()]).then(() => receiver.drain());
      const drained = await finishesWithin(context.timing.drainMs, answered);
      await receiver.close();
      if (drained) return;
      log.warn({ platform: 'telegram' }, 'Stopped with replies that Telegram had not taken yet');
      givingUp.abort();
    },
  };
}

async function connect(options: TelegramOptions, giveUp: AbortSignal, onRevoked: () => void): Promise<Context> {
  const { core, log, token } = options;
  const timing = { ...DEFAULT_TIMING, ...options.timing };
  const apiRoot = (options.apiUrl ?? 'https://api.telegram.org').replace(/\/+$/, '');
  const groupLimiter = new RateLimiter(GROUP_POSTS_PER_MINUTE, timing.groupWindowMs);
  const api = createClient({ token, apiRoot, groupLimiter, retryMs: timing.retryMs, giveUp, onRevoked });
  const fileUrl = (path: string): string => `${apiRoot}/file/bot${token}/${path}`;
  return { api, core, log, timing, groupLimiter, fileUrl, me: await identify(api) };
}
