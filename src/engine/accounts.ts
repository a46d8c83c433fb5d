import { createAccount } from '../collection/accounts.ts';
import type { User } from '../protocol/message.ts';
import { accountOfUser } from '../store/queries/accounts.ts';
import type { Store } from '../store/store.ts';

const MAX_CACHED = 20_000;

export const userKey = ({ platform, id }: User): string => `${platform}:${id}`;

/** Caches each user's account id. Linking and erasing make an entry stale, so the transaction checks it again. */
export class AccountIdCache {
  readonly #store: Store;
  readonly #known = new Map<string, number>();

  constructor(store: Store) {
    this.#store = store;
  }

  async find(user: User): Promise<number | undefined> {
    const key = userKey(user);
    const known = this.#known.get(key);
    if (known !== undefined) return known;
    const [found] = await accountOfUser(this.#store.unlockedReader, { platform: user.platform, userId: user.id });
    if (this.#known.size >= MAX_CACHED) this.#known.clear();
    if (found) this.#known.set(key, found.id);
    return found?.id;
  }

  create(user: User, now: number, language?: string): Promise<number> {
    const identity = { platform: user.platform, userId: user.id };
    return this.#store.transaction([], async (tx) => {
      await tx.lock(`identity ${userKey(user)}`);
      const [found] = await accountOfUser(tx, identity);
      return found?.id ?? createAccount(tx, { ...identity, language: language ?? null }, now);
    });
  }

  forget(user: User): void {
    this.#known.delete(userKey(user));
  }
}
