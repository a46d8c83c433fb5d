import { describe, expect, it, onTestFinished } from 'vitest';
import { command } from '../../src/engine/command.ts';
import type { JobKind } from '../../src/engine/jobs/kind.ts';
import { startJob } from '../../src/engine/jobs/start.ts';
import { connect, type PlatformName, PLATFORMS } from '../contract/bots.ts';
import { eventually } from '../support/eventually.ts';
import { withCommands } from '../support/features.ts';
import { Gate, startProcess } from '../support/jobs.ts';
import { createWorld } from '../support/world.ts';

/** The real adapter and core, with `ping`, which answers at once, and `work`, whose job waits at a gate. */
async function withHeldJob(name: PlatformName, keepsOrder: boolean) {
  const world = await createWorld();
  const kind: JobKind<object, string> = {
    name: 'held',
    keepsOrder,
    run: () => gate.pass().then(() => 'Result'),
    finish: (_, { result }) => ({ text: result }),
  };
  const features = withCommands(
    command({ name: 'work', help: 'Waits', examples: [], run: (ctx) => startJob(ctx, kind, {}) }),
    command({ name: 'ping', help: 'Answers', examples: [], run: () => ({ text: 'Pong' }) }),
  );
  const { core } = startProcess(world, {}, [...features, { jobKinds: [kind] }]);
  const { platform, bot } = await connect(name, core, world.log);
  onTestFinished(async () => {
    await bot.stop();
    await platform.close();
    expect(platform.violations).toEqual([]);
  });
  const gate = new Gate();
  const ana = platform.user('Ana');
  return { platform, gate, ana, shown: () => ana.messages().map(({ text }) => text) };
}

// With a slash it is an interaction on Discord, and without one a direct message.
describe.each(PLATFORMS.flatMap((name) => ['/', ''].map((slash) => [name, slash] as const)))(
  'a slow job on %s, started by "%swork"',
  (name, slash) => {
    it('lets its user be answered meanwhile, and its result comes after', async () => {
      const { gate, ana, shown } = await withHeldJob(name, false);
      const working = ana.send(`${slash}work`);
      await gate.reached;
      const pinging = ana.send(`${slash}ping`);
      await eventually(() => expect(shown()).toEqual(['Pong']));
      gate.open();
      await eventually(() => expect(shown()).toEqual(['Pong', 'Result']));
      await Promise.all([working, pinging]);
    });

    it('is answered first if it keeps the order, and holds up no one else', async () => {
      const { platform, gate, ana, shown } = await withHeldJob(name, true);
      const working = ana.send(`${slash}work`);
      await gate.reached;
      const pinging = ana.send(`${slash}ping`);
      expect((await platform.user('Ben').send(`${slash}ping`)).text).toBe('Pong');
      expect(shown()).toEqual([]);
      gate.open();
      await eventually(() => expect(shown()).toEqual(['Result', 'Pong']));
      await Promise.all([working, pinging]);
    });
  },
);
