import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { checkModel } from '../../../adapters/cli/doctor/model.ts';
import { readSettings } from '../../../adapters/cli/settings.ts';
import { MODEL_APIS } from '../../../src/models/settings.ts';
import { LECTURE, TERMS } from '../../features/make/notes.ts';
import { goodWriter } from '../../features/make/writer.ts';
import { startModelStandIn } from '../../stand-ins/model/index.ts';
import { run } from '../../support/program.ts';
import { scratchFolder } from '../../support/scratch.ts';

it('deckhand make uses the model without asking, and tells the operator of a wrong key', async () => {
  const { environment } = await startModelStandIn('openai', goodWriter);
  const folder = scratchFolder();
  writeFileSync(`${folder}/Volcanoes.md`, LECTURE);
  const make = (settings: Record<string, string>) =>
    run(folder, ['make', 'Volcanoes.md', '--count', '3', '--json'], { settings });
  const [good, bad] = await Promise.all([make(environment), make({ ...environment, MODEL_KEY: 'hunter2' })]);

  expect([good.status, good.stderr]).toEqual([0, '']);
  const cards = TERMS.slice(0, 3).map((back) => ({
    back,
    front: expect.stringContaining('geologists'),
    source: expect.stringContaining(back),
  }));
  expect(good.lines()).toMatchObject([{ cards, problems: [] }]);

  expect(bad.lines()).toMatchObject([{ cards: { length: 3 }, problems: { length: 1 } }]);
  expect(bad.stderr).toContain('MODEL_KEY');
  expect(bad.stdout + bad.stderr).not.toMatch(/hunter2|geologists/);
});

it.each(MODEL_APIS)('the doctor makes one small call to %s, and names the setting that is wrong', async (api) => {
  const server = await startModelStandIn(api, () => 'OK');
  const check = (changes = {}) =>
    checkModel(readSettings({ ...server.environment, ...changes }, `${scratchFolder()}/none`));
  expect(await check()).toMatchObject([{ status: 'ok' }, { status: 'ok' }]);
  expect(server.heard).toMatchObject([{ maxTokens: 16 }]);

  const findings = await check({ MODEL_KEY: 'hunter2', MODEL_USER_TOKENS: '10' });
  expect(findings).toMatchObject([
    { status: 'problem', fix: expect.stringContaining('MODEL_KEY') },
    { status: 'note' },
  ]);
  expect(JSON.stringify(findings)).not.toContain('hunter2');
  server.script = () => ({ error: 'name' });
  expect((await check())[0]!.fix).toContain('MODEL_NAME');
});
