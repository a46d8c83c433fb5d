import { once } from 'node:events';
import { createServer, isIPv6 } from 'node:net';
import * as z from 'zod';
import { type Finding, note, ok, problem } from '../../common/finding.ts';
import type { Settings } from '../settings.ts';

const CHECK = 'HTTP port';
const ANSWER_MS = 5000;

/** What Deckhand's `/healthz` answers. */
const health = z.object({
  ok: z.boolean(),
  database: z.boolean(),
  problems: z.record(z.string(), z.string()).default({}),
});

export async function checkPort({ PORT: port, LISTEN_ADDRESS: address }: Settings): Promise<Finding[]> {
  if (!port) return [note(CHECK, 'PORT is not set, so there is no health check and there are no metrics.')];
  try {
    const server = createServer().listen(port, address);
    await once(server, 'listening');
    server.close();
    return [ok(CHECK, `${port} is free.`)];
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') return checkHolder(port, address);
    const fix = 'Set PORT above 1023, and LISTEN_ADDRESS to an address of this machine or to nothing.';
    return [problem(CHECK, `Deckhand cannot listen on ${port} (${code}).`, fix)];
  }
}

/** The port may be held by the very Deckhand that is being checked. */
async function checkHolder(port: number, address = '127.0.0.1'): Promise<Finding[]> {
  const url = `http://${isIPv6(address) ? `[${address}]` : address}:${port}/healthz`;
  const answer = await fetch(url, { signal: AbortSignal.timeout(ANSWER_MS), redirect: 'error' })
    .then(async (response) => health.parse(await response.json()))
    .catch(() => undefined);
  if (!answer) return [problem(CHECK, `Another program holds ${port}.`, 'Stop it, or choose another PORT.')];
  if (answer.ok) return [ok(CHECK, `Deckhand is running on ${port}, and is healthy.`)];
  const causes = Object.entries(answer.problems).map(([part, cause]) => `${part}: ${cause}`);
  const text = `Deckhand is running on ${port}, and is not healthy. ${causes.join(' ')}`;
  return [problem(CHECK, text, 'Fix any other problem listed here, and restart it. Its log has the details.')];
}
