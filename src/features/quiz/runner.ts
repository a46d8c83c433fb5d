import { drawFiles } from '../../engine/draw-files.ts';
import { deliverNotices, queueNotice } from '../../engine/notices.ts';
import { toReply } from '../../engine/presenter.ts';
import type { Screen } from '../../engine/screen.ts';
import type { Services } from '../../engine/services.ts';
import { type MessageSender, Unreachable } from '../../protocol/api.ts';
import { describeFault } from '../../protocol/fault.ts';
import { identitiesOfAccount } from '../../store/queries/accounts.ts';
import { loadPost } from './load-post.ts';
import { quizzesDue } from './queries/quizzes.ts';
import { abandon, isOutOfAttempts, LEASE_MS, leaseNextPhase, markPosted, renewLease } from './rounds.ts';
import { postScreen } from './screens/post.ts';
import { cannotPost } from './screens/replies.ts';
import { inSamePhase, lockQuiz, type Quiz } from './state.ts';

/** The work of posting one quiz's next phase. */
interface PendingPost {
  done?: Promise<void>;
  /** The phase that it is posting, and when its lease was last renewed. */
  lease?: { quiz: Quiz; since: number };
}

/** Advances quizzes when their time is up. They are posted concurrently, so a slow chat delays no other. */
export class QuizRunner {
  readonly #services: Services;
  readonly #pendingPosts = new Map<number, PendingPost>();

  constructor(services: Services) {
    this.#services = services;
  }

  /** Returns a promise for each post that it has started. They never reject. */
  async startDue(): Promise<Promise<void>[]> {
    const { store, clock, senders, log } = this.#services;
    await this.#renewLeases();
    const started: Promise<void>[] = [];
    for (const quiz of await quizzesDue(store.unlockedReader, { now: clock() })) {
      const sender = senders.get(quiz.platform);
      if (!sender || this.#pendingPosts.has(quiz.id)) continue;
      const pending: PendingPost = {};
      this.#pendingPosts.set(quiz.id, pending);
      pending.done = this.#advance(quiz, sender, pending)
        .catch((error: unknown) => log.error({ fault: describeFault(error) }, 'A quiz could not be advanced'))
        .finally(() => this.#pendingPosts.delete(quiz.id));
      started.push(pending.done);
    }
    return started;
  }

  async idle(): Promise<void> {
    for (const pending of [...this.#pendingPosts.values()]) await pending.done;
  }

  async #renewLeases(): Promise<void> {
    const { store, clock } = this.#services;
    for (const { lease } of [...this.#pendingPosts.values()]) {
      if (!lease || clock() - lease.since < LEASE_MS / 2) continue;
      lease.since = clock();
      await inSamePhase(store, lease.quiz, (tx, quiz) => renewLease(tx, quiz, clock()));
    }
  }

  async #advance(due: Quiz, sender: MessageSender, pending: PendingPost): Promise<void> {
    const { store, clock, log } = this.#services;
    const leased = await store.transaction([], async (tx) => {
      const found = await lockQuiz(tx, due);
      const now = clock();
      // Another process may have got here first.
      if (!found?.nextAt || found.nextAt > now) return undefined;
      const quiz = await leaseNextPhase(tx, found, now);
      return { quiz, post: await loadPost(tx, quiz) };
    });
    if (!leased) return;
    const { quiz, post } = leased;
    if (!post || isOutOfAttempts(quiz)) return this.#giveUp(quiz);
    pending.lease = { quiz, since: clock() };
    let messageId: string;
    try {
      messageId = await this.#send(quiz, postScreen(post), sender);
    } catch (error) {
      if (error instanceof Unreachable) return this.#giveUp(quiz);
      return log.warn({ fault: describeFault(error) }, 'A quiz could not be posted, and will be tried again');
    }
    await inSamePhase(store, quiz, (tx, current) => markPosted(tx, current, messageId, clock()));
  }

  /** A result replaces its question's message, which removes the voting buttons. */
  async #send(quiz: Quiz, screen: Screen, sender: MessageSender): Promise<string> {
    const { chat, thread, phase, messageId } = quiz;
    const to = { chat, thread: thread ?? undefined };
    const worded = toReply(screen, { language: quiz.language });
    const reply = { ...worded, files: await drawFiles(this.#services, worded.language, screen.files) };
    return phase === 'result' && messageId !== null ? sender.edit(to, messageId, reply) : sender.send(to, reply);
  }

  /** Ends a quiz that cannot be posted, and tells its host in private. */
  async #giveUp(known: Quiz): Promise<void> {
    const { store, clock } = this.#services;
    await store.transaction(known.host === null ? [] : [known.host], async (tx) => {
      const quiz = await lockQuiz(tx, known);
      if (!quiz) return;
      await abandon(tx, quiz);
      const identities = quiz.host === null ? [] : await identitiesOfAccount(tx, { account: quiz.host });
      const host = identities.find(({ platform }) => platform === quiz.platform);
      if (host && quiz.ending !== 'stopped') await queueNotice(tx, host, cannotPost(quiz), clock());
    });
    await deliverNotices(this.#services);
  }
}
