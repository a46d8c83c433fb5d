import type { Limits } from '../lib/limits.ts';

const WARNING_GAP_MS = 1000;

interface Bucket {
  tokens: number;
  at: number;
  warnedAt: number;
}

/** A token bucket per user. */
export class RateLimit {
  readonly #limits: Limits;
  readonly #buckets = new Map<string, Bucket>();

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** Takes a token. Over the limit, one message a second gets `warn` and the rest `drop`, so replies do not flood. */
  take(user: string, now: number): 'allow' | 'warn' | 'drop' {
    const bucket = this.#buckets.get(user) ?? { tokens: this.#limits.commandBurst, at: now, warnedAt: 0 };
    this.#buckets.set(user, bucket);
    bucket.tokens = this.#refilled(bucket, now);
    bucket.at = now;
    if (bucket.tokens >= 1) {
      bucket.tokens--;
      return 'allow';
    }
    if (now - bucket.warnedAt < WARNING_GAP_MS) return 'drop';
    bucket.warnedAt = now;
    return 'warn';
  }

  /** Forgets the users whose buckets are full again. */
  sweep(now: number): void {
    for (const [user, bucket] of this.#buckets) {
      if (this.#refilled(bucket, now) >= this.#limits.commandBurst) this.#buckets.delete(user);
    }
  }

  #refilled({ tokens, at }: Bucket, now: number): number {
    const { commandBurst, commandsPerSecond } = this.#limits;
    return Math.min(commandBurst, tokens + (Math.max(0, now - at) / 1000) * commandsPerSecond);
  }
}
