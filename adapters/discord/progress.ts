import type { Text } from '../../src/core/text.ts';

const FIRST_AFTER_MS = 700;
const GAP_MS = 2000;

/** Shows the newest progress now and then, one call at a time. Work that ends quickly shows none. */
export class Progress {
  readonly #show: (text: Text) => Promise<void>;
  #waiting: Text | undefined;
  #timer: NodeJS.Timeout | undefined;
  #showing: Promise<void> | undefined;
  #stopped = false;

  /** `show` must not reject. */
  constructor(show: (text: Text) => Promise<void>) {
    this.#show = show;
  }

  report(text: Text): void {
    this.#waiting = text;
    if (!this.#timer) this.#schedule(FIRST_AFTER_MS);
  }

  /** Resolves when the call under way is over, so that it cannot land on top of the reply. */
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
      if (text) this.#showing = this.#show(text).then(() => this.#schedule(GAP_MS));
      else this.#timer = undefined;
    }, waitMs);
  }
}
