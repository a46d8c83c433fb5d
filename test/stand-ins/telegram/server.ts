import type { IncomingMessage, ServerResponse } from 'node:http';
import type { StandIn } from '../driver.ts';
import { METHODS } from './methods.ts';
import { readRequest, type Request } from './request.ts';
import { demand, type FloodLimiter, Refusal, Violation } from './rules.ts';
import { specProblem } from './spec.ts';
import { Updates } from './updates.ts';
import { BOT, World } from './world.ts';

export const TOKEN = `${BOT.id}:stand-in-token_for_Deckhand_tests_00`;

/** Makes calls fail. */
export interface Fault {
  method: string;
  /** Only calls to this chat. */
  chat?: string;
  /** Once, unless told. */
  times?: number;
  /** An HTTP status, or a dropped connection. 502 comes as a proxy's page, not as JSON. */
  status: number | 'drop';
  description?: string;
  retryAfter?: number;
}

/** The Bot API over HTTP. */
export class BotApi {
  readonly world = new World();
  readonly updates = new Updates();
  readonly calls: StandIn['calls'] = [];
  readonly violations: string[] = [];
  readonly faults: Fault[] = [];
  flood: FloodLimiter | undefined;
  revoked = false;

  async serve(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const [, isFile, token, path = ''] = /^(\/file)?\/bot([^/]*)\/(.+)$/.exec(incoming.url ?? '') ?? [];
    const gone = new AbortController();
    if (path === 'getUpdates') response.once('close', () => response.writableEnded || gone.abort());
    try {
      const request = await readRequest(incoming);
      if (!/^\d+:[\w-]+$/.test(token ?? '')) throw new Refusal(404, 'Not Found');
      if (token !== TOKEN || this.revoked) throw new Refusal(401, 'Unauthorized');
      if (isFile) return await this.#download(path, response);

      const chat = request.params.chat_id?.toString();
      if (path !== 'getUpdates') this.calls.push({ method: path, at: Date.now(), chat });
      const fault = this.#takeFault(path, chat);
      if (fault) return fail(response, fault);
      respond(response, 200, { ok: true, result: await this.#call(path, request, gone.signal) });
    } catch (error) {
      if (incoming.readableAborted) return;
      const refusal = error instanceof Refusal ? error : new Violation(400, `Bad Request: ${error}`);
      if (refusal instanceof Violation) this.violations.push(`${path}: ${refusal.message}`);
      const { code, message: description, parameters } = refusal;
      respond(response, code, { ok: false, error_code: code, description, parameters });
    }
  }

  #call(method: string, request: Request, gone: AbortSignal): unknown {
    const { params } = request;
    const problem = specProblem(method, params);
    demand(!problem, problem ?? '');
    if (method === 'getUpdates') return this.updates.getUpdates(params, gone);
    if (method === 'setWebhook') return this.updates.setWebhook(params);
    if (method === 'getWebhookInfo') return this.updates.getWebhookInfo();
    if (method === 'deleteWebhook') return this.updates.deleteWebhook();
    if (/^(send(?!ChatAction)|edit)/.test(method)) this.flood?.pass(Number(params.chat_id));
    const run = METHODS[method];
    demand(run, 'the stand-in has no such method');
    return run(this.world, request);
  }

  #takeFault(method: string, chat?: string): Fault | undefined {
    const fault = this.faults.find((f) => f.method === method && (f.chat ?? chat) === chat && f.times !== 0);
    if (fault) fault.times = (fault.times ?? 1) - 1;
    return fault;
  }

  async #download(path: string, response: ServerResponse): Promise<void> {
    const upload = this.world.uploads.get(path.replace('documents/', ''));
    if (!upload) throw new Refusal(404, 'Not Found');
    if (!upload.stalls && !upload.hold) return void response.end(upload.bytes);
    response.write(upload.bytes.subarray(0, 1));
    if (!upload.hold) return;
    let sent = 1;
    const trickle = setInterval(() => response.write(upload.bytes.subarray(sent, ++sent)), 1000);
    response.once('close', () => clearInterval(trickle));
    await upload.hold();
    clearInterval(trickle);
    response.end(upload.bytes.subarray(sent));
  }
}

function fail(response: ServerResponse, { status, description = 'Injected fault', retryAfter }: Fault): void {
  if (status === 'drop') response.destroy();
  else if (status === 502) response.writeHead(502).end('<html>Bad Gateway</html>');
  else {
    const parameters = retryAfter ? { retry_after: retryAfter } : undefined;
    respond(response, status, { ok: false, error_code: status, description, parameters });
  }
}

function respond(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}
