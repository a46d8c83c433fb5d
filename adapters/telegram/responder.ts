import type { Message } from '../../src/protocol/message.ts';
import { t } from '../../src/protocol/phrase.ts';
import type { Reply } from '../../src/protocol/reply.ts';
import { Progress } from '../common/progress.ts';
import { SendQueue } from '../common/send-queue.ts';
import { finishesWithin } from '../common/wait.ts';
import type { Context } from './context.ts';
import { codeOf, faultFields, isGivenUp, isUnreachable } from './errors.ts';
import { textOnly } from './layout.ts';
import { isGroup, type Place, placeOf } from './parts.ts';
import type { Press } from './press.ts';
import type { Old, Screens } from './screens.ts';

/** With this many posts waiting for a group's rate, refusals are dropped, or they would bury its quiz. */
const GROUP_BACKLOG = 5;

/** Where a reply goes, and what it answers. */
interface ReplyTarget {
  /** Its key in the send queue. */
  key: string;
  place: Place;
  press?: Press;
  interim?: Interim;
}

/** Long work shows in one message, which the reply then replaces. */
interface Interim {
  progress: Progress;
  message?: Old;
}

/** Asks the core, and shows its replies to each user in the order they resolve. */
export class Responder {
  readonly #context: Context;
  readonly #screens: Screens;
  /** By chat and user. */
  readonly #sends = new SendQueue();

  constructor(context: Context, screens: Screens) {
    this.#context = context;
    this.#screens = screens;
  }

  respond(message: Message, press?: Press): { reply: Promise<Reply>; answered: Promise<void> } {
    const place = placeOf(message.chat.id, message.chat.thread);
    // A group's rate is too tight to spend on progress.
    const interim = isGroup(place) ? undefined : this.#interim(place, message.language);
    const reply = this.#context.core.handle({
      ...message,
      progress: interim && ((text) => interim.progress.report(text)),
    });
    if (!press) void this.#typeIfSlow(place, reply);

    const key = `${message.chat.id}:${message.user.id}`;
    const answered = reply
      .then((resolved) => this.#answer(resolved, { key, place, press, interim }))
      .finally(() => press?.answer());
    return { reply, answered };
  }

  #interim(place: Place, language?: string): Interim {
    const { log, timing } = this.#context;
    const progress = new Progress(async (text) => {
      try {
        interim.message = { id: await this.#screens.show(place, textOnly(text, language), interim.message) };
      } catch (error) {
        log.debug(faultFields(error), 'Progress could not be shown');
      }
    }, timing.progressMs);
    const interim: Interim = { progress };
    return interim;
  }

  async #answer(reply: Reply, { key, place, press, interim }: ReplyTarget): Promise<void> {
    const toasted = reply.delivery === 'toast' && press?.toast(reply, isGroup(place));
    const progressStopped = interim?.progress.stop();
    const pressed = reply.delivery === 'screen' ? press?.message : undefined;
    const shows = reply.delivery !== 'silent' && !toasted;
    if (shows) {
      await this.#sends.add(key, async () => {
        await progressStopped;
        await this.#deliver(place, reply, pressed ?? interim?.message);
      });
    }
    await progressStopped;
    if (interim?.message && (pressed || !shows)) await this.#screens.remove(place, interim.message.id);
  }

  #wouldCrowd(place: Place, reply: Reply): boolean {
    const matters = reply.ok && reply.public;
    return !matters && this.#context.groupPace.waiting(String(place.chat)) >= GROUP_BACKLOG;
  }

  async #deliver(place: Place, reply: Reply, old?: Old): Promise<void> {
    if (this.#wouldCrowd(place, reply)) return;
    const id = await this.#screens
      .show(place, reply, old)
      .catch((error: unknown) => this.#recover(place, error, reply.language));
    if (typeof id === 'number') await reply.sent?.(String(id));
  }

  async #recover(place: Place, error: unknown, language: string): Promise<void> {
    const { core, log } = this.#context;
    if (isUnreachable(error)) {
      log.info(faultFields(error), 'A reply was not allowed in its chat');
      if (!isGroup(place)) await core.notify({ kind: 'blocked', platform: 'telegram', user: String(place.chat) });
      return;
    }
    log.error(faultFields(error), 'A reply could not be delivered');
    if (codeOf(error) === 429 || isGivenUp(error)) return;
    await this.#screens
      .show(place, textOnly(t('telegram-not-delivered'), language))
      .catch((again: unknown) => log.debug(faultFields(again), 'An apology could not be delivered'));
  }

  async #typeIfSlow({ chat, thread }: Place, reply: Promise<Reply>): Promise<void> {
    const { api, log, timing } = this.#context;
    try {
      if (await finishesWithin(timing.progressMs, reply)) return;
      await api.sendChatAction(chat, 'typing', { message_thread_id: thread });
    } catch (error) {
      log.debug(faultFields(error), 'Typing could not be shown');
    }
  }
}
