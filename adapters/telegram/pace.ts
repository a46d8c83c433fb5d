interface Lane {
  taken: number;
  waiting: (() => void)[];
}

/**
 * Lets at most `limit` calls with one key into any `windowMs`, first come first served. A place is given back a
 * whole window after its call has ended, so the rate also holds by Telegram's clock, however slow the network is.
 */
export class Pace {
  readonly #lanes = new Map<string, Lane>();
  readonly #limit: number;
  readonly #windowMs: number;

  constructor(limit: number, windowMs: number) {
    this.#limit = limit;
    this.#windowMs = windowMs;
  }

  async run<T>(key: string, call: () => Promise<T>): Promise<T> {
    const lane = this.#lanes.get(key) ?? { taken: 0, waiting: [] };
    this.#lanes.set(key, lane);
    if (lane.taken < this.#limit) lane.taken++;
    else await new Promise<void>((resolve) => lane.waiting.push(resolve));
    try {
      return await call();
    } finally {
      setTimeout(() => this.#release(key, lane), this.#windowMs).unref();
    }
  }

  waiting(key: string): number {
    return this.#lanes.get(key)?.waiting.length ?? 0;
  }

  #release(key: string, lane: Lane): void {
    const next = lane.waiting.shift();
    if (next) next();
    else if (--lane.taken === 0) this.#lanes.delete(key);
  }
}
