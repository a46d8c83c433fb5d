import type { Button } from '../../src/protocol/reply.ts';
import type { Text } from '../../src/protocol/text.ts';

export const PROGRESS_MS = 1000;

/** Starts any text that is about work under way. */
export const PROGRESS_PREFIX = '⏳ ';

export interface ProgressReport {
  text: Text;
  buttons: Button[][];
}

/** Shows the newest progress now and then, one call at a time. Work that ends quickly shows none. */
export class Progress {
  readonly #show: (report: ProgressReport) => Promise<void>;
  readonly #afterMs: number;
  #waiting: ProgressReport | undefined;
  #timer: NodeJS.Timeout | undefined;
  #showing: Promise<void> | undefined;
  #stopped = false;

  /** `show` must not reject. It is first called after `afterMs`, and then at twice that interval. */
  constructor(show: (report: ProgressReport) => Promise<void>, afterMs = PROGRESS_MS) {
    this.#show = show;
    this.#afterMs = afterMs;
  }

  report(text: Text, buttons: Button[] = []): void {
    this.#waiting = { text: [PROGRESS_PREFIX, ...text], buttons: buttons.length > 0 ? [buttons] : [] };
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
      const report = this.#waiting;
      this.#waiting = undefined;
      if (report) this.#showing = this.#show(report).then(() => this.#schedule(2 * this.#afterMs));
      else this.#timer = undefined;
    }, waitMs);
  }
}
