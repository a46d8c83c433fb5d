import { EventEmitter } from 'node:events';
import type { Shown } from '../driver.ts';

export const BOT = { id: 7_000_000_001, is_bot: true, first_name: 'Deckhand', username: 'deckhand_bot' };

export type Params = Record<string, any>;

export interface File {
  name: string;
  bytes: Uint8Array;
}

/** A file that a user has sent. */
export interface Upload {
  bytes: Uint8Array;
  size: number;
  /** Its download stops after the first byte. */
  stalls?: boolean;
  /** Called when its download begins. Until the result is there, it trickles at a byte a second. */
  hold?: () => Promise<unknown>;
}

/** A message of the bot's. */
export interface Post {
  id: number;
  thread?: number;
  kind: 'text' | 'photo' | 'audio' | 'voice' | 'document';
  text: string;
  entities: Params[];
  markup?: Params;
  file?: File;
  deleted?: boolean;
  /** Older than 48 hours. */
  aged?: boolean;
}

export interface Chat {
  id: number;
  type: 'private' | 'group' | 'supergroup';
  posts: Post[];
  lastMessageId: number;
  admins: Set<number>;
  topics: Set<number>;
  /** A private chat exists for the bot once the user has written to it. */
  started: boolean;
  forbidden: boolean;
  movedTo?: Chat;
  /** Whether this bot was the last one to post here. */
  spokeLast?: boolean;
}

export interface TelegramShown extends Shown {
  kind: Post['kind'];
  entities: Params[];
  markup?: Params;
}

/** Something the bot did in a chat. */
export type Activity = { kind: 'shown'; post: Post } | { kind: 'typing' | 'deleted' | 'forbidden' };

export interface Query {
  answer?: Params;
  expired?: boolean;
}

/** All that Telegram would remember. Emits each `Activity` under its chat's id, and an answer under its query's. */
export class World extends EventEmitter {
  readonly chats = new Map<number, Chat>();
  readonly queries = new Map<string, Query>();
  readonly uploads = new Map<string, Upload>();
  readonly menus = new Map<string, Params[]>();

  constructor() {
    super();
    this.setMaxListeners(0);
  }

  addChat(id: number, type: Chat['type']): Chat {
    const started = type !== 'private';
    const chat: Chat = {
      id,
      type,
      started,
      posts: [],
      lastMessageId: 0,
      admins: new Set(),
      topics: new Set(),
      forbidden: false,
    };
    this.chats.set(id, chat);
    return chat;
  }

  note(chat: Chat, activity: Activity): void {
    this.emit(String(chat.id), activity);
  }
}

export const now = (): number => Math.floor(Date.now() / 1000);

export const current = (chat: Chat): Chat => chat.movedTo ?? chat;

export const chatJson = ({ id, type }: Chat): Params =>
  type === 'private' ? { id, type, first_name: 'Student' } : { id, type, title: 'Class' };

export const topicJson = (thread?: number): Params =>
  thread ? { message_thread_id: thread, is_topic_message: true } : {};

export function postJson(chat: Chat, post: Post): Params {
  const file = { file_id: `sent-${post.id}`, file_unique_id: `sent-${post.id}` };
  const body =
    post.kind === 'text'
      ? { text: post.text }
      : { caption: post.text || undefined, [post.kind]: post.kind === 'photo' ? [file] : file };
  return { message_id: post.id, date: now(), from: BOT, chat: chatJson(chat), ...topicJson(post.thread), ...body };
}

const COLOURS: Record<string, 'blue' | 'green' | 'red'> = { primary: 'blue', success: 'green', danger: 'red' };

export function snapshot(chat: Chat, post: Post): TelegramShown {
  const rows: Params[][] = post.markup?.inline_keyboard ?? [];
  return {
    id: String(post.id),
    kind: post.kind,
    text: post.text.trim(),
    entities: post.entities,
    markup: post.markup,
    buttons: rows.map((row) =>
      row.map((key) => ({ label: key.text, data: key.callback_data, url: key.url, colour: COLOURS[key.style] })),
    ),
    files: post.file ? [post.file] : [],
    ephemeral: false,
    pings: chat.type === 'private' ? [] : pings(post),
  };
}

export const visible = (chat: Chat, thread?: number): Post[] =>
  chat.posts.filter((post) => !post.deleted && post.thread === thread);

/** Telegram finds @names by itself, except inside code and links. */
export function pings({ text, entities }: Pick<Post, 'text' | 'entities'>): string[] {
  const shields = entities.filter((entity) => ['code', 'pre', 'text_link'].includes(entity.type));
  const names = [...text.matchAll(/(?<![\p{L}\p{N}_])@(\w{2,32})/gu)]
    .filter(({ index }) => !shields.some(({ offset, length }) => index >= offset && index < offset + length))
    .map((match) => match[1]!);
  const linked = entities.filter((entity) => entity.type === 'text_mention' || entity.url?.startsWith('tg://user'));
  return [...names, ...linked.map(({ offset, length }) => text.slice(offset, offset + length))];
}
