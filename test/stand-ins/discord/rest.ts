import type { IncomingMessage, ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { StandIn } from '../driver.ts';
import type { Route } from './routes.ts';
import { Refusal, type Upload } from './rules.ts';
import { checkAgainstSpec } from './spec.ts';
import type { World } from './world.ts';

export interface Fault {
  /** A route's name, as in `calls`; or `download`. */
  method: string;
  status: number;
  code?: number;
  /** With 50035: the tree of fields that were refused. */
  errors?: object;
  retryAfterSeconds?: number;
  /** The call takes effect, and only its answer is lost. */
  afterEffect?: boolean;
  delayMs?: number;
  times?: number;
}

/** Discord's HTTP side: the REST API and the file host. */
export class Rest {
  readonly calls: StandIn['calls'] = [];
  readonly violations: string[] = [];
  readonly faults: Fault[] = [];
  /** Requests that have begun and have not been answered. */
  busy = 0;
  token: string;
  readonly #world: World;
  readonly #routes: (Route & { pattern: RegExp })[];

  constructor(world: World, routes: Route[], token: string) {
    this.#world = world;
    this.token = token;
    this.#routes = routes.map((route) => ({
      ...route,
      pattern: new RegExp(`^/api/v10${route.template.replace(/\{\w+\}/g, '([^/]+)')}$`),
    }));
  }

  async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = new URL(request.url!, 'http://stand-in');
    const path = decodeURIComponent(url.pathname);
    if (/^\/(ephemeral-)?attachments\//.test(path)) {
      const bytes = this.#world.uploads.get(path);
      response.writeHead(this.#takeFault('download')?.status ?? (bytes ? 200 : 404)).end(bytes);
      return;
    }
    const route = this.#routes.find(({ method, pattern }) => method === request.method && pattern.test(path));
    const fault = route && this.#takeFault(route.name);
    const reply = (status: number, json: unknown): void => {
      const wait = fault?.retryAfterSeconds ? { 'retry-after': String(fault.retryAfterSeconds) } : {};
      if (json === undefined) response.writeHead(204).end();
      else response.writeHead(status, { 'content-type': 'application/json', ...wait }).end(JSON.stringify(json));
    };
    try {
      if (!route) throw new Refusal(404, 0, `no such route: ${request.method} ${path}`, true);
      const params = route.pattern.exec(path)!.slice(1);
      const receivedAt = Date.now();
      const byToken = /^\/(interactions|webhooks)\//.test(route.template);
      const chat = byToken ? this.#world.interactions.get(params[1]!)?.channel : this.#world.channels.get(params[0]!);
      this.calls.push({ method: route.name, at: receivedAt, chat: chat?.id });
      const { body, files } = await this.#read(request);
      if (!byToken && request.headers.authorization !== `Bot ${this.token}`) throw new Refusal(401, 0, 'Unauthorized');
      checkAgainstSpec(route.method, route.template, url.searchParams, body);
      const handle = (): unknown => route.handle({ params, query: url.searchParams, body, files, receivedAt });
      if (!fault) return reply(200, handle());
      if (fault.afterEffect) handle();
      await sleep(fault.delayMs ?? 0);
      reply(fault.status, {
        code: fault.code ?? 0,
        message: 'Injected',
        errors: fault.errors,
        retry_after: fault.retryAfterSeconds,
      });
    } catch (error) {
      // A bot that is killed leaves its request unfinished.
      if (request.readableAborted) return;
      const refusal = this.record(route?.name ?? 'request', error);
      reply(refusal.status, { code: refusal.code, message: refusal.message });
    }
  }

  record(method: string, error: unknown): Refusal {
    const refusal = error instanceof Refusal ? error : new Refusal(400, 50035, String(error), true);
    if (refusal.botsFault) this.violations.push(`${method}: ${refusal.message}`);
    return refusal;
  }

  #takeFault(method: string): Fault | undefined {
    const fault = this.faults.find((candidate) => candidate.method === method && candidate.times !== 0);
    if (fault) fault.times = (fault.times ?? 1) - 1;
    return fault;
  }

  async #read(request: IncomingMessage): Promise<{ body: any; files: Upload[] }> {
    this.busy++;
    try {
      const type = request.headers['content-type'] ?? '';
      const raw = await buffer(request);
      if (!type.startsWith('multipart/'))
        return { body: raw.length ? JSON.parse(raw.toString()) : undefined, files: [] };
      const form = await new Response(raw, { headers: { 'content-type': type } }).formData();
      const files: Upload[] = [];
      for (let file; (file = form.get(`files[${files.length}]`) as File | null);) {
        files.push({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
      }
      return { body: JSON.parse(form.get('payload_json') as string), files };
    } finally {
      this.busy--;
    }
  }
}
