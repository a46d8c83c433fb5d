import type { Person, Shown } from '../driver.ts';
import { commandEntities, type Cut, splitPaste } from './app.ts';
import { awaitOutcome, NOTHING, type TelegramOutcome } from './outcome.ts';
import type { TelegramRoom } from './room.ts';
import type { Delivery, Updates } from './updates.ts';
import {
  BOT,
  type Chat,
  chatJson,
  now,
  type Params,
  type Post,
  postJson,
  snapshot,
  type TelegramShown,
  topicJson,
  type Upload,
  visible,
  type World,
} from './world.ts';

const ANONYMOUS = { id: 1_087_968_824, is_bot: true, first_name: 'Group', username: 'GroupAnonymousBot' };

export interface Account {
  id: number;
  is_bot: false;
  first_name: string;
  language_code?: string;
}

export class TelegramPerson implements Person {
  readonly #world: World;
  readonly #updates: Updates;
  readonly #account: Account;
  readonly #room: TelegramRoom | undefined;

  constructor(world: World, updates: Updates, account: Account, room?: TelegramRoom) {
    this.#world = world;
    this.#updates = updates;
    this.#account = account;
    this.#room = room;
  }

  get id(): string {
    return String(this.#account.id);
  }

  get #chat(): Chat {
    return this.#room?.chat ?? this.#world.chats.get(this.#account.id)!;
  }

  async send(text: string, cut: Cut = 'gap'): Promise<TelegramOutcome> {
    const parts = splitPaste(this.#fromMenu(text), cut);
    return this.sendRaw(...parts.map((part) => ({ text: part, entities: commandEntities(part) })));
  }

  sendAnonymously(text: string): Promise<TelegramOutcome> {
    return this.sendRaw({ text: this.#fromMenu(text), from: ANONYMOUS, sender_chat: chatJson(this.#chat) });
  }

  upload(name: string, bytes: Uint8Array | string, caption?: string): Promise<TelegramOutcome> {
    const words = caption ? this.#fromMenu(caption) : undefined;
    const document = { ...this.file(bytes), file_name: name };
    return this.sendRaw({ document, caption: words, caption_entities: commandEntities(words ?? '') });
  }

  /** Stores bytes with Telegram, and gives the fields that name them in a message. */
  file(content: Uint8Array | string, options: Partial<Omit<Upload, 'bytes'>> = {}): Params {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const id = `file-${this.#world.uploads.size}`;
    const upload = { bytes, size: bytes.length, ...options };
    this.#world.uploads.set(id, upload);
    return { file_id: id, file_unique_id: id, file_size: upload.size };
  }

  /** Sends messages made of these fields of the Bot API's `Message`. */
  async sendRaw(...messages: Params[]): Promise<TelegramOutcome> {
    const last = messages.map((fields) => this.post(fields)).findLast(Boolean);
    return last ? awaitOutcome(this.#world, this.#chat, last, this.#expectsReply(last.update.message)) : NOTHING;
  }

  /** Sends without waiting for an answer. Gives nothing if privacy mode keeps the message from the bot. */
  post(fields: Params): Delivery | undefined {
    const chat = this.#chat;
    if (chat.type === 'private') Object.assign(chat, { started: true, forbidden: false });
    const place = { chat: chatJson(chat), ...topicJson(this.#room?.thread) };
    const message = { message_id: ++chat.lastMessageId, date: now(), from: this.#account, ...place, ...fields };
    return this.#reachesBot(message) ? this.#updates.push({ message }) : undefined;
  }

  async press(label: string, on?: Shown): Promise<TelegramOutcome> {
    const shown = on ?? this.#newestWith(label);
    const button = shown && findButton(shown, label);
    if (!shown || !button) throw new Error(`No button "${label}" in: ${JSON.stringify(on ?? this.messages().at(-1))}`);
    if (button.url) return this.follow(button.url);
    return button.data === undefined ? NOTHING : this.pressData(button.data, shown);
  }

  /** A press may carry data that its message does not offer. */
  pressData(data: string, on: Shown, { expired = false } = {}): Promise<TelegramOutcome> {
    const chat = this.#chat;
    const post = chat.posts.findLast((candidate) => String(candidate.id) === on.id);
    const inaccessible = { message_id: Number(on.id), date: 0, chat: chatJson(chat) };
    const message = post ? postJson(chat, post) : inaccessible;
    const id = `query-${this.#world.queries.size}`;
    this.#world.queries.set(id, { expired });
    const query = { id, from: this.#account, chat_instance: String(chat.id), message, data };
    return awaitOutcome(this.#world, chat, this.#updates.push({ callback_query: query }));
  }

  /** Opens a link. One to the bot starts the private chat, and the outcome is that chat's. */
  async follow(url: string): Promise<TelegramOutcome> {
    if (!url.startsWith(`https://t.me/${BOT.username}`)) return NOTHING;
    const payload = new URL(url).searchParams.get('start') ?? '';
    return new TelegramPerson(this.#world, this.#updates, this.#account).send(`/start ${payload}`);
  }

  submit(): Promise<TelegramOutcome> {
    return Promise.reject(new Error('Telegram has no forms'));
  }

  messages(): TelegramShown[] {
    return visible(this.#chat, this.#room?.thread).map((post) => snapshot(this.#chat, post));
  }

  setLanguage(tag: string): void {
    this.#account.language_code = tag;
  }

  /** Unannounced, the bot learns of it only from an error. Writing to the bot again lifts it. */
  block({ announce = true } = {}): void {
    const chat = this.#world.chats.get(this.#account.id)!;
    chat.forbidden = true;
    if (!announce) return;
    const change = {
      old_chat_member: { status: 'member', user: BOT },
      new_chat_member: { status: 'kicked', user: BOT },
    };
    this.#updates.push({ my_chat_member: { chat: chatJson(chat), from: this.#account, date: now(), ...change } });
  }

  /** In a group, a command picked from the menu names its bot. */
  #fromMenu(text: string): string {
    return this.#room ? text.replace(/^\/\w+(?=\s|$)/, `$&@${BOT.username}`) : text;
  }

  #reachesBot(message: Params): boolean {
    const chat = this.#chat;
    if (chat.type === 'private' || chat.admins.has(BOT.id) || message.reply_to_message?.from.id === BOT.id) return true;
    const command = /^\/\w+(?:@(\w+))?/.exec(message.text ?? message.caption ?? '');
    if (!command) return false;
    return command[1] ? command[1].toLowerCase() === BOT.username : chat.spokeLast === true;
  }

  #expectsReply(message: Params): boolean {
    return !this.#room || /^\/\w+(@deckhand_bot)?(\s|$)/i.test(message.text ?? message.caption ?? '');
  }

  #newestWith(label: string): Shown | undefined {
    const chat = this.#chat;
    const offers = (post: Post) =>
      !post.deleted && post.thread === this.#room?.thread && findButton(snapshot(chat, post), label);
    const post = chat.posts.findLast(offers);
    return post && snapshot(chat, post);
  }
}

function findButton(shown: Shown, label: string): Shown['buttons'][number][number] | undefined {
  const buttons = shown.buttons.flat();
  return buttons.find((button) => button.label === label) ?? buttons.find((button) => button.label.includes(label));
}
