import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { badRequest, demand, Refusal } from './rules.ts';
import type { Params } from './world.ts';

const RETRY_MS = 50;
/** A poll that repeats the last one's offset this soon gets one update at most. */
const HASTY_REPEAT_MS = 500;
/** One that repeats it within this many seconds is held open at least as long, whatever its timeout. */
const REPEAT_SECONDS = 3;

export interface Delivery {
  update: Params;
  /** The bot has fetched it and come back for more, or has confirmed it. */
  read: Promise<void>;
  confirmed: Promise<void>;
}

interface Pending {
  update: Params;
  markRead: () => void;
  confirm: () => void;
  fetched?: boolean;
  /** A repeat goes out once, whatever the offset. */
  forced: boolean;
}

/** Posts an update to the bot's webhook, and resolves to the status. */
export type Courier = (headers: Record<string, string>, body: string) => Promise<number>;

/** The queue of updates. Each is kept until a higher offset or a webhook's 200 confirms it. */
export class Updates {
  nextId = 500;
  webhook: Params | undefined;
  /** Stands for whatever serves the public address. Without one, only a loopback address is posted to. */
  courier: Courier | undefined;
  last: Params | undefined;
  #pending: Pending[] = [];
  #poller: { wake(refusal?: Refusal): void } | undefined;
  #lastPoll = { offset: -1, at: 0 };
  #lastError: Params = {};
  #closed = false;
  readonly #lanes = new Map<number, Promise<void>>();
  readonly #events = new EventEmitter();

  get unconfirmed(): number {
    return this.#pending.length;
  }

  push(body: Params): Delivery {
    return this.#enqueue({ update_id: this.nextId++, ...body }, false);
  }

  repeat(): Delivery {
    if (!this.last) throw new Error('Nothing has been delivered yet');
    return this.#enqueue(this.last, true);
  }

  async ready(): Promise<void> {
    if (!this.#poller && !this.webhook) await once(this.#events, 'listening');
  }

  async getUpdates({ offset = 0, limit = 100, timeout = 0 }: Params, gone: AbortSignal): Promise<Params[]> {
    if (this.webhook) throw new Refusal(409, "Conflict: can't use getUpdates method while webhook is active");
    const sinceSameOffset = offset === this.#lastPoll.offset ? performance.now() - this.#lastPoll.at : Infinity;
    this.#lastPoll = { offset, at: performance.now() };
    if (sinceSameOffset < HASTY_REPEAT_MS) limit = 1;
    if (sinceSameOffset < REPEAT_SECONDS * 1000) timeout = Math.max(timeout, REPEAT_SECONDS);
    this.#poller?.wake(new Refusal(409, 'Conflict: terminated by other getUpdates request'));
    this.#events.emit('listening');
    for (const pending of this.#pending) if (pending.fetched) pending.markRead();
    this.#confirm((pending) => !pending.forced && pending.update.update_id < offset);
    if (this.#pending.length === 0 && timeout > 0) await this.#hold(timeout, gone);
    if (gone.aborted) return [];
    const batch = this.#pending.slice(0, limit);
    for (const pending of batch) Object.assign(pending, { forced: false, fetched: true });
    return batch.map((pending) => pending.update);
  }

  setWebhook(params: Params): true {
    demand(/^[\w-]{1,256}$/.test(params.secret_token ?? '-'), 'secret token contains unallowed characters');
    const { protocol, port } = new URL(params.url);
    const allowed = protocol === 'https:' && ['', '80', '88', '8443'].includes(port);
    if (!allowed && !isLoopback(params.url)) throw badRequest('bad webhook: An HTTPS URL must be provided for webhook');
    const waiting = this.webhook ? [] : this.#pending;
    this.webhook = params;
    this.#poller?.wake(new Refusal(409, 'Conflict: terminated by setWebhook request'));
    this.#events.emit('listening');
    for (const pending of waiting) this.#post(pending);
    return true;
  }

  getWebhookInfo(): Params {
    const info = { url: '', has_custom_certificate: false, pending_update_count: this.#pending.length };
    return this.webhook ? { ...info, url: this.webhook.url, ...this.#lastError } : info;
  }

  deleteWebhook(): true {
    this.webhook = undefined;
    return true;
  }

  /** Ends the open poll with no updates, as its timeout would. */
  expirePoll(): void {
    this.#poller?.wake();
  }

  close(): void {
    this.#closed = true;
    this.expirePoll();
  }

  #enqueue(update: Params, forced: boolean): Delivery {
    this.last = update;
    let markRead!: () => void;
    const fetched = new Promise<void>((resolve) => (markRead = resolve));
    const confirmed = new Promise<void>((confirm) => {
      const pending = { update, markRead, confirm, forced };
      this.#pending.push(pending);
      if (this.webhook) this.#post(pending);
    });
    this.#poller?.wake();
    return { update, read: Promise.race([fetched, confirmed]), confirmed };
  }

  #confirm(done: (pending: Pending) => boolean): void {
    for (const pending of this.#pending.filter(done)) pending.confirm();
    this.#pending = this.#pending.filter((pending) => !done(pending));
  }

  #hold(seconds: number, gone: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const poller = {
        wake: (refusal?: Refusal) => {
          clearTimeout(timer);
          if (this.#poller === poller) this.#poller = undefined;
          if (refusal) reject(refusal);
          else resolve();
        },
      };
      const timer = setTimeout(() => poller.wake(), seconds * 1000);
      gone.addEventListener('abort', () => poller.wake());
      this.#poller = poller;
    });
  }

  /** One chat's messages, and one user's presses, are posted one at a time. */
  #post(pending: Pending): void {
    const { message, callback_query: press, my_chat_member: membership } = pending.update;
    const lane = press?.from.id ?? (message ?? membership)?.chat.id;
    const posted = Promise.resolve(this.#lanes.get(lane)).then(async () => {
      while (this.webhook && !this.#closed) {
        const status = await this.#carry(this.webhook, pending.update).catch(() => 0);
        if (status === 200) return this.#confirm((other) => other === pending);
        this.#lastError = {
          last_error_date: Math.floor(Date.now() / 1000),
          last_error_message: status ? `Wrong response from the webhook: ${status}` : 'Connection refused',
        };
        await sleep(RETRY_MS);
      }
    });
    this.#lanes.set(lane, posted);
  }

  async #carry({ url, secret_token: secret = '' }: Params, update: Params): Promise<number> {
    const headers = { 'content-type': 'application/json', 'x-telegram-bot-api-secret-token': secret };
    const body = JSON.stringify(update);
    if (this.courier) return this.courier(headers, body);
    if (!isLoopback(url)) return 0;
    const response = await fetch(url, { method: 'POST', headers, body });
    await response.arrayBuffer();
    return response.status;
  }
}

const isLoopback = (url: string): boolean => ['127.0.0.1', 'localhost'].includes(new URL(url).hostname);
