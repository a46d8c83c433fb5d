import type { Chat, Message, Platform, User } from './message.ts';
import type { Reply } from './reply.ts';

/** All that an adapter knows of the core. */
export interface Core {
  /**
   * Never rejects: a fault is logged and becomes an apology. Call it in the order events arrive and do not wait in
   * between. One user's messages then run in order, and different users' side by side.
   */
  handle(message: Message): Promise<Reply>;
  /** Up to 25 values for an option that has `completes`. Never rejects. */
  complete(request: CompletionRequest): Promise<Suggestion[]>;
  /** One entry per command word, for slash commands, menus and Tab completion. */
  readonly commands: readonly CommandInfo[];
  /**
   * For a platform that forgets an event once it is acknowledged. `source` names the platform and the bot. It resolves
   * when the events that an ended process left unfinished have gone to the handler. Never rejects.
   */
  openInbox(source: string, handler: InboxHandler): Promise<Inbox>;
  /** Lets timers and other users' actions reach this platform. */
  connect(sender: MessageSender): void;
  /** Never rejects. */
  notify(event: ChatEvent): Promise<void>;
  /** Runs the timers that are due: quiz rounds, reminders, pruning. Call it about once a second. Never rejects. */
  tick(): Promise<void>;
  /** Waits for work in flight and stops the workers. The store stays open. */
  close(): Promise<void>;
}

export interface CommandInfo {
  /** Lowercase letters. */
  name: string;
  aliases: string[];
  /** One line, at most 100 characters. */
  help: string;
  /** Every option may be left out: the core asks for what it needs. */
  options: OptionInfo[];
  /** The chats whose short menu it belongs in. */
  menus: ('private' | 'group')[];
  /** What Tab fills in after the word, such as `q/ a/`. */
  template?: string;
}

export interface OptionInfo {
  /** Lowercase letters. */
  name: string;
  /** At most 100 characters. */
  help: string;
  /**
   * A file goes in the message's attachments, and the others in its values, as text. A flag that is on has its own name
   * as its value, and one that is off is left out.
   */
  kind: 'text' | 'integer' | 'flag' | 'file';
  /** For an integer. */
  bounds?: Bounds;
  /** For text that can mean nothing but one of these. */
  choices?: string[];
  completes: boolean;
}

export interface Bounds {
  least: number;
  most?: number;
}

export interface CompletionRequest {
  user: User;
  chat: Chat;
  command: string;
  /** Without it: the command's first option that completes. */
  option?: string;
  typed: string;
}

export interface Suggestion {
  label: string;
  /** At most 100 characters. */
  value: string;
}

/** Keeps events in the database from before they are acknowledged until they have been handled. */
export interface Inbox {
  /**
   * Stores the events in one commit and hands them to the handler in order, but for those that the inbox already holds.
   * Resolves when a crash can no longer lose them. Never rejects.
   */
  accept(events: InboxEvent[]): Promise<void>;
  /** Leaves what is unfinished to another process, or to the next start. Never rejects. */
  close(): Promise<void>;
}

export interface InboxEvent {
  /** Unique within its source, and the same when the event is delivered again. It may be logged. */
  key: string;
  /** Events with the same sender are tried again together. */
  sender: string;
  payload: string;
}

export interface InboxHandler {
  /** Resolves when the event has had its effect. A `replayed` one may have had it before a crash. Never rejects. */
  handle(event: InboxEvent, replayed: boolean): Promise<void>;
  /** The process ended at every attempt at this event, and there will be no more. */
  abandon(event: InboxEvent): void;
}

/** Sends messages that are not replies, such as reminders. It obeys rate limits and retries transient faults. */
export interface MessageSender {
  platform: Platform;
  /** Resolves to the id of the message that holds the buttons. */
  send(to: Address, reply: Reply): Promise<string>;
  /** Sends afresh if the message is gone. Resolves to the id of the message that now holds the buttons. */
  edit(to: Address, messageId: string, reply: Reply): Promise<string>;
  /** A link that opens the private chat and sends `start PAYLOAD`: up to 64 of `A-Za-z0-9_-`. */
  privateLink?(payload?: string): string;
}

/** A user's private chat, or a chat in a group. */
export type Address = { user: string } | { chat: string; thread?: string };

/** A sender rejects with this when trying again cannot help: the bot is blocked, or may not post there. */
export class Unreachable extends Error {}

export type ChatEvent =
  | { kind: 'blocked'; platform: Platform; user: string }
  /** A Telegram group became a supergroup. */
  | { kind: 'moved'; platform: Platform; from: string; to: string };

/** The part of pino that the project uses. Never give it a token or a user's text. */
export interface Logger {
  debug(fields: object, message: string): void;
  info(fields: object, message: string): void;
  warn(fields: object, message: string): void;
  error(fields: object, message: string): void;
}
