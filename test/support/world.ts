import { expect, onTestFinished } from 'vitest';
import { createCore } from '../../src/app.ts';
import type { CoreOptions } from '../../src/engine/core.ts';
import type { Feature } from '../../src/engine/feature.ts';
import type { Core, Logger } from '../../src/protocol/api.ts';
import { openStore } from '../../src/store/open.ts';
import { db, query } from '../../src/store/query.ts';
import type { Store, StoreOptions } from '../../src/store/store.ts';
import { type Row, type TableName } from '../../src/store/tables.ts';
import { perform, type Workers } from '../../src/workers/task.ts';
import { type ChatOptions, TestChat } from './chat.ts';
import { createDatabase } from './database.ts';
import { seeded } from './random.ts';
import { TABLES } from './tables.ts';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export interface WorldOptions extends Partial<Pick<CoreOptions, 'limits' | 'model'>> {
  features?: readonly Feature[];
  /** An ISO time. The default is noon on Monday 2 March 2026, UTC. */
  start?: string;
  /** Tasks run in the test's own process unless this is set, as a worker takes a second to start. */
  realWorkers?: boolean;
  /** An existing database, in place of a new one. */
  url?: string;
  store?: StoreOptions;
}

const inThisProcess: Workers = { run: (task, input) => perform(task, input), close: async () => undefined };

/** The real core on a real database, with a clock that the test moves. */
export class World {
  core!: Core;
  store!: Store;
  /** It also moves on a millisecond each time that it is read. */
  now: number;
  /** What was logged as an error. The test fails at its end unless this is empty. */
  readonly errors: object[] = [];
  readonly log: Logger = {
    debug: () => undefined,
    info: () => undefined,
    warn: () => undefined,
    error: (fields, message) => void this.errors.push({ message, ...fields }),
  };
  readonly url: string;
  readonly #options: WorldOptions;
  readonly #random = seeded(1);

  constructor(url: string, options: WorldOptions) {
    this.url = url;
    this.#options = options;
    this.now = Date.parse(options.start ?? '2026-03-02T12:00:00Z');
  }

  chat(name = 'student', options: ChatOptions = {}): TestChat {
    return new TestChat(() => this.core, name, options);
  }

  advance(ms: number): void {
    this.now += ms;
  }

  /** Every row of a table, in no set order. */
  async rows<Name extends string>(name: Name): Promise<(Name extends TableName ? Row<Name> : any)[]> {
    return (await query({}, () => db.select().from(TABLES[name]!))(this.store.unlockedReader, {})) as any[];
  }

  async start(): Promise<void> {
    const { limits, features, realWorkers, model } = this.#options;
    this.store = await openStore(this.url, this.#options.store);
    this.core = createCore(
      {
        store: this.store,
        log: this.log,
        clock: () => this.now++,
        random: this.#random,
        model,
        // The clock stands nearly still, so the limit on commands would never refill.
        limits: { commandBurst: 1e9, ...limits },
        workers: realWorkers ? undefined : inThisProcess,
      },
      features,
    );
  }

  async stop(): Promise<void> {
    await this.core.close();
    await this.store.close();
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }
}

/** Call it inside a test. Everything is closed and removed when the test ends. */
export async function createWorld(options: WorldOptions = {}): Promise<World> {
  const database = options.url ? undefined : await createDatabase();
  const world = new World(database?.url ?? options.url!, options);
  await world.start();
  onTestFinished(async () => {
    await world.stop();
    await database?.drop();
    expect(world.errors, 'errors in the log').toEqual([]);
  });
  return world;
}
