import { KeyedMutex } from '../lib/keyed-mutex.ts';
import { DEFAULT_LIMITS, type Limits } from '../lib/limits.ts';
import type { ModelClient } from '../models/client.ts';
import type { Core, Logger } from '../protocol/api.ts';
import { describeFault } from '../protocol/fault.ts';
import type { Message, Platform } from '../protocol/message.ts';
import { Refusal } from '../protocol/refusal.ts';
import type { Reply } from '../protocol/reply.ts';
import type { Store } from '../store/store.ts';
import { createWorkers } from '../workers/pool.ts';
import type { Workers } from '../workers/task.ts';
import { AccountIdCache, userKey } from './accounts.ts';
import type { Engine } from './chat-transaction.ts';
import { complete } from './complete.ts';
import { describeCommands } from './describe-commands.ts';
import { Exchange } from './exchange.ts';
import { ANONYMOUS, apology, tooFast } from './failure-screens.ts';
import type { Feature } from './feature.ts';
import { openInbox } from './inbox/inbox.ts';
import { inboxPruning } from './inbox/prune.ts';
import type { Job } from './jobs/parts.ts';
import { jobRecovery } from './jobs/recovery.ts';
import { JobRunner } from './jobs/runner.ts';
import { JobWaiter } from './jobs/waiter.ts';
import { noticeTimer } from './notices.ts';
import { toReply } from './presenter.ts';
import { pruningTimer } from './pruning.ts';
import { QueuePlace } from './queue-place.ts';
import { RateLimit } from './rate-limit.ts';
import { createRegistry } from './registry.ts';
import type { Screen } from './screen.ts';
import type { Services, Timer } from './services.ts';

export interface CoreOptions {
  store: Store;
  log: Logger;
  limits?: Partial<Limits>;
  clock?: () => number;
  random?: () => number;
  workers?: Workers;
  model?: ModelClient;
  /** Called once for every message, for metrics. */
  observe?: (event: Observation) => void;
}

export interface Observation {
  command: string;
  platform: Platform;
  outcome: 'ok' | 'refused' | 'failed' | 'limited';
  ms: number;
}

export function startCore(features: readonly Feature[], options: CoreOptions): Core {
  const { store, log, clock = Date.now, random = Math.random, model, observe } = options;
  const registry = createRegistry(features);
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const workers = options.workers ?? createWorkers(limits);
  const services: Services = { store, log, limits, clock, random, workers, model, senders: new Map() };
  const engine: Engine = { services, registry, accountIds: new AccountIdCache(store), startedAt: clock() };
  const jobs = new JobRunner(
    services,
    features.flatMap(({ jobKinds = [] }) => jobKinds),
  );
  const timers = [
    ...features.flatMap(({ timers = [] }) => timers.map((start) => start(services, registry))),
    noticeTimer(services),
    pruningTimer(services, registry),
    jobRecovery(services, jobs, enqueue),
    inboxPruning(services),
  ];
  const ticking = new Map<Timer, Promise<void>>();
  const users = new KeyedMutex<string>();
  const rate = new RateLimit(limits);
  const logFault = (error: unknown): void => log.error({ fault: describeFault(error) }, 'Background work failed');

  /** `abandoned` is the job that the message was waiting for when its process died. */
  function enqueue(message: Message, abandoned?: Job): Promise<Reply> {
    const place = new QueuePlace(users, userKey(message.user));
    return place.run(() => serve(message, new JobWaiter(jobs, place, message), abandoned));
  }

  async function serve(message: Message, waiter: JobWaiter, abandoned?: Job): Promise<Reply> {
    const started = performance.now();
    const { platform } = message.user;
    const exchange = new Exchange(engine, message, waiter);
    let reply: Reply;
    let failed = false;
    try {
      reply = await (abandoned ? exchange.replyAfterCrash(abandoned) : exchange.reply());
    } catch (error) {
      failed = !(error instanceof Refusal);
      if (failed) log.error({ command: exchange.command, platform, fault: describeFault(error) }, 'A command failed');
      reply = replyWithoutView(
        message,
        error instanceof Refusal ? { ok: false, text: error.text } : apology(error),
        exchange.language,
      );
    }
    const outcome = failed ? 'failed' : reply.ok ? 'ok' : 'refused';
    const event = { command: exchange.command, platform, outcome, ms: performance.now() - started } as const;
    log.debug(event, 'Handled a message');
    observe?.(event);
    return reply;
  }

  return {
    commands: describeCommands(registry),
    handle(message) {
      const { user, chat } = message;
      const key = userKey(user);
      const allowed = user.platform === 'terminal' ? 'allow' : rate.take(key, clock());
      if (allowed !== 'allow') {
        observe?.({ command: 'none', platform: user.platform, outcome: 'limited', ms: 0 });
        const reply = replyWithoutView(message, tooFast(limits));
        // Only text can be dropped silently: the platforms require an answer to a press or a slash command.
        return Promise.resolve(
          allowed === 'drop' && message.input.kind === 'text' ? { ...reply, delivery: 'silent' } : reply,
        );
      }
      if (chat.group?.anonymous) return Promise.resolve(replyWithoutView(message, ANONYMOUS));
      return enqueue(message);
    },
    complete: (request) => complete(engine, request).catch((error: unknown) => (logFault(error), [])),
    openInbox: (source, handler) => openInbox(services, source, handler),
    connect: (sender) => void services.senders.set(sender.platform, sender),
    async notify(event) {
      for (const timer of timers) await timer.notify?.(event).catch(logFault);
    },
    async tick() {
      rate.sweep(clock());
      for (const timer of timers) {
        if (!timer.tick || ticking.has(timer)) continue;
        const done = (): void => void ticking.delete(timer);
        ticking.set(timer, timer.tick().catch(logFault).finally(done));
      }
      await Promise.all(ticking.values());
    },
    async close() {
      await users.idle();
      // A message that waits for a job has left its queue, and joins it again when the job ends.
      await jobs.idle();
      await users.idle();
      await Promise.all(ticking.values());
      for (const timer of timers) await timer.idle?.();
      await workers.close();
    },
  };
}

/** A reply made without the database. It leaves a pressed message as it is, so that its button can be tried again. */
const replyWithoutView = (message: Message, screen: Screen, language = message.language): Reply =>
  toReply({ ...screen, delivery: message.input.kind === 'press' ? 'toast' : 'screen' }, { language });
