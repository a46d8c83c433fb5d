import type { KeyedMutex } from '../lib/keyed-mutex.ts';

/** One message's place in its user's queue. */
export class QueuePlace {
  readonly #queues: KeyedMutex<string>;
  readonly #user: string;
  #leave: (() => void) | undefined;

  constructor(queues: KeyedMutex<string>, user: string) {
    this.#queues = queues;
    this.#user = user;
  }

  /** Joins the queue at once, and runs `work` when the messages before it are done. */
  async run<T>(work: () => Promise<T>): Promise<T> {
    await this.#join();
    try {
      return await work();
    } finally {
      this.#leave?.();
    }
  }

  /** Inside `run`: lets later messages go ahead during `work`, then joins the end of the queue. */
  async releaseDuring<T>(work: () => Promise<T>): Promise<T> {
    this.#leave?.();
    try {
      return await work();
    } finally {
      await this.#join();
    }
  }

  #join(): Promise<void> {
    return new Promise((reachedFront) => {
      void this.#queues.run(this.#user, () => {
        reachedFront();
        return new Promise<void>((leave) => (this.#leave = leave));
      });
    });
  }
}
