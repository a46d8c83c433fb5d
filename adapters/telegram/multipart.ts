import type { Message } from 'grammy/types';
import { mayContinue, wasSplit } from './paste.ts';

/** Parts further apart than this were sent separately, even if a backlog delivers them together. */
const MAX_GAP_SECONDS = 5;
/** Bounds what one sender can make the bot hold: 400,000 characters. */
const MAX_PARTS = 100;
/** A webhook under load may always be storing something, so pauses may lengthen the wait by this factor at most. */
const MAX_WAIT_FACTOR = 10;
const MIN_CHECK_MS = 20;

/** What a user sent in one go: one message, the parts of a long paste, or an album. */
export interface MultipartMessage {
  updateId: number;
  parts: [Message, ...Message[]];
}

interface Held {
  multipart: MultipartMessage;
  timer: NodeJS.Timeout;
  /** When its latest part came: by a clock that stops during pauses, and by the real one. */
  lastPart: { unpaused: number; at: number };
  handled: Promise<void>;
  settle(handling: Promise<void>): void;
}

/** Holds a message for a moment when more of it may follow, since nothing marks the last part. */
export class MultipartBuffer {
  readonly #held = new Map<string, Held>();
  readonly #waitMs: number;
  readonly #handle: (multipart: MultipartMessage) => Promise<void>;
  #holding = true;
  readonly #pauses = { open: 0, since: 0, totalMs: 0 };

  constructor(waitMs: number, handle: (multipart: MultipartMessage) => Promise<void>) {
    this.#waitMs = waitMs;
    this.#handle = handle;
  }

  /** Resolves when the whole multipart message that the message is part of has been handled. */
  add(sender: string, updateId: number, message: Message): Promise<void> {
    let held = this.#held.get(sender);
    if (held?.multipart.parts.some((part) => part.message_id === message.message_id)) return held.handled;
    if (held && continues(held.multipart.parts, message)) {
      held.multipart.parts.push(message);
      held.lastPart = this.#times();
    } else {
      this.release(sender);
      const multipart: MultipartMessage = { updateId, parts: [message] };
      if (!expectsMore(message)) return this.#handle(multipart);
      held = this.#hold(sender, multipart);
    }
    if (!expectsMore(message)) this.release(sender);
    // The parts of one batch are added in one go.
    else if (!this.#holding) queueMicrotask(() => this.release(sender));
    return held.handled;
  }

  release(sender: string): void {
    const held = this.#held.get(sender);
    if (!held) return;
    this.#held.delete(sender);
    clearTimeout(held.timer);
    held.settle(this.#handle(held.multipart));
  }

  /** Releases everything, for when no more updates will be fetched. */
  stopHolding(): void {
    this.#holding = false;
    for (const sender of this.#held.keys()) this.release(sender);
  }

  /** No part can arrive while a batch is being stored, so a busy database must not use up the wait for one. */
  async pauseFor(storing: Promise<void>): Promise<void> {
    const pauses = this.#pauses;
    if (pauses.open++ === 0) pauses.since = performance.now();
    await storing;
    if (--pauses.open === 0) pauses.totalMs += performance.now() - pauses.since;
  }

  #times(): Held['lastPart'] {
    const { open, since, totalMs } = this.#pauses;
    const at = performance.now();
    return { unpaused: (open > 0 ? since : at) - totalMs, at };
  }

  #hold(sender: string, multipart: MultipartMessage): Held {
    let settle!: Held['settle'];
    const handled = new Promise<void>((resolve) => (settle = resolve));
    const check = (): void => {
      const { unpaused, at } = this.#times();
      const leftMs = this.#waitMs - (unpaused - held.lastPart.unpaused);
      if (leftMs <= 0 || at - held.lastPart.at > this.#waitMs * MAX_WAIT_FACTOR) this.release(sender);
      else held.timer = setTimeout(check, Math.max(leftMs, MIN_CHECK_MS));
    };
    const held: Held = { multipart, handled, settle, lastPart: this.#times(), timer: setTimeout(check, this.#waitMs) };
    this.#held.set(sender, held);
    return held;
  }
}

const expectsMore = (message: Message): boolean =>
  message.chat.type === 'private' && (message.media_group_id !== undefined || mayContinue(message.text ?? ''));

function continues(parts: Message[], next: Message): boolean {
  const last = parts.at(-1);
  if (!last || parts.length >= MAX_PARTS || last.message_thread_id !== next.message_thread_id) return false;
  if (last.media_group_id !== undefined) return last.media_group_id === next.media_group_id;
  if (last.text === undefined || next.text === undefined || next.date - last.date > MAX_GAP_SECONDS) return false;
  const isCommand = next.entities?.some((entity) => entity.type === 'bot_command' && entity.offset === 0);
  return wasSplit(last.text, next.text) && !(isCommand && !next.text.includes('\n'));
}
