import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import type { Core } from '../../src/protocol/api.ts';
import type { Attachment, Chat, Input, Message, Platform, User } from '../../src/protocol/message.ts';
import { type CommandButton, fileBytes, type MemoryFile, type Reply } from '../../src/protocol/reply.ts';
import { plain } from '../../src/protocol/text.ts';

/** A reply with its text as a string, its buttons in one list and its files read. */
export interface Said extends Omit<Reply, 'text' | 'buttons' | 'files'> {
  files: MemoryFile[];
  text: string;
  buttons: CommandButton[];
  labels: string[];
  reply: Reply;
}

export function said(reply: Reply): Said {
  const all = reply.buttons.flat();
  expect(reply.buttons.length, 'rows of buttons').toBeLessThanOrEqual(5);
  for (const row of reply.buttons) expect(row.length, 'buttons in a row').toBeLessThanOrEqual(5);
  if (reply.form) expect(Buffer.byteLength(reply.form.data), 'bytes in a form’s data').toBeLessThanOrEqual(64);
  const buttons = all.filter((button) => 'command' in button);
  const files = reply.files.map((file) => ({ name: file.name, kind: file.kind, bytes: fileBytes(file) }));
  return { ...reply, text: plain(reply.text), files, buttons, labels: all.map(({ label }) => label), reply };
}

export function attachment(name: string, content: Uint8Array | string): Attachment {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return { name, size: bytes.length, download: async () => bytes };
}

export interface ChatOptions {
  platform?: Platform;
  /** The private chat unless given. */
  chat?: Chat;
  /** As the platform does unless given. */
  asks?: Message['asks'];
  maxFileBytes?: number;
  /** That of the user’s app. */
  language?: string;
}

const ASKS = { terminal: 'line', telegram: 'prompt', discord: 'form' } as const;

/** One user in one chat, talking to the real core. */
export class TestChat {
  readonly user: User;
  readonly chat: Chat;
  /** The latest reply that was a message, and so has the buttons that `press` looks at. */
  last!: Said;
  lastMessage!: Message;
  readonly #core: () => Core;
  readonly #options: ChatOptions;

  constructor(core: () => Core, name: string, options: ChatOptions) {
    this.#core = core;
    this.#options = options;
    this.user = { platform: options.platform ?? 'terminal', id: name, name };
    this.chat = options.chat ?? { id: name };
  }

  /** Sends each line, and gives the last reply. All but the last must be accepted. */
  async send(...lines: string[]): Promise<Said> {
    for (const text of lines.slice(0, -1)) {
      const reply = await this.input({ kind: 'text', text });
      expect(reply.ok, `${text}: ${reply.text}`).toBe(true);
    }
    return this.input({ kind: 'text', text: lines.at(-1) ?? '' });
  }

  /** Presses the button whose label is, or else holds, `label`. */
  press(label: string, on: Said = this.last): Promise<Said> {
    const button = on.buttons.find((b) => b.label === label) ?? on.buttons.find((b) => b.label.includes(label));
    if (!button) throw new Error(`No button “${label}” among ${on.labels.join(', ')} under:\n${on.text}`);
    return this.input({ kind: 'press', data: button.data });
  }

  upload(name: string, content: Uint8Array | string, caption = ''): Promise<Said> {
    return this.input({ kind: 'text', text: caption }, { attachments: [attachment(name, content)] });
  }

  /** Submits the open form. Fields that are not given keep their prefill. */
  submit(values: Record<string, string>, extra: Partial<Message> = {}): Promise<Said> {
    const { form } = this.last;
    if (!form) throw new Error(`No form is open under:\n${this.last.text}`);
    const prefilled = Object.fromEntries(form.fields.filter((f) => !f.file).map((f) => [f.name, f.value ?? '']));
    return this.input(
      { kind: 'form', data: form.data, values: { ...prefilled, ...values } },
      { asks: 'prompt', ...extra },
    );
  }

  input(input: Input, extra: Partial<Message> = {}): Promise<Said> {
    const { user, chat } = this;
    const { asks = ASKS[user.platform], maxFileBytes, language } = this.#options;
    return this.deliver({ eventId: randomUUID(), user, chat, input, asks, maxFileBytes, language, ...extra });
  }

  async deliver(message: Message): Promise<Said> {
    this.lastMessage = message;
    const reply = said(await this.#core().handle(message));
    if (reply.delivery === 'screen' || reply.delivery === 'fresh') this.last = reply;
    return reply;
  }
}
