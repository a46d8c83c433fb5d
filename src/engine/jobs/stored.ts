import type { Collection } from '../../collection/collection.ts';
import { DAY_MS } from '../../lib/notes/progress.ts';
import type { Transaction } from '../../store/store.ts';
import type { JobKind, JobName } from './kind.ts';
import { deleteParts, type Job, loadValue } from './parts.ts';
import { closeJob, deleteJob, jobById, jobsBefore } from './queries.ts';

async function ownJob({ tx, account }: Collection, id: number): Promise<Job | undefined> {
  const [job] = await jobById(tx, { id });
  return job?.account === account.id ? job : undefined;
}

/** A result that `finish` kept. Gives nothing if it has been pruned, or another kind of job stored it. */
export async function loadResult<Result>(
  collection: Collection,
  kind: JobKind<never, Result> | JobName,
  id: number,
): Promise<Result | undefined> {
  const job = await ownJob(collection, id);
  if (job?.kind !== kind.name || job.resultAttempt === null) return undefined;
  return (await loadValue(collection.tx, job, job.resultAttempt))?.value as Result | undefined;
}

export async function discardResult(collection: Collection, id: number): Promise<void> {
  const job = await ownJob(collection, id);
  if (job) await removeJob(collection.tx, job);
}

/** The row stays until it is pruned, so that the process that runs the job can tell what became of it. */
export async function cancelJob(tx: Transaction, job: Job): Promise<void> {
  await closeJob(tx, { id: job.id, state: 'cancelled', resultAttempt: null });
  await deleteParts(tx, job);
}

/** Deletes the account's jobs that are more than a day old, in whatever state. */
export async function pruneJobs({ tx, account, now }: Collection): Promise<void> {
  for (const job of await jobsBefore(tx, { account: account.id, before: now - DAY_MS })) await removeJob(tx, job);
}

/** The row goes last, since parts are found through it. */
async function removeJob(tx: Transaction, job: Job): Promise<void> {
  await deleteParts(tx, job);
  await deleteJob(tx, { id: job.id });
}
