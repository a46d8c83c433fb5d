import type { Message } from 'grammy/types';
import { mayContinue, wasSplit } from './paste.ts';

/** Parts further apart than this were sent separately, even if a backlog delivers them together. */
const APART_SECONDS = 5;
/** Bounds what one sender can make the bot hold: 400,000 characters. */
const MOST_PARTS = 100;

/** What a user sent in one go: one message, the parts of a long paste, or an album. */
export interface Sending {
  updateId: number;
  parts: [Message, ...Message[]];
}

/** Holds a message for a moment when more of it may follow, since nothing marks the last part. */
export class Gatherer {
  readonly #held = new Map<string, { sending: Sending; timer: NodeJS.Timeout }>();
  readonly #waitMs: number;
  readonly #pass: (sending: Sending) => Promise<void>;

  constructor(waitMs: number, pass: (sending: Sending) => Promise<void>) {
    this.#waitMs = waitMs;
    this.#pass = pass;
  }

  /** Resolves at once if the message is held: a webhook is sent the next part only after it has answered this one. */
  async add(sender: string, updateId: number, message: Message): Promise<void> {
    const held = this.#held.get(sender);
    if (held?.sending.parts.some((part) => part.message_id === message.message_id)) return;
    if (held && continues(held.sending.parts, message)) {
      held.sending.parts.push(message);
      if (expectsMore(message)) held.timer.refresh();
      else await this.release(sender);
      return;
    }
    void this.release(sender);
    const sending: Sending = { updateId, parts: [message] };
    if (!expectsMore(message)) return this.#pass(sending);
    this.#held.set(sender, { sending, timer: setTimeout(() => void this.release(sender), this.#waitMs) });
  }

  async release(sender: string): Promise<void> {
    const held = this.#held.get(sender);
    if (!held) return;
    this.#held.delete(sender);
    clearTimeout(held.timer);
    await this.#pass(held.sending);
  }

  /** The first update of each sending that is being held. */
  held(): number[] {
    return [...this.#held.values()].map(({ sending }) => sending.updateId);
  }

  releaseAll(): void {
    for (const sender of this.#held.keys()) void this.release(sender);
  }
}

const expectsMore = (message: Message): boolean =>
  message.chat.type === 'private' && (message.media_group_id !== undefined || mayContinue(message.text ?? ''));

function continues(parts: Message[], next: Message): boolean {
  const last = parts.at(-1);
  if (!last || parts.length >= MOST_PARTS || last.message_thread_id !== next.message_thread_id) return false;
  if (last.media_group_id !== undefined) return last.media_group_id === next.media_group_id;
  if (last.text === undefined || next.text === undefined || next.date - last.date > APART_SECONDS) return false;
  const isCommand = next.entities?.some((entity) => entity.type === 'bot_command' && entity.offset === 0);
  return wasSplit(last.text, next.text) && !(isCommand && !next.text.includes('\n'));
}
