import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { Logger } from '../../src/protocol/api.ts';
import { describeFault } from '../../src/protocol/fault.ts';
import { StartError, type Webhook, type WebhookResponse } from '../common/bot.ts';
import type { Metrics } from './metrics.ts';

/** Both platforms send files as links, so a real event is a few kilobytes. */
export const MAX_BODY_BYTES = 1024 * 1024;

const REQUEST_MS = 15_000;
const TIMEOUT_CHECK_MS = 5000;
/** Longer than a proxy's usual 60 seconds, so that the proxy is the one to close an idle connection. */
const KEEP_ALIVE_MS = 65_000;

/** Each part of the deployment, with what is wrong with it, or nothing if it works. */
export type Health = Record<string, string | undefined>;

export interface HttpOptions {
  port: number;
  address?: string;
  log: Logger;
  metrics: Metrics;
  health: () => Promise<Health>;
  webhooks: () => Webhook[];
}

export interface HttpServer {
  /** Takes no more requests, and resolves when those in flight have been answered. */
  close(): Promise<void>;
}

export async function startHttp(options: HttpOptions): Promise<HttpServer> {
  const timeouts = {
    requestTimeout: REQUEST_MS,
    connectionsCheckingInterval: TIMEOUT_CHECK_MS,
    keepAliveTimeout: KEEP_ALIVE_MS,
  };
  const inFlight = new Set<Promise<unknown>>();
  const server = createServer(timeouts, (request, response) => {
    const answered = new Promise((resolve) => response.once('close', resolve));
    inFlight.add(answered);
    void answered.then(() => inFlight.delete(answered));
    route(options, request, response).catch((error: unknown) => {
      options.log.error({ fault: describeFault(error) }, 'An HTTP request failed');
      answer(response, { status: 500 });
    });
  });
  await listen(server, options);
  return {
    async close() {
      server.close();
      // A closed server no longer times out a client that stalls.
      const cutOff = setTimeout(() => server.closeAllConnections(), REQUEST_MS);
      await Promise.all(inFlight);
      clearTimeout(cutOff);
      server.closeAllConnections();
    },
  };
}

async function listen(server: Server, { port, address }: HttpOptions): Promise<void> {
  try {
    await once(server.listen(port, address), 'listening');
  } catch (error) {
    const fixes: Record<string, string> = {
      EADDRINUSE: `PORT ${port} is in use. Stop the program that holds it, or choose another.`,
      EACCES: `PORT ${port} needs privileges. Choose one above 1023.`,
      EADDRNOTAVAIL: 'LISTEN_ADDRESS is not an address of this machine. Use 127.0.0.1, or leave it out.',
    };
    const fix = fixes[(error as NodeJS.ErrnoException).code ?? ''];
    throw fix ? new StartError(fix) : error;
  }
}

async function route(options: HttpOptions, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const path = request.url?.split('?')[0];
  const reading = request.method === 'GET' || request.method === 'HEAD';
  if (reading && path === '/healthz') {
    const health = await options.health();
    const parts = working(health);
    const ok = Object.values(parts).every(Boolean);
    return answer(response, { status: ok ? 200 : 503, json: { ok, ...parts, problems: ok ? undefined : health } });
  }
  if (reading && path === '/metrics') {
    const text = await options.metrics.read(working(await options.health()));
    response.writeHead(200, { 'content-type': options.metrics.contentType }).end(text);
    return;
  }
  const webhook = options.webhooks().find((candidate) => candidate.path === path);
  if (!webhook) return refuse(response, 404);
  if (request.method !== 'POST') return refuse(response.setHeader('allow', 'POST'), 405);
  const body = await readBody(request);
  if (!body) return refuse(response, 413);
  answer(response, await webhook.receive(request.headers, body));
}

function working(health: Health): Record<string, boolean> {
  return Object.fromEntries(Object.entries(health).map(([part, problem]) => [part, problem === undefined]));
}

/** Nothing if the body is too large or breaks off. What is past the cap is never kept. */
function readBody(request: IncomingMessage): Promise<Buffer | undefined> {
  return new Promise((resolve) => {
    if (Number(request.headers['content-length']) > MAX_BODY_BYTES) return resolve(undefined);
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > MAX_BODY_BYTES) resolve(undefined);
      else chunks.push(chunk);
    });
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', () => resolve(undefined));
  });
}

/** Closes the connection, since Node would otherwise read the rest of the body in order to reuse it. */
function refuse(response: ServerResponse, status: number): void {
  response.writeHead(status, { connection: 'close' }).end();
}

function answer(response: ServerResponse, { status, json }: WebhookResponse): void {
  response.statusCode = status;
  if (json !== undefined) response.setHeader('content-type', 'application/json');
  response.end(JSON.stringify(json));
}
