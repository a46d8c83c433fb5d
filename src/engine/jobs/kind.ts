import type { Localizable } from '../../protocol/phrase.ts';
import type { Context, Outcome } from '../command.ts';
import type { Services } from '../services.ts';

/**
 * A kind of slow work. A command starts one with `startJob`, and its reply is what `finish` gives.
 * The input and the result are plain data, which may hold bytes.
 */
export interface JobKind<Input = unknown, Result = unknown> {
  /** Stored with each job. Change it when the stored input or result can no longer be read. */
  name: string;
  /** How often `run` may be started, crashes included. The default is 3. */
  maxAttempts?: number;
  /** The wait after a fault. The default is a second. */
  retryDelayMs?: number;
  /** The user's later messages to this process wait for it, since their meaning depends on its outcome. */
  keepsOrder?: boolean;
  /** Running it again is free and gives the same result, so the result is stored only when it has to wait. */
  repeatable?: boolean;
  /** Runs outside any transaction, perhaps in another process. A refusal is final, and any other error is retried. */
  run(input: Input, job: RunningJob): Promise<Result>;
  /** Takes effect once, in a transaction on the chat where the job was started. */
  finish(ctx: Context, job: CompletedJob<Input, Result>): Outcome | Promise<Outcome>;
}

/** Stands for a kind in code that the kind itself imports. */
export type JobName = Pick<JobKind, 'name'> & { run?: never };

export interface RunningJob {
  services: Services;
  account: number;
  /** The key of the view that it was started in. */
  chat: string;
  language: string;
  /** Aborts when the job is cancelled or another process has claimed it. */
  signal: AbortSignal;
  /** Tells the waiting user how far it is, with a button that cancels it unless the kind `keepsOrder`. */
  progress: (text: Localizable) => void;
  /**
   * A checkpoint. The result of `work`, which is plain data, is stored under the key, and a later attempt at this job
   * gets it without doing the work again. Nothing is stored if `work` rejects.
   */
  once: <T>(key: string, work: () => Promise<T>) => Promise<T>;
}

export interface CompletedJob<Input, Result> {
  input: Input;
  result: Result;
  /** Keeps the result for a day, and gives the id for `loadResult`. Otherwise it is deleted after `finish`. */
  keepResult: () => Promise<number>;
}
