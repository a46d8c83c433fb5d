import { KeyedMutex } from '../../src/lib/keyed-mutex.ts';
import type { Message } from '../../src/protocol/message.ts';
import { t } from '../../src/protocol/phrase.ts';
import type { Reply } from '../../src/protocol/reply.ts';
import { Progress } from '../common/progress.ts';
import { finishesWithin } from '../common/wait.ts';
import type { Context } from './context.ts';
import { codeOf, faultFields, isAborted, isUnreachable } from './errors.ts';
import { textOnly } from './layout.ts';
import type { ExistingMessage, MessageWriter } from './message-writer.ts';
import { type Destination, destinationOf, isGroup } from './parts.ts';
import type { Press } from './press.ts';

/**
 * With this many posts waiting for a group's rate, only successful public replies are sent, so that a quiz is not
 * delayed.
 */
const GROUP_BACKLOG = 5;

/** Where a reply goes, and what it answers. */
interface ReplyTarget {
  /** Its key in the send queue. */
  key: string;
  place: Destination;
  press?: Press;
  display?: ProgressDisplay;
}

/** Long work shows in one message, which the reply then replaces. */
interface ProgressDisplay {
  progress: Progress;
  message?: ExistingMessage;
}

/** Asks the core, and shows its replies to each user in the order they resolve. */
export class Responder {
  readonly #context: Context;
  readonly #writer: MessageWriter;
  /** By chat and user. A reply joins it only when it is ready, so none waits for a slow job's. */
  readonly #sends = new KeyedMutex<string>();

  constructor(context: Context, writer: MessageWriter) {
    this.#context = context;
    this.#writer = writer;
  }

  respond(message: Message, press?: Press): { reply: Promise<Reply>; answered: Promise<void> } {
    const place = destinationOf(message.chat.id, message.chat.thread);
    // A group's rate is too tight to spend on progress.
    const display = isGroup(place) ? undefined : this.#createProgress(place, message.language);
    const reply = this.#context.core.handle({
      ...message,
      progress: display && ((text, buttons) => display.progress.report(text, buttons)),
    });
    if (!press) void this.#typeIfSlow(place, reply);

    const key = `${message.chat.id}:${message.user.id}`;
    const answered = reply
      .then((resolved) => this.#answer(resolved, { key, place, press, display }))
      .finally(() => press?.answer());
    return { reply, answered };
  }

  #createProgress(place: Destination, language?: string): ProgressDisplay {
    const { log, timing } = this.#context;
    const progress = new Progress(async ({ text, buttons }) => {
      try {
        const content = { ...textOnly(text, language), buttons };
        display.message = { id: await this.#writer.show(place, content, display.message) };
      } catch (error) {
        log.debug(faultFields(error), 'Progress could not be shown');
      }
    }, timing.progressMs);
    const display: ProgressDisplay = { progress };
    return display;
  }

  async #answer(reply: Reply, { key, place, press, display }: ReplyTarget): Promise<void> {
    const toasted = reply.delivery === 'toast' && press?.toast(reply, isGroup(place));
    const progressStopped = display?.progress.stop();
    const pressed = reply.delivery === 'screen' ? press?.message : undefined;
    const shows = reply.delivery !== 'silent' && !toasted;
    if (shows) {
      await this.#sends.run(key, async () => {
        await progressStopped;
        await this.#deliver(place, reply, pressed ?? display?.message);
      });
    }
    await progressStopped;
    if (display?.message && (pressed || !shows)) await this.#writer.remove(place, display.message.id);
  }

  #shouldDrop(place: Destination, reply: Reply): boolean {
    const isEssential = reply.ok && reply.public;
    return !isEssential && this.#context.groupLimiter.waiting(String(place.chat)) >= GROUP_BACKLOG;
  }

  async #deliver(place: Destination, reply: Reply, old?: ExistingMessage): Promise<void> {
    if (this.#shouldDrop(place, reply)) return;
    const id = await this.#writer
      .show(place, reply, old)
      .catch((error: unknown) => this.#recover(place, error, reply.language));
    if (typeof id === 'number') await reply.sent?.(String(id));
  }

  async #recover(place: Destination, error: unknown, language: string): Promise<void> {
    const { core, log } = this.#context;
    if (isUnreachable(error)) {
      log.info(faultFields(error), 'A reply was not allowed in its chat');
      if (!isGroup(place)) await core.notify({ kind: 'blocked', platform: 'telegram', user: String(place.chat) });
      return;
    }
    log.error(faultFields(error), 'A reply could not be delivered');
    if (codeOf(error) === 429 || isAborted(error)) return;
    await this.#writer
      .show(place, textOnly(t('telegram-not-delivered'), language))
      .catch((again: unknown) => log.debug(faultFields(again), 'An apology could not be delivered'));
  }

  async #typeIfSlow({ chat, thread }: Destination, reply: Promise<Reply>): Promise<void> {
    const { api, log, timing } = this.#context;
    try {
      if (await finishesWithin(timing.progressMs, reply)) return;
      await api.sendChatAction(chat, 'typing', { message_thread_id: thread });
    } catch (error) {
      log.debug(faultFields(error), 'Typing could not be shown');
    }
  }
}
