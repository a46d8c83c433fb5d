import { describe, expect, it } from 'vitest';
import { PLATFORMS } from './bots.ts';
import { startRig } from './rig.ts';

describe.each(PLATFORMS)('on %s', (name) => {
  it('writes a remark, ticks options and removes the remark by buttons', async () => {
    const { ana, world } = await startRig(name);
    const remarks = async () => (await world.rows('notes')).flatMap(({ remark }) => remark ?? []);
    await ana.send('/create Animals', '/add q/Which are birds? o/Emu o/Fruit bat o/Tui o/Newt b/1 3', '/show 1');
    await ana.tap('Remark');
    await ana.reply('A bat flies, but it is a *mammal*.');

    await ana.send('/test');
    const ticked = await ana.tap('Emu');
    expect(ticked.messages).toHaveLength(1);
    await ana.tap('Fruit bat', 'Done');
    expect(ana.screen.text).toContain('Missed: Tui');
    expect(ana.screen.text).toContain('A bat flies, but it is a *mammal*.');

    await ana.tap('Undo', '✓ Fruit bat', 'Tui', 'Done');
    expect(ana.screen.text).toContain('Right: Emu; Tui');
    expect(ana.screen.text).toContain('A bat flies');

    await ana.send('/test', '/flip');
    if (name === 'discord') {
      await ana.tap('Remark');
      await ana.answer({ Remark: '' });
    } else await ana.tap('Edit', 'Remark', 'Remove the remark');
    expect(await remarks()).toEqual([]);
  });
});
