import { randomUUID } from 'node:crypto';
import { KeyedMutex } from '../../lib/keyed-mutex.ts';
import type { InboxEvent } from '../../protocol/api.ts';
import { bulk } from '../../store/rows.ts';
import type { Transaction } from '../../store/store.ts';
import type { Row } from '../../store/tables.ts';
import type { Services } from '../services.ts';
import * as queries from './queries.ts';

/** An event that another process stored and did not finish. */
export type UnfinishedEvent = InboxEvent & Pick<Row<'inbox'>, 'attempts'>;

/** One process's rows of the inbox. It writes one transaction at a time, and calls that wait share the next. */
export class InboxRows {
  readonly #services: Pick<Services, 'store' | 'clock'>;
  readonly #ids: { source: string; owner: string };
  readonly #leaseMs: number;
  readonly #writes = new KeyedMutex<'inbox'>();
  /** Keys of handled events. Their rows go with the next write, which saves each event a commit of its own. */
  readonly #handled = new Set<string>();
  #nextInsert: { events: InboxEvent[]; inserted: Promise<Set<unknown>> } | undefined;
  #position = 0;

  constructor(services: Pick<Services, 'store' | 'clock'>, source: string, leaseMs: number) {
    this.#services = services;
    this.#ids = { source, owner: randomUUID() };
    this.#leaseMs = leaseMs;
  }

  /** Resolves, after the commit, to the events that were not there already. */
  async insert(events: InboxEvent[]): Promise<InboxEvent[]> {
    const batch = (this.#nextInsert ??= { events: [], inserted: this.#insertNext() });
    batch.events.push(...events);
    const inserted = await batch.inserted;
    return events.filter(({ key }) => inserted.delete(key));
  }

  markHandled(key: string): void {
    this.#handled.add(key);
  }

  /** Deletes the rows of handled events. */
  async flush(): Promise<void> {
    if (this.#handled.size > 0) await this.#write(() => Promise.resolve());
  }

  async renew(): Promise<void> {
    await this.#write((tx) => queries.renewLeases(tx, { ...this.#ids, until: this.#leaseEnd() }));
  }

  async lastOtherLease(): Promise<number | undefined> {
    const [last] = await queries.lastOtherLease(this.#services.store.unlockedReader, this.#ids);
    return last?.until ?? undefined;
  }

  /** Takes over the events whose leases ended by then, oldest first. */
  async claim(expiredBy: number): Promise<UnfinishedEvent[]> {
    const params = { ...this.#ids, expiredBy };
    if ((await queries.anyExpiredEvent(this.#services.store.unlockedReader, params)).length === 0) return [];
    const rows = await this.#write(async (tx) => {
      await tx.lock(`inbox ${this.#ids.source}`);
      return queries.claimExpiredEvents(tx, { ...params, until: this.#leaseEnd() });
    });
    return rows
      .sort((a, b) => a.receivedAt - b.receivedAt || a.position - b.position)
      .map(({ key, sender, payload, attempts }) => ({ key, sender, payload: payload ?? '', attempts }));
  }

  countAttempt(events: InboxEvent[]): Promise<void> {
    return this.#writeEach(queries.countAttempt, events);
  }

  /** Clears the events' payloads and senders. The keys stay, so that a redelivery is recognised. */
  clearPayloads(events: InboxEvent[]): Promise<void> {
    return this.#writeEach(queries.clearEventPayload, events);
  }

  #leaseEnd(): number {
    return this.#services.clock() + this.#leaseMs;
  }

  async #insertNext(): Promise<Set<unknown>> {
    // The caller adds its events first.
    await Promise.resolve();
    return this.#writes.run('inbox', async () => {
      const events = this.#nextInsert?.events ?? [];
      this.#nextInsert = undefined;
      const table = bulk('inbox');
      const keys = await this.#transact((tx) => {
        const shared = { ...this.#ids, receivedAt: this.#services.clock(), leaseUntil: this.#leaseEnd(), attempts: 1 };
        const rows = events.map((event): Row<'inbox'> => ({ ...event, ...shared, position: this.#position++ }));
        return table.insertMissing(tx, rows.map(table.tupleOf));
      });
      return new Set(keys.map(([, key]) => key));
    });
  }

  async #writeEach(change: typeof queries.countAttempt, events: InboxEvent[]): Promise<void> {
    if (events.length === 0) return;
    await this.#write(async (tx) => {
      for (const { key } of events) await change(tx, { ...this.#ids, key });
    });
  }

  #write<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.#writes.run('inbox', () => this.#transact(work));
  }

  async #transact<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    let deleted: string[] = [];
    const result = await this.#services.store.transaction([], async (tx) => {
      deleted = [...this.#handled];
      for (const key of deleted) await queries.deleteEvent(tx, { ...this.#ids, key });
      return work(tx);
    });
    for (const key of deleted) this.#handled.delete(key);
    return result;
  }
}
