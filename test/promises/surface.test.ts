import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REGISTRY } from '../../src/app.ts';
import { createRig } from '../faults/rig.ts';
import { chat, run } from '../support/program.ts';
import { scratchFolder } from '../support/scratch.ts';
import { createWorld } from '../support/world.ts';
import { RELEASES } from './releases.ts';
import { declaredSurface } from './surface.ts';

test.each(RELEASES)('no command, alias, option, flag or setting of $version has gone', ({ folder }) => {
  const now = new Set(declaredSurface());
  const released = readFileSync(join(folder, 'surface.txt'), 'utf8').trim().split('\n');
  expect(released.length).toBeGreaterThan(300);
  expect(released.filter((name) => !now.has(name))).toEqual([]);
});

const releasedWords = new Set(readFileSync(join(RELEASES[0]!.folder, 'surface.txt'), 'utf8').match(/(?<=^word )\S+/gm));
const laterWords = [...REGISTRY.byWord.keys()].filter((word) => !releasedWords.has(word));

test.each(laterWords)(
  '“%s”, which the first release took for text, still opens a deck and answers a card',
  async (word) => {
    const chat = (await createWorld()).chat();
    await chat.send(`create ${word} 3`, `add q/Which? a/None`, 'decks');
    expect((await chat.send(`${word} 3`)).view).toBe('cards');
    await chat.send('decks', 'test 2');
    expect((await chat.send(word)).verdict).toBe('wrong');
  },
);

const text = expect.any(String);

test('chat --json has its fields', async () => {
  const [, flipped, , marked, , exported] = await chat(scratchFolder(), [
    'study 1',
    'flip',
    'yes',
    'Mercury',
    'stop',
    'export 1',
  ]);
  expect(flipped).toMatchObject({ ok: true, view: 'study', text, files: [], card: { front: text, back: text } });
  expect(flipped.buttons[0]).toEqual({ label: text, command: text });
  expect(marked.verdict).toBe('right');
  expect(exported.files).toEqual([{ name: text, path: text }]);
});

test('check --json has its fields', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'notes.txt'), ' t/x\na\t1\nb\t\nc\t3\n');
  const [report] = (await run(folder, ['check', 'notes.txt', '--json'])).lines();
  expect(report.format).toEqual(text);
  expect(report.cards[0]).toEqual({
    deck: 'notes',
    front: 'a',
    back: '1',
    hint: '',
    options: [],
    answers: [],
    remark: '',
    tags: ['x'],
  });
  expect(report.problems[0]).toEqual({ line: 3, message: text });
});

test('the routes and metrics are where they were', async () => {
  const rig = await createRig();
  const bot = await rig.start({ PUBLIC_URL: 'https://127.0.0.1' });
  expect((await bot.get('/healthz')).status).toBe(200);
  const metrics = await (await bot.get('/metrics')).text();
  for (const name of ['deckhand_commands_total', 'deckhand_command_seconds', 'deckhand_up'])
    expect(metrics).toContain(name);
  for (const path of ['/discord', '/telegram']) {
    expect((await fetch(bot.address + path, { method: 'POST', body: '{}' })).status, path).toBe(401);
  }
});
