import type { Message } from '../../protocol/message.ts';
import type { JobControl, Step } from '../command.ts';
import { reportProgress } from '../progress.ts';
import type { QueuePlace } from '../queue-place.ts';
import { cancelButton } from './cancel-button.ts';
import type { Lease } from './lease.ts';
import type { Job } from './parts.ts';
import type { JobRunner } from './runner.ts';

/** Runs jobs for one message, whose reply waits for them. Meanwhile the user's later messages can go ahead. */
export class JobWaiter implements JobControl {
  readonly #runner: JobRunner;
  readonly #place: QueuePlace;
  readonly #message: Message;
  readonly #leases: Lease[] = [];

  constructor(runner: JobRunner, place: QueuePlace, message: Message) {
    this.#message = message;
    this.#runner = runner;
    this.#place = place;
  }

  get hasWaited(): boolean {
    return this.#leases.length > 0;
  }

  run(job: Job, input: unknown): Promise<Step> {
    return this.#waitFor(job, this.#runner.hold(job), { value: input });
  }

  async takeOver(job: Job): Promise<Step | undefined> {
    const lease = await this.#runner.claim(job);
    return lease && this.#waitFor(job, lease);
  }

  abort(id: number): void {
    this.#runner.abort(id);
  }

  abortByButton(id: number): boolean {
    return this.#runner.abortByButton(id);
  }

  /** Never rejects. */
  async release(): Promise<void> {
    for (const lease of this.#leases) await lease.release();
  }

  async #waitFor(job: Job, lease: Lease, input?: { value: unknown }): Promise<Step> {
    this.#leases.push(lease);
    const message = this.#message;
    if (message.progress) {
      // A press would wait behind a job that keeps order.
      const buttons = lease.kind.keepsOrder ? [] : [cancelButton(job, message.user)];
      lease.onProgress = (text) => reportProgress({ ...message, language: job.language }, text, buttons);
    }
    await (lease.kind.keepsOrder ? lease.run(input) : this.#place.releaseDuring(() => lease.run(input)));
    return (ctx) => lease.finish(ctx);
  }
}
