import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { describeFault } from '../../protocol/fault.ts';
import type { Localizable } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import type { Transaction } from '../../store/store.ts';
import type { Context, Outcome } from '../command.ts';
import type { Services } from '../services.ts';
import { CancelPressed, failureFromJson, failureToJson, JobFailed, LeaseLost } from './failure.ts';
import type { JobKind, RunningJob } from './kind.ts';
import { checkpointNumber, deleteParts, INPUT, type Job, loadValue, replaceValue, storeValue } from './parts.ts';
import { claimJob, closeJob, jobById, setJobLease, setJobOutcome } from './queries.ts';

export const LEASE_MS = 30_000;
export const RENEW_EVERY_MS = LEASE_MS / 3;
const DEFAULT_ATTEMPTS = 3;
const DEFAULT_RETRY_DELAY_MS = 1000;

/**
 * One process's claim on a job, renewed until it is released. Every write checks that the job's count of attempts is
 * still this claim's, so a process that was paused past its lease cannot store a result or finish the job.
 */
export class Lease {
  readonly kind: JobKind;
  /** Set while a message waits for the job and can show its progress. */
  onProgress: ((text: Localizable) => void) | undefined;
  readonly #services: Services;
  readonly #aborter = new AbortController();
  readonly #renewal = setInterval(() => void this.#renew(), RENEW_EVERY_MS).unref();
  readonly #onRelease: () => void;
  #job: Job;
  #input: { value: unknown } | undefined;
  #result: unknown;

  constructor(services: Services, kind: JobKind, job: Job, onRelease: () => void) {
    this.#services = services;
    this.kind = kind;
    this.#job = job;
    this.#onRelease = onRelease;
  }

  /** Gets the result, by running the job unless it is stored. The input is loaded unless it is given. */
  async run(input?: { value: unknown }): Promise<void> {
    const { failure, resultAttempt, attempts } = this.#job;
    if (failure !== null) throw failureFromJson(failure);
    const maxAttempts = this.kind.maxAttempts ?? DEFAULT_ATTEMPTS;
    // Earlier attempts ended in crashes. Once the result is stored, `finish` gets as many again.
    if (attempts > (resultAttempt === null ? maxAttempts : 2 * maxAttempts)) return this.#fail(new JobFailed());
    this.#input = input ?? (await this.#load(INPUT));
    if (resultAttempt !== null) this.#result = (await this.#load(resultAttempt)).value;
    else {
      this.#result = await this.#runWithRetries(maxAttempts);
      if (!this.kind.repeatable) await this.#whileHeld((tx) => this.#storeResult(tx));
    }
  }

