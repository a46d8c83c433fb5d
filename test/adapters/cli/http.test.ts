import { once } from 'node:events';
import { connect } from 'node:net';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import type { Webhook } from '../../../adapters/common/bot.ts';
import { createMetrics } from '../../../adapters/http/metrics.ts';
import { type Health, MAX_BODY_BYTES, startHttp } from '../../../adapters/http/server.ts';
import { freePort } from '../../support/scratch.ts';

async function serve(receive: Webhook['receive'] = async (_headers, body) => ({ status: 200, json: body.length })) {
  const port = await freePort();
  const log = { debug: vi.fn(), info: vi.fn(), warn: vi.fn(), error: vi.fn() };
  const webhook = { path: '/hook', receive: vi.fn(receive) };
  const parts: Health = { database: undefined, telegram: undefined };
  const options = { port, address: '127.0.0.1', log, metrics: createMetrics(), health: async () => parts };
  const start = () => startHttp({ ...options, webhooks: () => [webhook] });
  const server = await start();
  onTestFinished(() => server.close());
  const url = `http://127.0.0.1:${port}`;
  const post = (body: string) => fetch(`${url}/hook`, { method: 'POST', body });
  return { ...options, server, start, url, post, webhook, parts };
}

/** Sends the start of a request that never ends, and gives the first line of the answer. */
async function answerToUnfinished(port: number, start: string): Promise<string | undefined> {
  const socket = connect(port, '127.0.0.1');
  socket.write(`POST /hook HTTP/1.1\r\nHost: deckhand\r\n${start}`);
  const [data] = await once(socket, 'data');
  socket.destroy();
  return String(data).split('\r\n')[0];
}

describe('the HTTP server', () => {
  it('is healthy only while every part works, and names the one that does not', async () => {
    const { url, parts } = await serve();
    const well = await fetch(`${url}/healthz`);
    expect([well.status, await well.json()]).toEqual([200, { ok: true, database: true, telegram: true }]);
    parts.telegram = 'Out of reach.';
    const response = await fetch(`${url}/healthz`);
    expect([response.status, await response.json()]).toEqual([
      503,
      { ok: false, database: true, telegram: false, problems: { telegram: 'Out of reach.' } },
    ]);
    expect(await (await fetch(`${url}/metrics`)).text()).toContain('deckhand_up{part="telegram"} 0');
  });

  it('hands a webhook its body, and knows no other route or method', async () => {
    const { url, post } = await serve();
    expect(await (await post('x'.repeat(MAX_BODY_BYTES))).json()).toBe(MAX_BODY_BYTES);
    expect((await fetch(`${url}/hook`)).status).toBe(405);
    expect((await fetch(`${url}/other`, { method: 'POST' })).status).toBe(404);
  });

  it('refuses an oversized request before its end has arrived, whether or not it says its length', async () => {
    const { port, webhook } = await serve();
    const size = MAX_BODY_BYTES + 1;
    const chunked = `Transfer-Encoding: chunked\r\n\r\n${size.toString(16)}\r\n${'x'.repeat(size)}`;
    expect(await answerToUnfinished(port, `Content-Length: ${size}\r\n\r\n`)).toContain('413');
    expect(await answerToUnfinished(port, chunked)).toContain('413');
    expect(webhook.receive).not.toHaveBeenCalled();
  });

  it('answers 500 when a webhook throws, and logs none of its words', async () => {
    const { post, log } = await serve(() => Promise.reject(new Error('private words')));
    expect((await post('{}')).status).toBe(500);
    expect(log.error).toHaveBeenCalledOnce();
    expect(JSON.stringify(log.error.mock.calls)).not.toContain('private words');
  });

  it('answers the request in flight before it closes', async () => {
    let finish = () => {};
    const { post, server, webhook } = await serve(() => new Promise((done) => (finish = () => done({ status: 204 }))));
    const response = post('{}');
    await vi.waitUntil(() => webhook.receive.mock.calls.length > 0, { timeout: 30_000 });
    const closed = server.close();
    finish();
    await closed;
    expect((await response).status).toBe(204);
    await expect(post('{}')).rejects.toThrow();
  });

  it('names a port that is in use', async () => {
    const { start, port } = await serve();
    await expect(start()).rejects.toThrow(`PORT ${port} is in use`);
  });
});
