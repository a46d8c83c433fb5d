import { describe, expect, it, onTestFinished } from 'vitest';
import { command } from '../../src/engine/command.ts';
import type { JobKind } from '../../src/engine/jobs/kind.ts';
import { startJob } from '../../src/engine/jobs/start.ts';
import { button } from '../../src/protocol/actions.ts';
import { connect, type PlatformName, PLATFORMS } from '../contract/bots.ts';
import { eventually } from '../support/eventually.ts';
import { withCommands } from '../support/features.ts';
import { Gate, startProcess } from '../support/jobs.ts';
import { createWorld } from '../support/world.ts';

/** Starts a job that reports its progress and then waits at a gate. Resolves once the progress shows. */
async function withShownProgress(name: PlatformName, startedBy: string) {
  const world = await createWorld();
  const kind: JobKind<object, string> = {
    name: 'held',
    run: (_, job) => (job.progress('Half done'), gate.pass().then(() => 'Result')),
    finish: (_, { result }) => ({ text: result }),
  };
  const offer = { text: 'Offer', buttons: [[button('Go', 'work')]] };
  const features = withCommands(
    command({ name: 'work', help: 'Waits', examples: [], run: (ctx) => startJob(ctx, kind, {}) }),
    command({ name: 'offer', help: 'Offers', examples: [], run: () => offer }),
  );
  const { core } = startProcess(world, {}, [...features, { jobKinds: [kind] }]);
  const { platform, bot } = await connect(name, core, world.log);
  onTestFinished(async () => {
    await bot.stop();
    await platform.close();
    expect([platform.violations, platform.unanswered()]).toEqual([[], 0]);
  });
  const gate = new Gate();
  const ana = platform.user('Ana');
  if (startedBy === 'a press') await ana.send('/offer');
  void (startedBy === 'a press' ? ana.press('Go') : ana.send(startedBy));
  const shown = () => ana.messages().map(({ text }) => text);
  await eventually(() => expect(shown().at(-1)).toBe('⏳ Half done'));
  return { world, gate, ana, shown };
}

describe.each(PLATFORMS)('a job’s progress on %s', (name) => {
  it('gives way to the result', async () => {
    const { gate, ana, shown } = await withShownProgress(name, 'work');
    gate.open();
    await eventually(() => expect(shown()).toEqual(['Result']));
    expect(ana.messages()[0]!.buttons).toEqual([]);
  });

  it.each(['/work', 'work', 'a press'])('has a button that cancels it and leaves one message (%s)', async (how) => {
    const { world, ana, shown } = await withShownProgress(name, how);
    void ana.press('Cancel');
    await eventually(() => expect(shown()).toEqual([expect.stringContaining('General knowledge')]));
    expect(await world.rows('jobs')).toMatchObject([{ state: 'cancelled' }]);
  });
});
