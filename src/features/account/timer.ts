import { deliverNotices } from '../../engine/notices.ts';
import type { Services } from '../../engine/services.ts';
import { DAY_MS } from '../../lib/notes/progress.ts';
import { MINUTE_MS } from '../../lib/time/offset.ts';
import { describeFault } from '../../protocol/fault.ts';
import { waitingErasures } from '../../store/queries/erase.ts';
import { quizzesBefore } from '../quiz/queries/quizzes.ts';
import { KEPT_DAYS } from '../quiz/state.ts';
import { eraseAccount, eraseQuiz } from './erasing.ts';
import { deleteExpired, deleteOldNotices } from './queries.ts';

const PRUNE_EVERY_MS = 10 * MINUTE_MS;

/** Finishes what a crash or another process has left, and deletes what has had its time. */
export class Housekeeper {
  readonly #services: Services;
  readonly #next = { round: 0, pruning: 0 };
  #job: Promise<void> | undefined;

  constructor(services: Services) {
    this.#services = services;
  }

  /** Gives the job that it started, if any. It never rejects. */
  startDue(): Promise<void>[] {
    const { clock, log } = this.#services;
    const now = clock();
    if (this.#job || now < this.#next.round) return [];
    this.#next.round = now + MINUTE_MS;
    this.#job = this.#tidy(now)
      .catch((error: unknown) => log.error({ fault: describeFault(error) }, 'Tidying up after groups failed'))
      .finally(() => (this.#job = undefined));
    return [this.#job];
  }

  async idle(): Promise<void> {
    await this.#job;
  }

  async #tidy(now: number): Promise<void> {
    const { store } = this.#services;
    // Joining an erasure that is still under way does no harm.
    for (const { account } of await waitingErasures(store.unlockedReader, {})) await eraseAccount(store, account);
    if (now >= this.#next.pruning) await this.#prune(now);
    await deliverNotices(this.#services);
  }

  async #prune(now: number): Promise<void> {
    const { store } = this.#services;
    this.#next.pruning = now + PRUNE_EVERY_MS;
    const before = now - KEPT_DAYS * DAY_MS;
    await store.transaction([], async (tx) => {
      await deleteExpired(tx, 'links', { now });
      await deleteExpired(tx, 'guesses', { now });
      await deleteOldNotices(tx, { before });
    });
    for (const quiz of await quizzesBefore(store.unlockedReader, { before })) await eraseQuiz(store, quiz);
  }
}
