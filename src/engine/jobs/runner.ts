import type { Services } from '../services.ts';
import type { JobKind } from './kind.ts';
import { Lease, LEASE_MS } from './lease.ts';
import type { Job } from './parts.ts';
import { claimJob } from './queries.ts';

/** The jobs that this process holds a lease on. */
export class JobRunner {
  readonly #services: Services;
  readonly #kinds: ReadonlyMap<string, JobKind>;
  readonly #held = new Map<number, { lease: Lease; released: Promise<void> }>();

  constructor(services: Services, kinds: readonly JobKind[]) {
    this.#services = services;
    this.#kinds = new Map(kinds.map((kind) => [kind.name, kind]));
  }

  /** False for a job that runs here already, and for one that only another version knows how to run. */
  canClaim(job: Job): boolean {
    return this.#kinds.has(job.kind) && !this.#held.has(job.id);
  }

  /** Takes a job from whichever process had it, unless its row has been claimed or closed since it was read. */
  async claim(job: Job): Promise<Lease | undefined> {
    if (!this.canClaim(job)) return undefined;
    const { store, clock } = this.#services;
    const [claimed] = await store.transaction([], (tx) => claimJob(tx, { ...job, leaseUntil: clock() + LEASE_MS }));
    return claimed && this.hold(claimed);
  }

  /** Starts renewing the lease of a job that this process has just created or claimed. */
  hold(job: Job): Lease {
    const kind = this.#kinds.get(job.kind);
    if (!kind) throw new Error(`The job kind ${job.kind} is not listed.`);
    let resolve: () => void;
    const released = new Promise<void>((done) => (resolve = done));
    const lease = new Lease(this.#services, kind, job, () => {
      this.#held.delete(job.id);
      resolve();
    });
    this.#held.set(job.id, { lease, released });
    return lease;
  }

  /** For a job that has been cancelled. Another process finds that out when it renews its lease. */
  abort(id: number): void {
    this.#held.get(id)?.lease.abort();
  }

  abortByButton(id: number): boolean {
    return this.#held.get(id)?.lease.abortByButton() ?? false;
  }

  async idle(): Promise<void> {
    while (this.#held.size > 0) await Promise.all([...this.#held.values()].map(({ released }) => released));
  }
}
