import type { JobControl, Step } from '../command.ts';
import type { QueuePlace } from '../queue-place.ts';
import type { Lease } from './lease.ts';
import type { Job } from './parts.ts';
import type { JobRunner } from './runner.ts';

/** Runs jobs for one message, whose reply waits for them. Meanwhile the user's later messages can go ahead. */
export class JobWaiter implements JobControl {
  readonly #runner: JobRunner;
  readonly #place: QueuePlace;
  readonly #leases: Lease[] = [];

  constructor(runner: JobRunner, place: QueuePlace) {
    this.#runner = runner;
    this.#place = place;
  }

  get hasWaited(): boolean {
    return this.#leases.length > 0;
  }

  run(job: Job, input: unknown): Promise<Step> {
    return this.#waitFor(this.#runner.hold(job), { value: input });
  }

  async takeOver(job: Job): Promise<Step | undefined> {
    const lease = await this.#runner.claim(job);
    return lease && this.#waitFor(lease);
  }

  abort(id: number): void {
    this.#runner.abort(id);
  }

  /** Never rejects. */
  async release(): Promise<void> {
    for (const lease of this.#leases) await lease.release();
  }

  async #waitFor(lease: Lease, input?: { value: unknown }): Promise<Step> {
    this.#leases.push(lease);
    await (lease.kind.keepsOrder ? lease.run(input) : this.#place.releaseDuring(() => lease.run(input)));
    return (ctx) => lease.finish(ctx);
  }
}
