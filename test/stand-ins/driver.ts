/** What a test can do on either platform's stand-in, so that one conversation checks both adapters. */
export interface StandIn {
  platform: 'discord' | 'telegram';
  apiUrl: string;
  token: string;
  /** A user in their private chat with the bot, or in a room. The same name is the same user. */
  user(name: string, room?: Room): Person;
  /** A server's channel, or a group. */
  room(name: string, options?: { admins?: string[]; thread?: boolean }): Room;
  /** The bot's calls, oldest first, without polling and heartbeats. */
  calls: { method: string; at: number; chat?: string }[];
  /** Each request that the platform would refuse as the bot's own fault. A test expects none. */
  violations: string[];
  /** Presses and interactions that have had no answer. */
  unanswered(): number;
  /** Delivers the last event again, with the same id. */
  redeliver(): Promise<void>;
  /** Resolves once the bot is connected and listening, also after a restart. */
  ready(): Promise<void>;
  close(): Promise<void>;
}

export interface Room {
  /** What everyone in it can see, oldest first. */
  messages(): Shown[];
  /** Takes away the bot's right to post here, or gives it back. */
  forbid(forbidden: boolean): void;
}

/** Each action resolves when the bot has answered it, or has clearly chosen not to. */
export interface Person {
  /** `/word …` is a command (on Discord a slash command, with the rest in its first text option). Else plain text. */
  send(text: string): Promise<Outcome>;
  upload(name: string, bytes: Uint8Array | string, caption?: string): Promise<Outcome>;
  /** Presses the button whose label is, or else holds, `label`: on the newest message that has it, or on a snapshot. */
  press(label: string, on?: Shown): Promise<Outcome>;
  /** Discord only: submits the open form. Values go by field name or label; other fields keep their prefill. */
  submit(values: Record<string, string>): Promise<Outcome>;
  /** What this user can see in this chat now, oldest first. */
  messages(): Shown[];
  /** Sets the language of this user's app, in every chat, as the platform tags it. */
  setLanguage(tag: string): void;
  /** Blocks the bot, or closes direct messages. */
  block(): void;
}

export interface Outcome {
  /** Snapshots of the messages that the action sent or edited, in order. */
  messages: Shown[];
  /** Their texts and the toast, joined. */
  text: string;
  /** The short answer to a press, where the platform has one that is not a message. */
  toast?: string;
  form?: { title: string; fields: { name: string; label: string; description?: string; value: string }[] };
}

/** A snapshot of a message as a user sees it. */
export interface Shown {
  id: string;
  /** After the platform has rendered any markup. */
  text: string;
  buttons: { label: string; data?: string; url?: string; colour?: 'blue' | 'green' | 'red' }[][];
  files: { name: string; bytes: Uint8Array }[];
  ephemeral: boolean;
  /** Whom it would notify. */
  pings: string[];
}
