import type { Core, Logger } from '../src/protocol/api.ts';
import type { Store } from '../src/store/store.ts';
import { createCore, openStore, statementOf } from './product.ts';
import { seedAccount, seedUsers, userId } from './seed.ts';
import { Student } from './student.ts';

const USERS = 10_000;
const LARGE_ACCOUNT = 100_000;

const quiet = (): void => undefined;
const log: Logger = { debug: quiet, info: quiet, warn: console.error, error: console.error };

/** A database full of users, with the built core on it. */
export class Site {
  readonly url: string;
  readonly store: Store;
  readonly core: Core;
  /** For scratch files. */
  readonly folder: string;
  readonly users: number;
  readonly #scale: number;
  #newcomers = 0;
  #large: Promise<{ student: Student; account: number }> | undefined;

  private constructor(url: string, store: Store, folder: string, scale: number) {
    this.url = url;
    this.store = store;
    this.folder = folder;
    this.#scale = scale;
    this.users = this.scaled(USERS);
    this.core = this.startCore();
  }

  static async open(url: string, folder: string, scale: number): Promise<Site> {
    const site = new Site(url, await openStore(url), folder, scale);
    await seedUsers(site.store, site.users);
    if (site.store.kind === 'postgres') {
      await site.store.unlockedReader.execute(
        statementOf('VACUUM ANALYZE accounts, identities, decks, notes, cards, reviews'),
        [],
      );
    }
    return site;
  }

  scaled(count: number): number {
    return Math.ceil(count * this.#scale);
  }

  /** Another core on the same store, whose workers have yet to start. The rate limit runs, but is never reached. */
  startCore(): Core {
    return createCore({ store: this.store, log, limits: { commandBurst: 1e9 } });
  }

  student(index: number): Student {
    return new Student(this.core, userId(index));
  }

  /** A user that the database has not met. */
  newcomer(core = this.core): Student {
    return new Student(core, `newcomer-${this.#newcomers++}`);
  }

  async studentWith(cards: number, answersEach?: number): Promise<{ student: Student; account: number }> {
    const student = this.newcomer();
    return { student, account: await seedAccount(this.store, student.id, cards, answersEach) };
  }

  get largeSize(): number {
    return this.scaled(LARGE_ACCOUNT);
  }

  /** The one user with 100,000 cards and 300,000 answers. */
  large(): Promise<{ student: Student; account: number }> {
    return (this.#large ??= this.studentWith(this.largeSize, 3));
  }

  async close(): Promise<void> {
    await this.core.close();
    await this.store.close();
  }
}
