import type { CommandButton } from './reply.ts';
import type { Text } from './text.ts';

export type Platform = 'discord' | 'telegram' | 'terminal';

/** One thing that a user did, as an adapter hands it to the core. */
export interface Message {
  /** Unique on its platform, and the same when the event is delivered again. */
  eventId: string;
  user: User;
  chat: Chat;
  input: Input;
  attachments?: Attachment[];
  /** The language of the user's app, as the platform tags it. Without it, the last one seen for this user applies. */
  language?: string;
  /** How missing details are asked for: a form, a question that the next message answers, or a prefilled line. */
  asks: 'form' | 'prompt' | 'line';
  /** The largest file that a reply can carry here. */
  maxFileBytes?: number;
  /** Called now and then during long work. Show it in one edited message, which the reply then replaces. */
  progress?: (text: Text, buttons?: CommandButton[]) => void;
  /** Only the terminal can read a path. Rejects with an `AttachmentError`. */
  openPath?: (path: string) => Promise<Attachment>;
}

export interface User {
  platform: Platform;
  id: string;
  name: string;
}

export interface Chat {
  /** A Discord channel or thread; a Telegram chat. */
  id: string;
  /** A Telegram topic. */
  thread?: string;
  /** Absent in a private chat with the bot. */
  group?: Group;
}

export interface Group {
  /** The Discord server or the Telegram group: what a leaderboard covers. */
  id: string;
  /** Whether a reply here can be shown to one user alone. */
  supportsEphemeral: boolean;
  /** The sender speaks as the group, so `user` is a placeholder that nothing may be keyed on. */
  anonymous?: boolean;
  /**
   * Set where the bot can answer here but cannot post by itself, as a quiz must: it is not a member (`absent`), or it
   * lacks the permission (`forbidden`).
   */
  cannotPost?: 'absent' | 'forbidden';
  isAdmin: () => Promise<boolean>;
}

export type Input =
  /** Typed text or a caption, with its leading slash if it had one, and without any `@bot`. */
  | { kind: 'text'; text: string }
  | { kind: 'press'; data: string }
  /** A slash command with named options. */
  | { kind: 'options'; command: string; values: Record<string, string> }
  | { kind: 'form'; data: string; values: Record<string, string> };

export interface Attachment {
  name: string;
  mime?: string;
  size?: number;
  /** Called at most once, outside any transaction. Rejects with an `AttachmentError`. */
  download: (maxBytes: number) => Promise<Uint8Array>;
}
