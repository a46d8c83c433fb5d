import type { IncomingMessage } from 'node:http';
import type { File, Params } from './world.ts';

export interface Request {
  params: Params;
  /** By their `attach://` reference. */
  files: Map<string, File>;
}

/** In a multipart body every other field is JSON. */
const PLAIN_FIELDS = new Set(['caption', 'photo', 'audio', 'voice', 'document']);

export async function readRequest(incoming: IncomingMessage): Promise<Request> {
  const chunks: Buffer[] = [];
  for await (const chunk of incoming) chunks.push(chunk);
  const body = Buffer.concat(chunks);
  const boundary = /boundary=(.+)$/.exec(incoming.headers['content-type'] ?? '')?.[1];
  if (boundary) return readMultipart(body, boundary);
  return { params: body.length > 0 ? JSON.parse(body.toString()) : {}, files: new Map() };
}

/** Node's own reader refuses the unquoted file names that grammY writes. */
function readMultipart(body: Buffer, boundary: string): Request {
  const request: Request = { params: {}, files: new Map() };
  for (const section of `\r\n${body.toString('latin1')}`.split(`\r\n--${boundary}`).slice(1, -1)) {
    const bytes = Buffer.from(section, 'latin1');
    const gap = bytes.indexOf('\r\n\r\n');
    const [, field = '', name] = /name="([^"]+)"(?:;filename=([^;\r]+))?/.exec(bytes.toString('utf8', 0, gap)) ?? [];
    const value = bytes.subarray(gap + 4);
    if (name) request.files.set(`attach://${field}`, { name, bytes: value });
    else request.params[field] = PLAIN_FIELDS.has(field) ? value.toString() : JSON.parse(value.toString());
  }
  return request;
}
