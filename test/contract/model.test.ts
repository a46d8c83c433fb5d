import { expect, test } from 'vitest';
import { LECTURE, termsInDeck, TERMS } from '../features/make/notes.ts';
import { goodWriter } from '../features/make/writer.ts';
import { startModelStandIn } from '../stand-ins/model/index.ts';
import { eventually } from '../support/eventually.ts';
import { Gate } from '../support/jobs.ts';
import { PLATFORMS } from './bots.ts';
import { startRig } from './rig.ts';

test.each(PLATFORMS)(
  'on %s a student agrees to the model, sees its progress and imports, by buttons alone',
  async (name) => {
    const server = await startModelStandIn('openai', (heard) => gate.pass().then(() => goodWriter(heard)));
    const { world, platform } = await startRig(name, { model: server.client() });
    const gate = new Gate();
    const ana = platform.user('Ana');
    const labels = () => ana.messages().map(({ buttons }) => buttons.flat().map(({ label }) => label));

    await ana.upload('Volcanoes.md', LECTURE);
    await eventually(() => expect(labels()).toEqual([['Use the model', 'Use rules only']]));
    const agreeing = ana.press('Use the model');
    await eventually(() => expect(labels().at(-1)).toEqual(['Cancel']));
    gate.open();
    await agreeing;
    await eventually(() => expect(labels()).toEqual([expect.arrayContaining(['Import'])]));
    await ana.press('Import');
    expect(await termsInDeck(world, 'Volcanoes')).toEqual(TERMS.slice(0, 7));
  },
);
