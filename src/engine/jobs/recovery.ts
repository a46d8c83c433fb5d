import { type MessageSender, Unreachable } from '../../protocol/api.ts';
import { describeFault } from '../../protocol/fault.ts';
import { localize } from '../../protocol/localize.ts';
import type { Message, Platform } from '../../protocol/message.ts';
import { paragraphs, t } from '../../protocol/phrase.ts';
import type { Reply } from '../../protocol/reply.ts';
import type { Services, Timer } from '../services.ts';
import { originalMessage } from './origin.ts';
import type { Job } from './parts.ts';
import { abandonedJobs, undeliveredJobs } from './queries.ts';
import type { JobRunner } from './runner.ts';

const MAX_AT_ONCE = 4;
const MAX_JOBS_PER_QUERY = 50;

/** Takes over the jobs of processes that have died. `answer` runs one and gives the reply to its message. */
export function jobRecovery(
  services: Services,
  runner: JobRunner,
  answer: (message: Message, job: Job) => Promise<Reply>,
): Timer {
  const { store, log, clock, senders } = services;
  const recovering = new Map<number, Promise<void>>();

  /** A terminal shows whatever it is sent, whoever it is for. Its users get their results with `resume`. */
  const senderFor = (platform: Platform): MessageSender | undefined =>
    platform === 'terminal' ? undefined : senders.get(platform);

  async function recover(job: Job): Promise<void> {
    const sender = senderFor(job.platform);
    if (!sender) return (await runner.claim(job))?.runUnattended();
    const message = originalMessage(job);
    const reply = await answer(message, job);
    if (reply.delivery === 'silent') return;
    await sender.send({ user: message.user.id }, message.chat.group ? forPrivateChat(reply) : reply);
  }

  function warn(error: unknown): void {
    if (!(error instanceof Unreachable)) log.warn({ fault: describeFault(error) }, 'A job’s result was not sent');
  }

  return {
    async tick() {
      const due = { now: clock(), limit: MAX_JOBS_PER_QUERY };
      const jobs = await abandonedJobs(store.unlockedReader, due);
      for (const platform of senders.keys()) {
        if (senderFor(platform)) jobs.push(...(await undeliveredJobs(store.unlockedReader, { ...due, platform })));
      }
      for (const job of jobs) {
        if (recovering.size >= MAX_AT_ONCE || recovering.has(job.id) || !runner.canClaim(job)) continue;
        const done = (): void => void recovering.delete(job.id);
        recovering.set(job.id, recover(job).catch(warn).finally(done));
      }
    },
    async idle() {
      await Promise.all(recovering.values());
    },
  };
}

/** What was asked for in a group may be personal, so it goes to the private chat, where its buttons would not work. */
const forPrivateChat = (reply: Reply): Reply => ({
  ...reply,
  text: localize(paragraphs(reply.text, t('job-resume-elsewhere')), reply.language),
  buttons: [],
});
