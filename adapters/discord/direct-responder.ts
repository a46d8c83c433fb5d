import type { Logger } from '../../src/protocol/api.ts';
import type { Reply } from '../../src/protocol/reply.ts';
import type { ProgressReport } from '../common/progress.ts';
import type { Channels } from './channels.ts';
import { deliver, toChannel } from './deliver.ts';
import { render, renderProgress } from './render.ts';

/** Answers a message that was typed or uploaded in the private chat. */
export class DirectResponder {
  readonly #channels: Channels;
  readonly #channel: string;
  readonly #log: Logger;
  #progressId: string | undefined;

  constructor(channels: Channels, channel: string, log: Logger) {
    this.#channels = channels;
    this.#channel = channel;
    this.#log = log;
  }

  async showProgress({ text, buttons }: ProgressReport): Promise<void> {
    this.#progressId = await toChannel(this.#channels, this.#channel, this.#progressId).first(
      renderProgress(text, buttons),
    );
  }

  async answer(reply: Reply): Promise<void> {
    if (reply.delivery === 'silent') {
      if (this.#progressId) await this.#channels.remove(this.#channel, this.#progressId);
      return;
    }
    await deliver(render(reply), toChannel(this.#channels, this.#channel, this.#progressId), this.#log, reply.sent);
  }
}
