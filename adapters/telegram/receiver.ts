import type { CallbackQuery, ChatMemberUpdated, Message, Update } from 'grammy/types';
import type { ChatEvent, Inbox, InboxEvent } from '../../src/protocol/api.ts';
import { t } from '../../src/protocol/phrase.ts';
import { finishesWithin } from '../common/wait.ts';
import type { Context } from './context.ts';
import { faultFields } from './errors.ts';
import { fromMultipart, fromPress } from './incoming.ts';
import { textOnly } from './layout.ts';
import type { MessageWriter } from './message-writer.ts';
import { MultipartBuffer, type MultipartMessage } from './multipart.ts';
import { answerPress, Press } from './press.ts';
import { Responder } from './responder.ts';

/** How long the next updates wait for a group's move, so that they find its quiz under the new id. */
const MOVE_MS = 2000;

/** Fields that are never read, and that may hold other people's words. */
const NOT_STORED = new Set(['reply_to_message', 'external_reply', 'quote', 'reply_markup']);

type InFlight = Set<Promise<void>>;

/** Takes updates from the poller or the webhook, through the inbox to the core, and knows what is in flight. */
export class Receiver {
  readonly #context: Context;
  readonly #writer: MessageWriter;
  readonly #responder: Responder;
  readonly #multipartBuffer: MultipartBuffer;
  readonly #storing: InFlight = new Set();
  readonly #handling: InFlight = new Set();
  readonly #moving: InFlight = new Set();
  readonly #answering: InFlight = new Set();
  #inbox!: Inbox;

  private constructor(context: Context, writer: MessageWriter) {
    this.#context = context;
    this.#writer = writer;
    this.#responder = new Responder(context, writer);
    this.#multipartBuffer = new MultipartBuffer(context.timing.multipartWaitMs, (multipart) =>
      this.#track(this.#handling, this.#read(multipart)),
    );
  }

  /** Resolves once the updates that an earlier run left unfinished are under way. */
  static async open(context: Context, writer: MessageWriter): Promise<Receiver> {
    const receiver = new Receiver(context, writer);
    // File ids and update ids mean nothing to another bot.
    receiver.#inbox = await context.core.openInbox(`telegram:${context.me.id}`, {
      handle: (event, replayed) => receiver.#track(receiver.#handling, receiver.#route(event, replayed)),
      abandon: (event) => void receiver.#track(receiver.#answering, receiver.#apologise(event)),
    });
    return receiver;
  }

  /** Resolves when a crash can no longer lose the updates, so that they may be confirmed. Never rejects. */
  async accept(updates: Update[]): Promise<void> {
    const events = updates.flatMap((update) => this.#eventFor(update) ?? []);
    await this.#multipartBuffer.pauseFor(this.#track(this.#storing, this.#inbox.accept(events)));
    if (this.#moving.size > 0) await finishesWithin(MOVE_MS, Promise.all(this.#moving));
  }

  /** Resolves when everything accepted so far has been handled and answered. */
  async drain(): Promise<void> {
    this.#multipartBuffer.stopHolding();
    for (const inFlight of [this.#storing, this.#handling, this.#answering]) await Promise.all(inFlight);
  }

  close(): Promise<void> {
    return this.#inbox.close();
  }

  /** Nothing for an update that is not for this bot: talk in a group is never stored. */
  #eventFor(update: Update): InboxEvent | undefined {
    try {
      const { update_id: updateId, message, callback_query: press } = update;
      const read = message && fromMultipart(this.#context, { updateId, parts: [message] });
      if (!read && !press && !chatEventIn(update)) return undefined;
      const payload = JSON.stringify(update, (field, value: unknown) => (NOT_STORED.has(field) ? undefined : value));
      return { key: String(updateId), sender: senderOf(update), payload };
    } catch (error) {
      this.#context.log.error(faultFields(error), 'An update could not be read');
      return undefined;
    }
  }

  async #route({ sender, payload }: InboxEvent, replayed: boolean): Promise<void> {
    const update = JSON.parse(payload) as Update;
    const { update_id: id, message, callback_query: press } = update;
    const event = chatEventIn(update);
    if (event?.kind === 'moved') await this.#track(this.#moving, this.#context.core.notify(event));
    else if (event) await this.#context.core.notify(event);
    else if (message) await this.#multipartBuffer.add(sender, id, message);
    else if (press) {
      this.#multipartBuffer.release(sender);
      await this.#press(id, press, replayed);
    }
  }

  async #read(multipart: MultipartMessage): Promise<void> {
    const message = fromMultipart(this.#context, multipart);
    if (!message) return;
    const { reply, answered } = this.#responder.respond(message);
    void this.#track(this.#answering, answered);
    await reply;
  }

  async #press(updateId: number, query: CallbackQuery, replayed: boolean): Promise<void> {
    const message = fromPress(this.#context, updateId, query);
    if (!message) return void this.#track(this.#answering, answerPress(this.#context, query.id));
    const { reply, answered } = this.#responder.respond(message, new Press(this.#context, query, replayed));
    void this.#track(this.#answering, answered);
    await reply;
  }

  async #apologise({ payload }: InboxEvent): Promise<void> {
    const { message, callback_query: press } = JSON.parse(payload) as Update;
    const chat = (message ?? press?.message)?.chat;
    if (chat?.type !== 'private') return;
    const language = (message ?? press)?.from?.language_code;
    await this.#writer.show({ chat: chat.id }, textOnly(t('telegram-message-skipped'), language));
  }

  #track(inFlight: InFlight, work: Promise<void>): Promise<void> {
    const tracked = work
      .catch((error: unknown) => this.#context.log.error(faultFields(error), 'An update could not be handled'))
      .finally(() => inFlight.delete(tracked));
    inFlight.add(tracked);
    return tracked;
  }
}

function senderOf({ message, callback_query: press, my_chat_member: membership }: Update): string {
  return `${(message ?? press?.message ?? membership)?.chat.id}:${(message ?? press ?? membership)?.from?.id}`;
}

const chatEventIn = ({ message, my_chat_member: membership }: Update): ChatEvent | undefined =>
  message ? moveIn(message) : membership && blockIn(membership);

/** Both the old group and the new one get a service message, in either order. */
function moveIn({ chat, migrate_from_chat_id: from, migrate_to_chat_id: to }: Message): ChatEvent | undefined {
  if (from === undefined && to === undefined) return undefined;
  return { kind: 'moved', platform: 'telegram', from: String(from ?? chat.id), to: String(to ?? chat.id) };
}

function blockIn({ chat, new_chat_member: bot }: ChatMemberUpdated): ChatEvent | undefined {
  if (chat.type !== 'private' || bot.status !== 'kicked') return undefined;
  return { kind: 'blocked', platform: 'telegram', user: String(chat.id) };
}
