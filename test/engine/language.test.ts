import { expect, test } from 'vitest';
import { command } from '../../src/engine/command.ts';
import type { JobKind } from '../../src/engine/jobs/kind.ts';
import { startJob } from '../../src/engine/jobs/start.ts';
import { PSEUDO_LANGUAGE } from '../../src/protocol/catalogue.ts';
import { withCommands } from '../support/features.ts';
import { createWorld } from '../support/world.ts';

const UNKNOWN = { kind: 'text', text: '/zzzzzzzz' } as const;

test('each user is answered in their own language, and a refusal has the same code in both', async () => {
  const world = await createWorld();
  const english = await world.chat('Ana').input(UNKNOWN);
  const pseudo = await world.chat('Ben', { language: PSEUDO_LANGUAGE }).input(UNKNOWN);
  expect(english).toMatchObject({ language: 'en', code: 'unknown-command', labels: ['Study', 'Decks', 'Help'] });
  expect(pseudo).toMatchObject({
    language: PSEUDO_LANGUAGE,
    code: 'unknown-command',
    labels: ['Šťúďý', 'Ďéçķš', 'Ĥéĺṗ'],
  });
  expect(pseudo.buttons.map(({ command }) => command)).toEqual(['study', 'decks', 'help']);
});

test('a message without a language takes the last one that its user’s app gave, also after a restart', async () => {
  const world = await createWorld();
  const chat = world.chat();
  await chat.input(UNKNOWN, { language: 'en-US' });
  await chat.input(UNKNOWN, { language: PSEUDO_LANGUAGE });
  await world.restart();
  expect((await chat.input(UNKNOWN)).labels).toContain('Ĥéĺṗ');
  expect((await chat.input(UNKNOWN, { language: 'tlh' })).labels).toContain('Help');
});

test('a job is given its reader’s language', async () => {
  const kind: JobKind<null, string> = {
    name: 'echo-language',
    run: async (_, { language }) => language,
    finish: (_, { result }) => ({ text: result }),
  };
  const work = command({ name: 'work', help: '', examples: [], run: (ctx) => startJob(ctx, kind, null) });
  const world = await createWorld({ features: [...withCommands(work), { jobKinds: [kind] }] });
  expect((await world.chat('Ben', { language: PSEUDO_LANGUAGE }).send('work')).text).toBe(PSEUDO_LANGUAGE);
});
