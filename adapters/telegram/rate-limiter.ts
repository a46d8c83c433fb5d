interface Bucket {
  taken: number;
  waiting: (() => void)[];
}

/**
 * Lets at most `limit` calls with one key into any `windowMs`, first come first served. A slot is freed a
 * whole window after its call has ended, so the rate also holds by Telegram's clock, however slow the network is.
 */
export class RateLimiter {
  readonly #buckets = new Map<string, Bucket>();
  readonly #limit: number;
  readonly #windowMs: number;

  constructor(limit: number, windowMs: number) {
    this.#limit = limit;
    this.#windowMs = windowMs;
  }

  async run<T>(key: string, call: () => Promise<T>): Promise<T> {
    const bucket = this.#buckets.get(key) ?? { taken: 0, waiting: [] };
    this.#buckets.set(key, bucket);
    if (bucket.taken < this.#limit) bucket.taken++;
    else await new Promise<void>((resolve) => bucket.waiting.push(resolve));
    try {
      return await call();
    } finally {
      setTimeout(() => this.#release(key, bucket), this.#windowMs).unref();
    }
  }

  waiting(key: string): number {
    return this.#buckets.get(key)?.waiting.length ?? 0;
  }

  #release(key: string, bucket: Bucket): void {
    const next = bucket.waiting.shift();
    if (next) next();
    else if (--bucket.taken === 0) this.#buckets.delete(key);
  }
}
