import type { Room } from '../driver.ts';
import type { Updates } from './updates.ts';
import { BOT, type Chat, chatJson, current, now, snapshot, type TelegramShown, visible, type World } from './world.ts';

/** Supergroups' ids need more than 32 bits. */
export const SUPERGROUP_BASE = -1_002_000_000_000;

/** A group, or one topic of it. */
export class TelegramRoom implements Room {
  readonly thread: number | undefined;
  readonly #world: World;
  readonly #updates: Updates;
  readonly #chat: Chat;

  constructor(world: World, updates: Updates, chat: Chat, thread?: number) {
    this.#world = world;
    this.#updates = updates;
    this.#chat = chat;
    this.thread = thread;
    if (thread) chat.topics.add(thread);
  }

  get chat(): Chat {
    return current(this.#chat);
  }

  get id(): string {
    return String(this.chat.id);
  }

  messages(): TelegramShown[] {
    return visible(this.chat, this.thread).map((post) => snapshot(this.chat, post));
  }

  /** Until this bot posts again, privacy mode gives it no command that does not name it. */
  otherBotSpeaks(): void {
    this.chat.spokeLast = false;
  }

  forbid(forbidden: boolean): void {
    this.chat.forbidden = forbidden;
  }

  /** Makes it a supergroup. Unannounced, the bot learns of that only from an error. */
  async migrate({ announce = true } = {}): Promise<void> {
    const old = this.chat;
    const chat = this.#world.addChat(SUPERGROUP_BASE + old.id, 'supergroup');
    chat.admins = old.admins;
    old.movedTo = chat;
    if (!announce) return;
    const service = (where: Chat, fields: object) =>
      this.#updates.push({
        message: { message_id: ++where.lastMessageId, date: now(), chat: chatJson(where), from: BOT, ...fields },
      });
    service(old, { migrate_to_chat_id: chat.id });
    await service(chat, { migrate_from_chat_id: old.id }).confirmed;
  }
}
