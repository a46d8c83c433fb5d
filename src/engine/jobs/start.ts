import { randomInt } from 'node:crypto';
import { insertRows, upsertRows } from '../../store/rows.ts';
import { type Context, type Later, later } from '../command.ts';
import { SILENT } from '../screen.ts';
import type { JobKind, JobName } from './kind.ts';
import { LEASE_MS } from './lease.ts';
import { originToJson } from './origin.ts';
import { INPUT, type Job, storeValue } from './parts.ts';
import { openJobsInChat } from './queries.ts';

/** Stores a job, and runs it after the commit. Return it from a command: the reply is then the job's outcome. */
export async function startJob<Input>(ctx: Context, kind: JobKind<Input> | JobName, input: Input): Promise<Later> {
  const { tx, message } = ctx;
  const [account, chat] = [ctx.account.id, ctx.view.chat];
  const idempotencyKey = message.input.kind === 'press' ? message.input.data : message.eventId;
  const earlier = (await openJobsInChat(tx, { account, chat })).filter((job) => job.kind === kind.name);

  // A double tap, or an event that is delivered again after a crash.
  const same = earlier.find((job) => job.idempotencyKey === idempotencyKey);
  if (same) return later(async ({ jobs }) => (await jobs.takeOver(same)) ?? SILENT);

  const job: Job = {
    id: randomInt(1, 2 ** 47),
    account,
    kind: kind.name,
    state: 'running',
    platform: message.user.platform,
    chat,
    idempotencyKey,
    origin: originToJson(ctx),
    language: ctx.language,
    createdAt: ctx.now,
    attempts: 1,
    leaseUntil: ctx.now + LEASE_MS,
    resultAttempt: null,
    failure: null,
  };
  // A long input is committed in slices. Until the last, the job counts as cancelled, so that nobody runs half of it.
  await insertRows(tx, 'jobs', [{ ...job, state: 'cancelled', leaseUntil: null }]);
  await storeValue(tx, job, INPUT, input);
  await upsertRows(tx, 'jobs', [job]);
  return later(({ jobs }) => jobs.run(job, input));
}
