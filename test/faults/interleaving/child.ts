import { randomUUID } from 'node:crypto';
import { createCore } from '../../../src/app.ts';
import type { Core } from '../../../src/protocol/api.ts';
import type { User } from '../../../src/protocol/message.ts';
import { plain } from '../../../src/protocol/text.ts';
import { openStore } from '../../../src/store/open.ts';
import type { Store } from '../../../src/store/store.ts';

// The program that `SecondProcess` runs: a real core, which takes its messages from its parent.

export type Request =
  | { kind: 'open'; url: string; leaseMs: number }
  | { kind: 'send'; user: User; lines: string[]; now: number }
  | { kind: 'close' };

export interface Response {
  replies: { ok: boolean; text: string }[];
  errors: object[];
  now: number;
}

let running: { store: Store; core: Core } | undefined;
let now = 0;
const errors: object[] = [];
const ignore = (): void => undefined;
const log = { debug: ignore, info: ignore, warn: ignore, error: (fields: object) => void errors.push(fields) };

async function serve(request: Request): Promise<Response> {
  const replies: Response['replies'] = [];
  if (request.kind === 'open') {
    // The first process stands still until this one has answered, so waiting for it would be in vain.
    const store = await openStore(request.url, { leaseMs: request.leaseMs, leaseWaitMs: 0 });
    running = { store, core: createCore({ store, log, clock: () => now++, limits: { commandBurst: 1e9 } }) };
  } else if (request.kind === 'close') {
    await running!.core.close();
    await running!.store.close();
  } else {
    now = request.now;
    const { user } = request;
    for (const text of request.lines) {
      const message = { eventId: randomUUID(), user, chat: { id: `elsewhere ${user.id}` } };
      const reply = await running!.core.handle({ ...message, input: { kind: 'text', text }, asks: 'line' });
      replies.push({ ok: reply.ok, text: plain(reply.text) });
    }
  }
  return { replies, errors: errors.splice(0), now };
}

process.on('message', (request: Request) => void serve(request).then((response) => process.send!(response)));
