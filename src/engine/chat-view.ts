import { randomInt } from 'node:crypto';
import type { Message } from '../protocol/message.ts';
import type { ViewName } from '../protocol/reply.ts';
import { updateViewState } from '../store/queries/accounts.ts';
import { upsertRows } from '../store/rows.ts';
import type { Transaction } from '../store/store.ts';
import type { Row } from '../store/tables.ts';

type JsonObject = Record<string, unknown>;

export function chatKey({ user, chat }: Pick<Message, 'user' | 'chat'>): string {
  return `${user.platform}:${chat.id}${chat.thread === undefined ? '' : `:${chat.thread}`}`;
}

/** One user's current view and its state in one chat. It is loaded at the start of a message and saved at its end. */
export class ChatView {
  readonly chat: string;
  name: ViewName;
  screen: number;
  pressed: boolean;
  drawnAt: number;
  readonly state: JsonObject;
  readonly #stored: Row<'views'>;
  readonly #isNew: boolean;
  #lists: JsonObject | undefined;

  private constructor(stored: Row<'views'>, isNew: boolean) {
    this.#stored = stored;
    this.#isNew = isNew;
    this.chat = stored.chat;
    this.name = stored.name;
    this.screen = stored.screen;
    this.pressed = stored.pressed === 1;
    this.drawnAt = stored.drawnAt;
    this.state = JSON.parse(stored.state) as JsonObject;
  }

  static of(stored: Row<'views'>): ChatView {
    return new ChatView(stored, false);
  }

  /** Screen numbers start at a random value, so a button from another chat or an erased account is seen as stale. */
  static fresh(account: number, chat: string, now: number): ChatView {
    const screen = randomInt(36 ** 5);
    return new ChatView(
      { account, chat, name: 'decks', screen, pressed: 0, drawnAt: now, state: '{}', lists: '{}' },
      true,
    );
  }

  get lists(): JsonObject {
    return (this.#lists ??= JSON.parse(this.#stored.lists) as JsonObject);
  }

  async save(tx: Transaction): Promise<void> {
    const stored = this.#stored;
    const { name, screen, drawnAt } = this;
    const state = JSON.stringify(this.state);
    const lists = this.#lists ? JSON.stringify(this.#lists) : stored.lists;
    const row = { ...stored, name, screen, pressed: Number(this.pressed), drawnAt, state, lists };
    if (this.#isNew || lists !== stored.lists) await upsertRows(tx, 'views', [row]);
    else if (state !== stored.state || screen !== stored.screen || name !== stored.name) await updateViewState(tx, row);
  }
}

/** Typed access to one key of a view's JSON state. The value that `get` returns may be changed in place. */
export interface Slot<T> {
  get(holder: { view: ChatView }): T | undefined;
  set(holder: { view: ChatView }, value: T | undefined): void;
}

/** Every press reads and writes `state`, so anything large that a press does not need goes in `lists`. */
export function slot<T>(name: string, column: 'state' | 'lists' = 'state'): Slot<T> {
  return {
    get: ({ view }) => view[column][name] as T | undefined,
    set({ view }, value) {
      view[column][name] = value;
    },
  };
}
