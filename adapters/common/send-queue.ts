/**
 * Sends the replies that share a key one after another, so that the messages of two replies never mix.
 *
 * Add a reply as soon as the core resolves it, and not when its message arrives. The core resolves one user's replies
 * in order, except that a slow job lets later ones go ahead, and those must not wait here for its result.
 */
export class SendQueue {
  readonly #latest = new Map<string, Promise<void>>();

  /** Settles as `send` does. A send that fails does not stop the next. */
  async add(key: string, send: () => Promise<void>): Promise<void> {
    const sending = (this.#latest.get(key) ?? Promise.resolve()).then(send, send);
    this.#latest.set(key, sending);
    try {
      await sending;
    } finally {
      if (this.#latest.get(key) === sending) this.#latest.delete(key);
    }
  }
}
