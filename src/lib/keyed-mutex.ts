/** Runs work with the same key in order, and work with different keys side by side. */
export class KeyedMutex<Key> {
  readonly #tails = new Map<Key, Promise<void>>();

  run<T>(key: Key, work: () => Promise<T>): Promise<T> {
    const result = this.#tails.get(key)?.then(work) ?? work();
    const leave = (): void => {
      if (this.#tails.get(key) === tail) this.#tails.delete(key);
    };
    const tail = result.then(leave, leave);
    this.#tails.set(key, tail);
    return result;
  }

  /** Holds several keys at once. Callers must list keys in one agreed order, which prevents deadlock. */
  runAll<T>([first, ...rest]: readonly Key[], work: () => Promise<T>): Promise<T> {
    return first === undefined ? work() : this.run(first, rest.length > 0 ? () => this.runAll(rest, work) : work);
  }

  async idle(): Promise<void> {
    while (this.#tails.size > 0) await Promise.all(this.#tails.values());
  }
}
