import { setTimeout as sleep } from 'node:timers/promises';
import type { Inbox, InboxEvent, InboxHandler } from '../../protocol/api.ts';
import { describeFault } from '../../protocol/fault.ts';
import type { Services } from '../services.ts';
import { InboxRows, type UnfinishedEvent } from './rows.ts';

/** How long a process may go without renewing its lease before others take its events over. */
export const LEASE_MS = 5000;
const RENEWALS_PER_LEASE = 5;

/** An event that was under way in this many crashes may be their cause, and is then tried with no others beside it. */
const SUSPECT_ATTEMPTS = 2;
const MAX_ATTEMPTS = 4;
/** How long an event that is suspected of causing crashes may run alone before the others are replayed. */
const SUSPECT_ISOLATION_MS = 30_000;

type InboxServices = Pick<Services, 'store' | 'clock' | 'log'>;

/** Resolves once what ended processes left unfinished has been handed to the handler. Never rejects. */
export async function openInbox(
  services: InboxServices,
  source: string,
  handler: InboxHandler,
  leaseMs = LEASE_MS,
): Promise<Inbox> {
  const inbox = new StoredInbox(services, new InboxRows(services, source, leaseMs), handler, leaseMs);
  await inbox.start();
  return inbox;
}

/**
 * Each event is stored under a lease, handled, and deleted. Should a process outlive its lease, two handle the same
 * event, and the core's record of event ids lets it count once.
 */
class StoredInbox implements Inbox {
  readonly #services: InboxServices;
  readonly #rows: InboxRows;
  readonly #handler: InboxHandler;
  readonly #leaseMs: number;
  readonly #closing = new AbortController();
  readonly #loops: Promise<void>[] = [];
  /** Keys of the events that this process has taken on and not finished. */
  readonly #unfinished = new Set<string>();
  /** Claimed, and not handed to the handler yet. */
  #toReplay: UnfinishedEvent[] = [];

  constructor(services: InboxServices, rows: InboxRows, handler: InboxHandler, leaseMs: number) {
    this.#services = services;
    this.#rows = rows;
    this.#handler = handler;
    this.#leaseMs = leaseMs;
  }

  async start(): Promise<void> {
    this.#repeat(() => (this.#unfinished.size > 0 ? this.#rows.renew() : this.#rows.flush()));
    await this.#recoverAtStart().catch(this.#logFault);
    this.#repeat(() => this.#recover(this.#services.clock()));
  }

  async accept(events: InboxEvent[]): Promise<void> {
    if (events.length === 0) return;
    try {
      for (const event of await this.#rows.insert(events)) void this.#handle(event);
    } catch (error) {
      this.#logFault(error);
      await this.#acceptUnstored(events);
    }
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await Promise.all(this.#loops);
    await this.#rows.flush().catch(this.#logFault);
  }

  /**
   * With the database down, events are still handled, so that users at least get an error message. It retries the
   * insert until each event is stored or handled.
   */
  async #acceptUnstored(events: InboxEvent[]): Promise<void> {
    const handled = Promise.all(events.map((event) => this.#handle(event)));
    for (;;) {
      await Promise.race([handled, sleep(this.#leaseMs / RENEWALS_PER_LEASE)]);
      const unstored = events.filter(({ key }) => this.#unfinished.has(key));
      if (unstored.length === 0) return;
      const stored = await this.#rows.insert(unstored).catch(this.#logFault);
      if (!stored) continue;
      // An event that finished during the insert was deleted before its row existed, so delete it again.
      for (const { key } of stored) if (!this.#unfinished.has(key)) this.#rows.markHandled(key);
      return;
    }
  }

  async #handle(event: InboxEvent, replayed = false): Promise<void> {
    this.#unfinished.add(event.key);
    await this.#handler.handle(event, replayed);
    this.#unfinished.delete(event.key);
    this.#rows.markHandled(event.key);
  }

  /**
   * Waits for other processes' leases to expire, which shows whether they are dead. Doing so before accepting anything
   * keeps a user's new events behind their unfinished ones.
   */
  async #recoverAtStart(): Promise<void> {
    const until = await this.#rows.lastOtherLease();
    if (until === undefined) return;
    await sleep(Math.max(0, Math.min(until - this.#services.clock(), this.#leaseMs)));
    await this.#recover(until);
  }

  async #recover(expiredBy: number): Promise<void> {
    const claimed = await this.#rows.claim(expiredBy);
    if (claimed.length > 0) this.#services.log.info({ events: claimed.length }, 'Taking over unfinished messages');
    for (const { key } of claimed) this.#unfinished.add(key);
    this.#toReplay.push(...claimed);

    await this.#giveUp(this.#toReplay.filter(({ attempts }) => attempts >= MAX_ATTEMPTS));
    const suspects = this.#toReplay.filter(({ attempts }) => attempts >= SUSPECT_ATTEMPTS);
    for (const suspect of new Set(suspects.map(({ sender }) => sender))) {
      const { handled } = await this.#replay(this.#toReplay.filter(({ sender }) => sender === suspect));
      await Promise.race([handled, this.#pause(SUSPECT_ISOLATION_MS)]);
      await this.#rows.flush();
    }
    await this.#replay(this.#toReplay);
  }

  /** The attempt is counted first, since it may end the process. */
  async #replay(events: UnfinishedEvent[]): Promise<{ handled?: Promise<unknown> }> {
    if (this.#closing.signal.aborted) return {};
    await this.#rows.countAttempt(events);
    this.#drop(events);
    return { handled: Promise.all(events.map((event) => this.#handle(event, true))) };
  }

  async #giveUp(events: UnfinishedEvent[]): Promise<void> {
    await this.#rows.clearPayloads(events);
    this.#drop(events);
    for (const event of events) {
      this.#unfinished.delete(event.key);
      const { key, attempts } = event;
      this.#services.log.error({ key, attempts }, 'Gave up on a message: the process ended at each attempt at it');
      this.#handler.abandon(event);
    }
  }

  #drop(events: UnfinishedEvent[]): void {
    const dropped = new Set(events);
    this.#toReplay = this.#toReplay.filter((event) => !dropped.has(event));
  }

  #repeat(work: () => Promise<void>): void {
    const loop = async (): Promise<void> => {
      while (await this.#pause(this.#leaseMs / RENEWALS_PER_LEASE)) await work().catch(this.#logFault);
    };
    this.#loops.push(loop());
  }

  /** Resolves early, to false, when the inbox closes. */
  #pause(ms: number): Promise<boolean> {
    return sleep(ms, true, { signal: this.#closing.signal }).catch(() => false);
  }

  readonly #logFault = (error: unknown): undefined => {
    this.#services.log.warn({ fault: describeFault(error) }, 'The inbox could not use the database');
  };
}
