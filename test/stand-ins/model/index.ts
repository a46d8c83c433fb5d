import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished } from 'vitest';
import { createModel, type ModelClient } from '../../../src/models/client.ts';
import { DEFAULT_ALLOWANCE, type ModelApi, type ModelSettings } from '../../../src/models/settings.ts';
import type { Logger } from '../../../src/protocol/api.ts';
import { type Completion, type ErrorName, type Heard, WIRES } from './wire.ts';

export type { Heard };

export const MODEL_KEY = 'key-of-the-operator';
export const MODEL_NAME = 'stand-in';

/** What the stand-in does with a request. A string is the text of a whole answer. */
export type Behaviour =
  | string
  | Partial<Completion>
  | { error: ErrorName; headers?: Record<string, string> }
  | { status: number; body: string; headers?: Record<string, string> }
  | { hangs: true };

export interface ModelStandIn {
  url: string;
  /** The requests so far, oldest first. */
  heard: Heard[];
  script: (heard: Heard) => Behaviour | Promise<Behaviour>;
  /** How many requests the bot has given up on. */
  abandoned: number;
  /** What its clients have logged. */
  logged: { level: keyof Logger; fields: object; message: string }[];
  /** The real client, pointed here. It retries without waiting. */
  client(settings?: Partial<ModelSettings>): ModelClient;
  /** The operator's settings for it. */
  environment: Record<string, string>;
}

/** A provider's API on loopback. Call it inside a test, which then fails if a request had tools or a wrong path. */
export async function startModelStandIn(api: ModelApi, script: ModelStandIn['script']): Promise<ModelStandIn> {
  const wire = WIRES[api];
  const violations: string[] = [];
  const server = createServer(async (request, response) => {
    const send = (status: number, body: object | string, headers = {}): void =>
      void response
        .writeHead(status, { 'content-type': 'application/json', ...headers })
        .end(typeof body === 'string' ? body : JSON.stringify(body));
    const body: any = await json(request);
    if (request.url !== wire.path(MODEL_NAME)) violations.push(`the path ${request.url}`);
    if (body.tools) violations.push('tools');
    const heard = { ...wire.hear(body, request.headers), body };
    standIn.heard.push(heard);
    response.on('close', () => (standIn.abandoned += Number(!response.writableEnded)));

    const scripted = heard.key === MODEL_KEY ? await standIn.script(heard) : { error: 'key' as const };
    const behaviour: Exclude<Behaviour, string> = typeof scripted === 'string' ? { text: scripted } : scripted;
    if ('error' in behaviour) send(...wire.fail(behaviour.error, `${heard.key} ${heard.text}`), behaviour.headers);
    else if ('status' in behaviour) send(behaviour.status, behaviour.body, behaviour.headers);
    else if (!('hangs' in behaviour))
      send(200, wire.complete({ text: '', ending: 'whole', usage: [70, 30], ...behaviour }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close().closeAllConnections();
    expect(violations, 'requests that must not be made').toEqual([]);
  });

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`;
  const at = (level: keyof Logger) => (fields: object, message: string) =>
    void standIn.logged.push({ level, fields, message });
  const log = { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
  const usual = { api, url, name: MODEL_NAME, key: MODEL_KEY, timeoutMs: 60_000, allowance: DEFAULT_ALLOWANCE };
  const standIn: ModelStandIn = {
    url,
    heard: [],
    script,
    abandoned: 0,
    logged: [],
    client: (settings) => createModel({ ...usual, ...settings }, log, [0, 0]),
    environment: { MODEL_API: api, MODEL_URL: url, MODEL_NAME, MODEL_KEY },
  };
  return standIn;
}
