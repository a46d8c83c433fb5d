import type { Core } from '../src/protocol/api.ts';
import type { Attachment, Input } from '../src/protocol/message.ts';
import type { CommandButton, Reply } from '../src/protocol/reply.ts';
import { plain } from '../src/protocol/text.ts';

let events = 0;

/** A Telegram user talking straight to the core. A refusal throws, so that no figure is the speed of failing. */
export class Student {
  readonly id: string;
  readonly #core: Core;
  #last: Reply | undefined;

  constructor(core: Core, id: string) {
    this.#core = core;
    this.id = id;
  }

  get text(): string {
    return plain(this.#last?.text ?? []);
  }

  get inSession(): boolean {
    return this.#last?.view === 'study';
  }

  send(text: string): Promise<Reply> {
    return this.#deliver({ kind: 'text', text });
  }

  upload(name: string, bytes: Uint8Array): Promise<Reply> {
    return this.#deliver({ kind: 'text', text: '' }, [{ name, size: bytes.length, download: async () => bytes }]);
  }

  press(label: string): Promise<Reply> {
    const button = this.#button(label);
    if (!button) throw new Error(`No button “${label}” under: ${this.text}`);
    return this.#deliver({ kind: 'press', data: button.data });
  }

  async showQuestion(): Promise<void> {
    if (!this.#button('Show answer')) await this.send('/study 1');
  }

  async showAnswer(): Promise<void> {
    await this.showQuestion();
    await this.press('Show answer');
  }

  grade(): Promise<Reply> {
    return this.press('Yes');
  }

  expect(words: string): void {
    if (!this.text.includes(words)) throw new Error(`Expected “${words}” in: ${this.text}`);
  }

  #button(label: string): CommandButton | undefined {
    for (const row of this.#last?.buttons ?? []) {
      for (const button of row) if (button.label === label && 'data' in button) return button;
    }
  }

  async #deliver(input: Input, attachments?: Attachment[]): Promise<Reply> {
    const { id } = this;
    const user = { platform: 'telegram', id, name: id } as const;
    const eventId = `bench-${events++}`;
    this.#last = await this.#core.handle({ eventId, user, chat: { id }, input, attachments, asks: 'prompt' });
    if (!this.#last.ok) throw new Error(`Refused: ${this.text}`);
    return this.#last;
  }
}
