import { fork } from 'node:child_process';
import { once } from 'node:events';
import { expect } from 'vitest';
import type { User } from '../../../src/protocol/message.ts';
import type { World } from '../../support/world.ts';
import type { Request, Response } from './child.ts';

/** Another Deckhand process on a world's SQLite file. It takes one request at a time. */
export class SecondProcess {
  readonly #child = fork(new URL('child.ts', import.meta.url), { execArgv: ['--import', 'tsx'] });
  readonly #exited = once(this.#child, 'exit');

  async open(world: World, leaseMs: number): Promise<void> {
    await this.#ask({ kind: 'open', url: world.url, leaseMs });
  }

  /** Sends every line, whatever became of those before it. Both processes keep to the world's clock. */
  async send(world: World, user: User, lines: string[]): Promise<Response['replies']> {
    const { replies, errors, now } = await this.#ask({ kind: 'send', user, lines, now: world.now });
    world.now = now;
    expect(errors, 'errors in the second process’s log').toEqual([]);
    return replies;
  }

  async close(): Promise<void> {
    await this.#ask({ kind: 'close' });
  }

  async stop(): Promise<void> {
    this.#child.kill();
    await this.#exited;
  }

  async #ask(request: Request): Promise<Response> {
    this.#child.send(request);
    const response = await Promise.race([once(this.#child, 'message'), this.#exited.then(() => undefined)]);
    if (!response) throw new Error('The second process has ended.');
    return response[0] as Response;
  }
}
