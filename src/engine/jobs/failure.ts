import { describeFault, type Fault } from '../../protocol/fault.ts';
import type { Localizable } from '../../protocol/phrase.ts';
import { Refusal, type RefusalOptions } from '../../protocol/refusal.ts';

/** What `jobs.failure` holds. A fault is stored as it is logged: without its message. */
type Failure = { refusal: { text: Localizable; options: RefusalOptions } } | { fault: Fault };

/** A job has used up its attempts. */
export class JobFailed extends Error {}

/** This process may no longer write for the job. */
export class LeaseLost extends Error {
  /** Another process has claimed it, and answers for it. Otherwise it was cancelled, or its account has gone. */
  readonly takenOver: boolean;

  constructor(takenOver: boolean) {
    super('The job’s lease was lost.');
    this.takenOver = takenOver;
  }
}

/** The user pressed the button on the job's progress, so the reply that replaces the progress answers that press. */
export class CancelPressed extends LeaseLost {
  constructor() {
    super(false);
  }
}

export function failureToJson(error: unknown): string {
  const failure: Failure =
    error instanceof Refusal
      ? { refusal: { text: error.text, options: error.options } }
      : { fault: describeFault(error) };
  return JSON.stringify(failure);
}

export function failureFromJson(json: string): Error {
  const failure = JSON.parse(json) as Failure;
  if ('refusal' in failure) return new Refusal(failure.refusal.text, failure.refusal.options);
  return Object.assign(new JobFailed(), { code: failure.fault.code ?? failure.fault.type });
}
