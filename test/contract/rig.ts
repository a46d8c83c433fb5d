import { expect, onTestFinished } from 'vitest';
import type { Core } from '../../src/protocol/api.ts';
import type { Message } from '../../src/protocol/message.ts';
import type { Reply } from '../../src/protocol/reply.ts';
import type { StandIn } from '../stand-ins/driver.ts';
import { createWorld, type World, type WorldOptions } from '../support/world.ts';
import { connect, type PlatformName } from './bots.ts';
import { Student } from './student.ts';

export interface Handled {
  message: Message;
  reply: Reply;
}

export interface Rig {
  world: World;
  platform: StandIn;
  ana: Student;
  /** What the core was sent and what it answered, for what no platform shows: whether it refused, and its view. */
  handled: Handled[];
}

export interface RigOptions extends WorldOptions {
  /** An existing world, in place of a new one. */
  world?: World;
  /** The language of every user, whatever their app says. */
  language?: string;
}

/**
 * The real adapter, core and database on a platform's stand-in. When the test ends, the platform must have refused
 * nothing and have no press waiting.
 */
export async function startRig(name: PlatformName, options: RigOptions = {}): Promise<Rig> {
  const world = options.world ?? (await createWorld(options));
  const handled: Handled[] = [];
  const core: Core = {
    ...world.core,
    async handle(message) {
      const reply = await world.core.handle({ ...message, language: options.language ?? message.language });
      handled.push({ message, reply });
      return reply;
    },
  };
  const { platform, bot } = await connect(name, core, world.log);
  onTestFinished(async () => {
    await bot.stop();
    await platform.close();
    expect(platform.violations, 'requests that the platform refuses').toEqual([]);
    expect(platform.unanswered(), 'unanswered presses').toBe(0);
  });
  return { world, platform, handled, ana: new Student(platform.user('Ana')) };
}
