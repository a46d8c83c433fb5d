import type { Logger } from '../../src/protocol/api.ts';

/** Discord asks for a reconnection every few hours, which takes a second or two. */
export const MAX_OUTAGE_MS = 30_000;

const OUTAGE_PROBLEM =
  // eslint-disable-next-line deckhand/no-sentences -- for the operator, in the log and in /healthz
  'Discord’s gateway is out of reach. The bot keeps trying. Check the network and https://discordstatus.com';

/** The shards that have lost their connection. A shard tries again twice a second, so each outage is logged once. */
export class Outages {
  readonly #shards = new Map<number, { timer: NodeJS.Timeout; lasting: boolean }>();
  readonly #log: Logger;
  readonly #maxOutageMs: number;

  constructor(log: Logger, maxOutageMs: number) {
    this.#log = log;
    this.#maxOutageMs = maxOutageMs;
  }

  has(shard: number): boolean {
    return this.#shards.has(shard);
  }

  begin(shard: number, code: number): void {
    if (this.has(shard)) return;
    this.#log.warn({ code, shard }, 'The connection to Discord dropped. Reconnecting.');
    const timer = setTimeout(() => {
      this.#shards.set(shard, { timer, lasting: true });
      this.#log.error({ shard }, OUTAGE_PROBLEM);
    }, this.#maxOutageMs);
    this.#shards.set(shard, { timer, lasting: false });
  }

  end(shard: number): void {
    const outage = this.#shards.get(shard);
    clearTimeout(outage?.timer);
    if (outage?.lasting) this.#log.info({ shard }, 'The connection to Discord is back.');
    this.#shards.delete(shard);
  }

  problem(): string | undefined {
    return [...this.#shards.values()].some(({ lasting }) => lasting) ? OUTAGE_PROBLEM : undefined;
  }

  close(): void {
    for (const { timer } of this.#shards.values()) clearTimeout(timer);
  }
}
