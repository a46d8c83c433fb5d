import type { CallbackQuery, ChatMemberUpdated, Message, Update } from 'grammy/types';
import type { ChatEvent } from '../../src/core/api.ts';
import type { Context } from './context.ts';
import { faultFields } from './errors.ts';
import { Gatherer, type Sending } from './gather.ts';
import { fromPress, fromSending } from './incoming.ts';
import { answerPress } from './press.ts';
import { Responder } from './responder.ts';
import type { Screens } from './screens.ts';

/** Work under way, each piece with the id of its update. */
type InFlight = Map<Promise<void>, number>;

/** Takes updates from the poller or the webhook, hands each to the core at once, and knows what is in flight. */
export class Inbox {
  readonly #context: Context;
  readonly #responder: Responder;
  readonly #gatherer: Gatherer;
  readonly #storing: InFlight = new Map();
  readonly #answering: InFlight = new Map();

  constructor(context: Context, screens: Screens) {
    this.#context = context;
    this.#responder = new Responder(context, screens);
    this.#gatherer = new Gatherer(context.timing.gatherMs, (sending) =>
      this.#track(this.#storing, sending.updateId, this.#read(sending)),
    );
  }

  /** Resolves when the core has dealt with the update; the reply may still be on its way. Never rejects. */
  accept(update: Update): Promise<void> {
    return this.#track(this.#storing, update.update_id, this.#route(update));
  }

  /** The ids of the updates that a crash would lose. */
  unstored(): Set<number> {
    return new Set([...this.#storing.values(), ...this.#gatherer.held()]);
  }

  /** Resolves when the core has dealt with everything accepted so far. */
  async stored(): Promise<void> {
    this.#gatherer.releaseAll();
    await Promise.all(this.#storing.keys());
  }

  async answered(): Promise<void> {
    await Promise.all(this.#answering.keys());
  }

  async #route({ update_id: id, message, callback_query: press, my_chat_member: membership }: Update): Promise<void> {
    const event = message ? moveIn(message) : membership && blockIn(membership);
    if (event) await this.#context.core.notify(event);
    else if (message) await this.#gatherer.add(`${message.chat.id}:${message.from?.id}`, id, message);
    else if (press) await this.#press(id, press);
  }

  async #read(sending: Sending): Promise<void> {
    const message = fromSending(this.#context, sending);
    if (!message) return;
    const { reply, answered } = this.#responder.respond(message);
    void this.#track(this.#answering, sending.updateId, answered);
    await reply;
  }

  async #press(updateId: number, query: CallbackQuery): Promise<void> {
    void this.#gatherer.release(`${query.message?.chat.id}:${query.from.id}`);
    const message = fromPress(this.#context, updateId, query);
    if (!message) return void this.#track(this.#answering, updateId, answerPress(this.#context, query.id));
    const { reply, answered } = this.#responder.respond(message, query);
    void this.#track(this.#answering, updateId, answered);
    await reply;
  }

  #track(pending: InFlight, updateId: number, work: Promise<void>): Promise<void> {
    const tracked = work
      .catch((error: unknown) => this.#context.log.error(faultFields(error), 'An update could not be handled'))
      .finally(() => pending.delete(tracked));
    pending.set(tracked, updateId);
    return tracked;
  }
}

/** Both the old group and the new one get a service message, in either order. */
function moveIn({ chat, migrate_from_chat_id: from, migrate_to_chat_id: to }: Message): ChatEvent | undefined {
  if (from === undefined && to === undefined) return undefined;
  return { kind: 'moved', platform: 'telegram', from: String(from ?? chat.id), to: String(to ?? chat.id) };
}

function blockIn({ chat, new_chat_member: bot }: ChatMemberUpdated): ChatEvent | undefined {
  if (chat.type !== 'private' || bot.status !== 'kicked') return undefined;
  return { kind: 'blocked', platform: 'telegram', user: String(chat.id) };
}
