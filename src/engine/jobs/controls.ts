import { paragraphs, t } from '../../protocol/phrase.ts';
import { type Context, later, type Outcome, type Step } from '../command.ts';
import { openQuestion, pendingConfirmation } from '../forms.ts';
import { mapScreen, redraw } from '../navigate.ts';
import { SILENT } from '../screen.ts';
import type { Job } from './parts.ts';
import { openJobsInChat } from './queries.ts';
import { cancelJob } from './stored.ts';

/** Runs a command. If it is any variant of `cancel` or `resume`, it also cancels or resumes the chat's jobs. */
export async function withJobControls(ctx: Context, runCommand: Step): Promise<Outcome> {
  const answersQuestion = pendingConfirmation.get(ctx) !== undefined || openQuestion.get(ctx) !== undefined;
  const outcome = await runCommand(ctx);
  const name = ctx.invocation?.command.name;
  if (name === 'cancel' && !answersQuestion) return cancelJobs(ctx, outcome);
  return name === 'resume' ? resumeJob(ctx, outcome) : outcome;
}

const openJobs = (ctx: Context): Promise<Job[]> =>
  openJobsInChat(ctx.tx, { account: ctx.account.id, chat: ctx.view.chat });

async function cancelJobs(ctx: Context, outcome: Outcome): Promise<Outcome> {
  const open = await openJobs(ctx);
  if (open.length === 0) return outcome;
  for (const job of open) await cancelJob(ctx.tx, job);
  const notice = t('job-cancelled');
  return later(({ jobs }) => {
    for (const { id } of open) jobs.abort(id);
    return Promise.resolve(() =>
      mapScreen(outcome, (screen) => ({ ...screen, text: paragraphs(notice, screen.text) })),
    );
  });
}

/** Answers the button on a job's progress. It stops that job alone, and leaves the view as it is. */
export async function cancelByButton(ctx: Context, id: number): Promise<Outcome> {
  const job = (await openJobs(ctx)).find((open) => open.id === id);
  if (!job) return redraw(ctx, t('job-already-over'));
  await cancelJob(ctx.tx, job);
  return later(({ jobs }) => Promise.resolve(jobs.abortByButton(id) ? SILENT : showCancelled));
}

export const showCancelled: Step = (ctx) => redraw(ctx, t('job-cancelled'));

/** Takes over a job whose lease has expired, and shows its outcome in place of the view. */
async function resumeJob(ctx: Context, view: Outcome): Promise<Outcome> {
  const job = (await openJobs(ctx)).find(({ leaseUntil }) => leaseUntil !== null && leaseUntil <= ctx.now);
  return job ? later(async ({ jobs }) => (await jobs.takeOver(job)) ?? (() => view)) : view;
}
