import type { Text } from '../../src/protocol/text.ts';

export const PROGRESS_MS = 1000;

/** Starts any text that is about work under way. */
export const PROGRESS_PREFIX = '⏳ ';

/** Shows the newest progress now and then, one call at a time. Work that ends quickly shows none. */
export class Progress {
  readonly #show: (text: Text) => Promise<void>;
  readonly #afterMs: number;
  #waiting: Text | undefined;
  #timer: NodeJS.Timeout | undefined;
  #showing: Promise<void> | undefined;
  #stopped = false;

  /** `show` must not reject. It is first called after `afterMs`, and then at twice that interval. */
  constructor(show: (text: Text) => Promise<void>, afterMs = PROGRESS_MS) {
    this.#show = show;
    this.#afterMs = afterMs;
  }

  report(text: Text): void {
    this.#waiting = [PROGRESS_PREFIX, ...text];
    if (!this.#timer) this.#schedule(this.#afterMs);
  }

  /** Resolves when the call under way is over, so that it cannot overwrite the reply. */
  async stop(): Promise<void> {
    this.#stopped = true;
    clearTimeout(this.#timer);
    await this.#showing;
  }

  #schedule(waitMs: number): void {
    if (this.#stopped) return;
    this.#timer = setTimeout(() => {
      const text = this.#waiting;
      this.#waiting = undefined;
      if (text) this.#showing = this.#show(text).then(() => this.#schedule(2 * this.#afterMs));
      else this.#timer = undefined;
    }, waitMs);
  }
}
