import { onTestFinished } from 'vitest';
import { createCore } from '../../src/app.ts';
import type { CoreOptions } from '../../src/engine/core.ts';
import type { Feature } from '../../src/engine/feature.ts';
import type { Core } from '../../src/protocol/api.ts';
import { perform, type Workers } from '../../src/workers/task.ts';
import { type ChatOptions, TestChat } from './chat.ts';
import type { World } from './world.ts';

/** Holds work back until the test lets it go on. */
export class Gate {
  /** Resolves when work has come to the gate. */
  readonly reached: Promise<void>;
  readonly #opened: Promise<void>;
  #reach!: () => void;
  open!: () => void;

  constructor() {
    this.reached = new Promise((resolve) => (this.#reach = resolve));
    this.#opened = new Promise((resolve) => (this.open = resolve));
    onTestFinished(() => this.open());
  }

  pass(): Promise<void> {
    this.#reach();
    return this.#opened;
  }
}

/** Workers in this process that call `before` ahead of each task. */
export const watchedWorkers = (before: () => unknown): Workers => ({
  async run(task, input) {
    await before();
    return perform(task, input);
  },
  close: async () => undefined,
});

export interface Process {
  core: Core;
  chat(name?: string, options?: ChatOptions): TestChat;
}

/** Another core on the world's database and clock. One that is held at a gate stands for a process that has died. */
export function startProcess(world: World, options: Partial<CoreOptions>, features?: readonly Feature[]): Process {
  const { store, log } = world;
  const workers = watchedWorkers(() => undefined);
  const core = createCore({ store, log, clock: () => world.now++, workers, ...options }, features);
  onTestFinished(() => core.close());
  return { core, chat: (name = 'student', how = { platform: 'telegram' }) => new TestChat(() => core, name, how) };
}

/** Runs a tick, and waits for the jobs that it takes over. */
export async function tickAndSettle(core: Core): Promise<void> {
  await core.tick();
  await core.close();
}
