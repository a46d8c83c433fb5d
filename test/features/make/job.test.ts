import { describe, expect, it } from 'vitest';
import { LEASE_MS } from '../../../src/engine/jobs/lease.ts';
import { Gate, startProcess, watchedWorkers } from '../../support/jobs.ts';
import { createWorld } from '../../support/world.ts';
import { LECTURE, notesIn, termsIn } from './notes.ts';

/** Starts a job that waits at a gate. The user's other messages go to the same process. */
async function slowDrafting(platform: 'telegram' | 'terminal' = 'telegram') {
  const world = await createWorld();
  let tasks = 0;
  const workers = watchedWorkers((): unknown => tasks++ === 0 && gate.pass());
  const chat = startProcess(world, { workers }).chat('student', { platform });
  // Made after the process, so that it opens before the process is closed.
  const gate = new Gate();
  const reply = chat.upload('Volcanoes.md', LECTURE, '/make 7');
  await gate.reached;
  const finish = () => (gate.open(), reply);
  return { world, chat, finish };
}

describe('drafts that arrive late', () => {
  it('open at once over a list', async () => {
    const { chat, finish } = await slowDrafting();
    await chat.send('/tags');
    expect((await finish()).view).toBe('import');
  });

  it('leave a session and its buttons as they are, until they are opened', async () => {
    const { chat, finish } = await slowDrafting();
    const card = await chat.send('/study 1');
    const ready = await finish();
    expect(ready).toMatchObject({ ok: true, view: 'study' });
    expect((await chat.press('Show answer', card)).card?.back).toBeDefined();
    const opened = await chat.press('Open', ready);
    expect([opened.view, termsIn(opened.text)[0]]).toEqual(['import', 'magma']);
  });

  it('leave another preview to be imported first', async () => {
    const { world, chat, finish } = await slowDrafting();
    await chat.upload('Spanish.txt', 'hola\thello\ngato\t\nperro\tdog\n');
    await finish();
    await chat.send('/confirm', '/drafts', '/confirm');
    expect([(await notesIn(world, 'Spanish')).length, (await notesIn(world, 'Volcanoes')).length]).toEqual([2, 7]);
  });

  it('leave a question open', async () => {
    const { world, chat, finish } = await slowDrafting();
    await chat.send('/create Rocks', '/add');
    await chat.send('Hardest mineral?');
    await finish();
    await chat.send('Diamond');
    expect(await notesIn(world, 'Rocks')).toMatchObject([{ front: 'Hardest mineral?', back: 'Diamond' }]);
  });
});

it('can be cancelled', async () => {
  const { world, chat, finish } = await slowDrafting();
  await chat.send('/cancel');
  expect(await finish()).toMatchObject({ ok: false, view: 'decks' });
  expect([await world.rows('drafts'), await world.rows('jobParts')]).toEqual([[], []]);
});

it('is taken over after a crash, and any process can import its preview', async () => {
  const { world } = await slowDrafting('terminal');
  world.advance(LEASE_MS);
  const chat = world.chat();
  expect((await chat.send('resume')).view).toBe('import');
  await chat.send('drop 1');
  await startProcess(world, {}).chat('student', { platform: 'terminal' }).send('confirm');
  expect(await notesIn(world, 'Volcanoes')).toHaveLength(6);
});