  /** Applies the result. The job is closed in the same commit, so that happens once. */
  async finish(ctx: Context): Promise<Outcome> {
    await this.#check(ctx.tx, ctx.account.id);
    const { id } = this.#job;
    let resultAttempt: number | null = null;
    const keepResult = async (): Promise<number> => {
      await this.#storeResult(ctx.tx);
      resultAttempt = this.#job.resultAttempt;
      return id;
    };
    const outcome = await this.kind.finish(ctx, { input: this.#input?.value, result: this.#result, keepResult });
    await closeJob(ctx.tx, { id, state: 'finished', resultAttempt });
    return outcome;
  }

  /** Runs the job, and leaves its result or failure for a process that can reach its user. Never rejects. */
  async runUnattended(): Promise<void> {
    try {
      await this.run().catch((error: unknown) => {
        if (this.#job.failure === null) throw error;
      });
      await this.#whileHeld(async (tx) => {
        if (this.#job.failure === null) await this.#storeResult(tx);
        clearInterval(this.#renewal);
        await setJobLease(tx, { ...this.#job, leaseUntil: this.#services.clock() });
      });
    } catch (error) {
      if (!(error instanceof LeaseLost)) this.#warn(error, 'A job could not be resumed');
    } finally {
      this.#stop();
    }
  }

  /** Call it once the user has an answer, even an apology. Deletes what the job no longer needs. Never rejects. */
  async release(): Promise<void> {
    const { id, account, attempts } = this.#job;
    try {
      await this.#services.store.transaction([account], async (tx) => {
        const [job] = await jobById(tx, { id });
        if (job?.account !== account || job.attempts !== attempts) return;
        const isOpen = job.leaseUntil !== null;
        if (isOpen) await closeJob(tx, { id, state: 'finished', resultAttempt: null });
        await deleteParts(tx, job, isOpen ? null : job.resultAttempt);
      });
    } catch (error) {
      this.#warn(error, 'A job could not be released');
    } finally {
      this.#stop();
    }
  }

  /** Stops waiting for `run`, and tells it so. */
  abort(takenOver = false): void {
    this.#aborter.abort(new LeaseLost(takenOver));
  }

  /** Stops a job whose button was pressed. Returns whether a waiting message will say so. */
  abortByButton(): boolean {
    const shows = this.onProgress !== undefined;
    this.#aborter.abort(shows ? new CancelPressed() : new LeaseLost(false));
    return shows;
  }

  #running(): RunningJob {
    const { account, chat, language } = this.#job;
    const { signal } = this.#aborter;
    return {
      services: this.#services,
      account,
      chat,
      language,
      signal,
      progress: (text) => this.onProgress?.(text),
      once: (key, work) => this.#once(checkpointNumber(key), work),
    };
  }

  async #once<T>(checkpoint: number, work: () => Promise<T>): Promise<T> {
    const stored = await this.#whileHeld((tx) => loadValue(tx, this.#job, checkpoint));
    if (stored) return stored.value as T;
    const value = await work();
    await this.#whileHeld((tx) => replaceValue(tx, this.#job, checkpoint, value));
    return value;
  }

  async #runWithRetries(maxAttempts: number): Promise<unknown> {
    const services = this.#services;
    const { signal } = this.#aborter;
    const aborted = once(signal, 'abort');
    for (;;) {
      try {
        signal.throwIfAborted();
        const running = this.kind.run(this.#input?.value, this.#running());
        const result = await Promise.race([running, aborted]);
        signal.throwIfAborted();
        return result;
      } catch (error) {
        signal.throwIfAborted();
        if (error instanceof LeaseLost) throw error;
        if (error instanceof Refusal || this.#job.attempts >= maxAttempts) return this.#fail(error);
        this.#warn(error, 'A job failed, and will be tried again');
      }
      await Promise.race([setTimeout(this.kind.retryDelayMs ?? DEFAULT_RETRY_DELAY_MS), aborted]);
      await this.#whileHeld(async (tx) => {
        this.#update(await claimJob(tx, { ...this.#job, leaseUntil: services.clock() + LEASE_MS }));
      });
    }
  }

  async #fail(error: unknown): Promise<never> {
    const outcome = { resultAttempt: null, failure: failureToJson(error) };
    await this.#whileHeld(async (tx) => this.#update(await setJobOutcome(tx, { ...this.#job, ...outcome })));
    throw error;
  }

  async #storeResult(tx: Transaction): Promise<void> {
    const job = this.#job;
    if (job.resultAttempt !== null) return;
    await storeValue(tx, job, job.attempts, this.#result);
    this.#update(await setJobOutcome(tx, { ...job, resultAttempt: job.attempts }));
  }

  async #load(attempt: number): Promise<{ value: unknown }> {
    const loaded = await this.#whileHeld((tx) => loadValue(tx, this.#job, attempt));
    return loaded ?? this.#fail(new JobFailed());
  }

  /** Takes what a fenced update returned, which is no row if another process has claimed the job. */
  #update([job]: Job[]): void {
    if (!job) throw new LeaseLost(true);
    this.#job = job;
  }

  /** A transaction on the job's account, which is looked up since it can be handed to another. */
  async #whileHeld<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    const { store } = this.#services;
    const [{ account } = this.#job] = await jobById(store.unlockedReader, this.#job);
    return store.transaction([account], async (tx) => {
      await this.#check(tx, account);
      return work(tx);
    });
  }

  async #check(tx: Transaction, account: number): Promise<void> {
    const [job] = await jobById(tx, this.#job);
    if (job?.account !== account || job.state === 'cancelled') throw new LeaseLost(false);
    if (job.state === 'finished' || job.attempts !== this.#job.attempts) throw new LeaseLost(true);
    this.#job = job;
  }

  async #renew(): Promise<void> {
    const { store, clock } = this.#services;
    try {
      await store.transaction([], async (tx) => {
        if ((await setJobLease(tx, { ...this.#job, leaseUntil: clock() + LEASE_MS })).length > 0) return;
        // The update also matches no row if it races with a retry in this process, so read the row to be sure.
        const [job] = await jobById(tx, this.#job);
        if (!job || job.state === 'cancelled') this.abort();
        else if (job.attempts > this.#job.attempts) this.abort(true);
      });
    } catch (error) {
      this.#warn(error, 'A job’s lease could not be renewed');
    }
  }

  #stop(): void {
    clearInterval(this.#renewal);
    this.#onRelease();
  }

  #warn(error: unknown, message: string): void {
    this.#services.log.warn({ kind: this.kind.name, fault: describeFault(error) }, message);
  }
}
