// A real llama.cpp server with SmolLM2-135M. The model is far too small to write good cards, so these tests show that
// the two understand each other and that its inventions are stopped, and say nothing of a large model's cards.
import { type ChildProcess, spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { NOTES_CARD } from '../../src/drafting/model/requests.ts';
import { createModel, type ModelClient } from '../../src/models/client.ts';
import type { ModelAnswer, ModelRequest } from '../../src/models/model.ts';
import { objectsIn } from '../../src/models/output.ts';
import { DEFAULT_ALLOWANCE, type ModelSettings } from '../../src/models/settings.ts';
import { notesIn, notesOn } from '../features/make/notes.ts';
import { scribble } from '../features/make/writer.ts';
import { run, until } from '../support/program.ts';
import { freePort, scratchFolder } from '../support/scratch.ts';
import { createWorld } from '../support/world.ts';

const KEY = 'key-of-the-operator';
/** This model can ramble on inside a string. */
const MAX_TOKENS = 200;
const NOTES = notesOn(['magma', 'pumice', 'lahar']);

let server: ChildProcess;
let url: string;

beforeAll(async () => {
  const { LLAMA_SERVER: program, LLAMA_MODEL: file } = process.env;
  if (!program || !file) throw new Error('Run these tests with npm run test:model.');
  const port = await freePort();
  url = `http://127.0.0.1:${port}/v1`;
  const options = {
    model: file,
    host: '127.0.0.1',
    port,
    'api-key': KEY,
    'ctx-size': 4096,
    parallel: 1,
    threads: 1,
    temp: 0,
  };
  const args = Object.entries(options).flatMap(([name, value]) => [`--${name}`, String(value)]);
  server = spawn(program, args, { stdio: 'ignore' });
  await until(async () => server.exitCode !== null || (await fetch(`${url}/health`).catch(() => undefined))?.ok);
  expect(server.exitCode, 'the exit status of llama-server').toBeNull();
});

afterAll(() => void server?.kill('SIGKILL'));

const ignore = (): void => undefined;

/** The real client, with a lower limit on tokens and a record of what it was asked and answered. */
function client(settings: Partial<ModelSettings> = {}): ModelClient & { calls: [ModelRequest, ModelAnswer][] } {
  const usual = {
    api: 'openai',
    name: 'smol',
    url,
    key: KEY,
    timeoutMs: 240_000,
    allowance: DEFAULT_ALLOWANCE,
  } as const;
  const model = createModel({ ...usual, ...settings }, { debug: ignore, info: ignore, warn: ignore, error: ignore });
  const calls: [ModelRequest, ModelAnswer][] = [];
  const ask: ModelClient['ask'] = async (request, signal) => {
    const answer = await model.ask({ ...request, maxTokens: Math.min(request.maxTokens, MAX_TOKENS) }, signal);
    calls.push([request, answer]);
    return answer;
  };
  return { ...model, ask, calls };
}

test('a student agrees, the model answers in the schema, and only what the notes say is imported', async () => {
  const model = client();
  const world = await createWorld({ model });
  const chat = world.chat();
  await chat.upload('Volcanoes.md', NOTES, 'make 3');
  await chat.press('Use the model');
  await chat.press('Import');

  const [[, answer]] = model.calls as [[ModelRequest, ModelAnswer]];
  console.info(`The model wrote: ${answer.text.replace(/\s+/g, ' ')}`);
  expect(objectsIn(answer.text, NOTES_CARD).length, answer.text).toBeGreaterThan(0);
  expect(await world.rows('modelUsage')).toMatchObject([{ tokens: answer.tokens }]);
  const notes = await notesIn(world, 'Volcanoes');
  expect(notes).toHaveLength(3);
  // This model has been seen to answer the question on magma with pumice.
  for (const { front, back } of notes) if (front.includes('below the ground')) expect(front + back).toMatch(/magma/i);
  const plain = NOTES.replaceAll('**', '');
  for (const { back, passage } of notes) {
    for (const line of passage!.split('\n')) expect(plain).toContain(line);
    for (const word of back.toLowerCase().match(/[a-z]{4,}/g) ?? [])
      expect(passage!.toLowerCase()).toContain(word.slice(0, 4));
  }
});

test('an answer at the limit is known to be cut off', async () => {
  const request = { instructions: 'Write a long story.', text: 'Tell me about a volcano.', maxTokens: 4 };
  expect(await client().ask(request)).toMatchObject({ ending: 'cut-off', text: expect.stringMatching(/\w/) });
});

test('a wrong key and a picture are each known for what they are', async () => {
  const request = { instructions: 'Answer.', text: 'Hello', maxTokens: 4 };
  await expect(client({ key: 'wrong' }).ask(request)).rejects.toMatchObject({ reason: 'key' });
  const picture = { bytes: await scribble(), mediaType: 'image/jpeg' };
  await expect(client().ask({ ...request, picture })).rejects.toMatchObject({ reason: 'no-pictures' });
});

test('the built command’s doctor finds the model, and make gives cards in the time that it is allowed', async () => {
  const folder = scratchFolder();
  const settings = { MODEL_NAME: 'smol', MODEL_URL: url, MODEL_KEY: KEY };
  const { findings } = (await run(folder, ['doctor', '--json'], { settings })).lines()[0];
  expect(findings).toContainEqual(expect.objectContaining({ check: 'Model', status: 'ok' }));

  writeFileSync(`${folder}/Volcanoes.md`, NOTES);
  const args = ['make', 'Volcanoes.md', '--count', '2', '--json'];
  const made = await run(folder, args, { settings: { ...settings, MODEL_SECONDS: 20 } });
  expect([made.status, made.lines()[0].cards.length]).toEqual([0, 2]);
});
