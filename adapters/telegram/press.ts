import type { CallbackQuery } from 'grammy/types';
import { localizePlain } from '../../src/protocol/localize.ts';
import { t } from '../../src/protocol/phrase.ts';
import type { Reply } from '../../src/protocol/reply.ts';
import { PROGRESS_PREFIX } from '../common/progress.ts';
import { shorten } from '../common/shorten.ts';
import { unformatted } from '../common/spans.ts';
import type { Context } from './context.ts';
import { faultFields } from './errors.ts';
import { addressCommands } from './group-commands.ts';
import { TOAST_LIMIT } from './limits.ts';
import type { ExistingMessage } from './message-writer.ts';

/** A longer toast would fade before it is read, so it is shown as an alert that the user dismisses. */
const MAX_FADING_TOAST_LENGTH = 100;
const GROUP_WAIT_FACTOR = 4;

interface Answer {
  text?: string;
  url?: string;
  show_alert?: boolean;
}

/** Never rejects: an answer that comes too late is refused, and the press takes effect all the same. */
export async function answerPress({ api, log }: Context, id: string, answer: Answer = {}): Promise<void> {
  await api
    .answerCallbackQuery(id, answer)
    .catch((error: unknown) => log.warn(faultFields(error), 'A press could not be answered'));
}

/** A pressed button, whose spinner is stopped exactly once: when the reply shows, or sooner if that takes long. */
export class Press {
  readonly message: ExistingMessage | undefined;
  readonly #context: Context;
  readonly #id: string;
  readonly #replayed: boolean;
  readonly #timer: NodeJS.Timeout;
  #answer: Promise<void> | undefined;

  /** A press that is `replayed` after a crash gets no answer: it has had one, or its spinner has run out. */
  constructor(context: Context, { id, message, from }: CallbackQuery, replayed: boolean) {
    this.#replayed = replayed;
    this.#context = context;
    this.#id = id;
    this.message = message && {
      id: message.message_id,
      hasMedia: 'photo' in message || 'audio' in message || 'voice' in message || 'document' in message,
    };
    // In a group the answer is the only way to reach the presser alone, so it is held back for longer.
    const wait = context.timing.spinnerMs * (message?.chat.type === 'private' ? 1 : GROUP_WAIT_FACTOR);
    this.#timer = setTimeout(() => {
      void this.answer({ text: localizePlain([PROGRESS_PREFIX, t('telegram-working')], from.language_code) });
    }, wait);
  }

  answer(answer?: Answer): Promise<void> {
    clearTimeout(this.#timer);
    if (this.#replayed) return Promise.resolve();
    return (this.#answer ??= answerPress(this.#context, this.#id, answer));
  }

  /** Returns false if the reply still has to be shown as a message: it is too long for a toast, or came too late. */
  toast(reply: Reply, inGroup: boolean): boolean {
    const text = unformatted((inGroup ? addressCommands(this.#context, reply) : reply).text);
    // In a group everyone would see that message, so there a toast is all there can be.
    if (!inGroup && (this.#answer || text.length > TOAST_LIMIT)) return false;
    const alert = text.length > MAX_FADING_TOAST_LENGTH && !reply.redirect;
    void this.answer({ text: shorten(text, TOAST_LIMIT), url: reply.redirect, show_alert: alert || undefined });
    return true;
  }
}
