import { chunks } from '../lib/arrays.ts';

const CHUNK_ITEMS = 1000;

/** What crosses between the bot and a worker: the long lists of a value in chunks, and then the rest of it. */
export type Chunk = { list: string; items: unknown[] } | { rest: unknown };

/** Copying 100,000 cards as one message would stop the event loop for everyone. */
export async function sendInChunks(value: unknown, send: (chunk: Chunk) => Promise<void>): Promise<void> {
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype) {
    return send({ rest: value });
  }
  const rest: Record<string, unknown> = { ...value };
  for (const [list, items] of Object.entries(rest)) {
    if (!Array.isArray(items) || items.length <= CHUNK_ITEMS) continue;
    for (const some of chunks(items, CHUNK_ITEMS)) await send({ list, items: some });
    delete rest[list];
  }
  await send({ rest });
}

/** Takes chunks, and calls `done` with each value when it is whole. */
export function chunkAssembler(done: (value: unknown) => void): (chunk: Chunk) => void {
  let lists: Record<string, unknown[]> | undefined;
  return (chunk) => {
    if ('list' in chunk) {
      ((lists ??= {})[chunk.list] ??= []).push(...chunk.items);
      return;
    }
    const value = lists ? { ...(chunk.rest as object), ...lists } : chunk.rest;
    lists = undefined;
    done(value);
  };
}
