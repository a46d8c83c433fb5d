import { describe, expect, test, vi } from 'vitest';
import type { ModelRequest } from '../../src/models/model.ts';
import { DEFAULT_ALLOWANCE, MODEL_APIS, recipientOf } from '../../src/models/settings.ts';
import { MODEL_KEY, startModelStandIn } from '../stand-ins/model/index.ts';
import { eventually } from '../support/eventually.ts';

const schema = { type: 'object', properties: { word: { type: 'string' } }, required: ['word'] };
const REQUEST: ModelRequest = { instructions: 'Be brief.', text: 'My private notes', schema, maxTokens: 50 };
const PICTURE = { bytes: Buffer.from('a picture'), mediaType: 'image/jpeg' };

describe.each(MODEL_APIS)('a model on %s', (api) => {
  test('gets the instructions apart from the text, with the schema and the limit, and its tokens are counted', async () => {
    const server = await startModelStandIn(api, () => ({
      text: '<think>Hm, {"word":"no"}</think> Yes',
      usage: [11, 4],
    }));
    const answer = await server.client().ask({ ...REQUEST, picture: PICTURE });
    expect(answer).toEqual({ text: 'Yes', ending: 'whole', tokens: 15 });
    expect(server.heard).toMatchObject([{ ...REQUEST, picture: PICTURE.bytes.toString('base64') }]);
  });

  test.each([
    ['rate', 'busy', 3, 'warn'],
    ['server', 'down', 3, 'warn'],
    ['name', 'rejected', 1, 'error'],
    ['key', 'key', 1, 'error'],
  ] as const)(
    'whose error is "%s" is %s after %i calls, and the log holds no secret',
    async (error, reason, calls, level) => {
      const server = await startModelStandIn(api, () => ({ error }));
      await expect(server.client().ask(REQUEST)).rejects.toMatchObject({ reason });
      expect(server.heard).toHaveLength(calls);
      expect(server.logged.at(-1)).toMatchObject({ level, fields: { reason } });
      expect(JSON.stringify(server.logged)).not.toMatch(new RegExp(`${MODEL_KEY}|private notes`));
    },
  );

  test('is asked again after a passing fault, unless it wants a long wait', async () => {
    const server = await startModelStandIn(api, () => (server.heard.length === 1 ? { error: 'server' } : 'Yes'));
    expect((await server.client().ask(REQUEST)).text).toBe('Yes');
    server.script = () => ({ error: 'rate', headers: { 'retry-after': '3600' } });
    await expect(server.client().ask(REQUEST)).rejects.toMatchObject({ reason: 'busy' });
    expect(server.heard).toHaveLength(3);
  });

  test('that refuses a schema is asked in words from then on', async () => {
    const server = await startModelStandIn(api, (heard) => (heard.schema ? { error: 'schema' } : 'Yes'));
    const client = server.client();
    expect([(await client.ask(REQUEST)).text, (await client.ask(REQUEST)).text]).toEqual(['Yes', 'Yes']);
    expect(server.heard.map((heard) => heard.schema !== undefined)).toEqual([true, false, false]);
  });

  test('that fails on a picture is not sent it again', async () => {
    const server = await startModelStandIn(api, () => ({ error: 'server' }));
    await expect(server.client().ask({ ...REQUEST, picture: PICTURE })).rejects.toMatchObject({
      reason: 'no-pictures',
    });
    expect(server.heard).toHaveLength(1);
  });

  test('is hung up on when the caller gives up', async () => {
    const aborter = new AbortController();
    const server = await startModelStandIn(api, () => (aborter.abort(new RangeError()), { hangs: true }));
    await expect(server.client().ask(REQUEST, aborter.signal)).rejects.toThrow(RangeError);
    await eventually(() => expect(server.abandoned).toBe(1));
  });

  test('that sends a web page, or points elsewhere, is down', async () => {
    const elsewhere = await startModelStandIn(api, () => 'Yes');
    const server = await startModelStandIn(api, () => ({ status: 200, body: '<html>Welcome</html>' }));
    await expect(server.client().ask(REQUEST)).rejects.toMatchObject({ reason: 'down' });
    server.script = () => ({ status: 307, body: '', headers: { location: elsewhere.url } });
    await expect(server.client().ask(REQUEST)).rejects.toMatchObject({ reason: 'down' });
    expect(elsewhere.heard).toEqual([]);
  });
});

test('a server that wants the newer name for the limit gets it', async () => {
  const refusal = { status: 400, body: '{"error":{"message":"Use max_completion_tokens."}}' };
  const server = await startModelStandIn('openai', ({ body }) => (body.max_tokens ? refusal : 'Yes'));
  expect((await server.client().ask(REQUEST)).text).toBe('Yes');
  expect(server.heard[1]).toMatchObject({ schema, body: { max_completion_tokens: 50 } });
});

test('the library’s warnings go to the log, and not to the console', async () => {
  const warn = vi.spyOn(console, 'warn');
  const server = await startModelStandIn('anthropic', () => 'Yes');
  await server.client({ name: 'claude-3-haiku-20240307' }).ask({ ...REQUEST, maxTokens: 100_000 });
  expect(server.logged).toMatchObject([{ level: 'warn', fields: { feature: 'maxOutputTokens' } }]);
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
});

test.each([
  ['anthropic', undefined, 'Anthropic'],
  ['google', undefined, 'Google'],
  ['anthropic', 'https://proxy.example.org/secret/v1', 'proxy.example.org'],
  ['openai', 'http://127.0.0.1:8080/v1', '127.0.0.1:8080'],
] as const)('users are told that %s at %s is %s', (api, url, host) => {
  expect(recipientOf({ api, url, name: 'm', timeoutMs: 1, allowance: DEFAULT_ALLOWANCE })).toEqual({
    host,
    model: 'm',
  });
});
