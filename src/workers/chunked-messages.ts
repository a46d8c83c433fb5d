import { chunks } from '../lib/arrays.ts';

const PIECE_ITEMS = 1000;

/** What crosses between the bot and a worker: the long lists of a value in pieces, and then the rest of it. */
export type Chunk = { list: string; items: unknown[] } | { rest: unknown };

/** Copying 100,000 cards as one message would stop the event loop for everyone. */
export async function sendInChunks(value: unknown, send: (piece: Chunk) => Promise<void>): Promise<void> {
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype) {
    return send({ rest: value });
  }
  const rest: Record<string, unknown> = { ...value };
  for (const [list, items] of Object.entries(rest)) {
    if (!Array.isArray(items) || items.length <= PIECE_ITEMS) continue;
    for (const some of chunks(items, PIECE_ITEMS)) await send({ list, items: some });
    delete rest[list];
  }
  await send({ rest });
}

/** Takes pieces, and calls `done` with each value when it is whole. */
export function assembler(done: (value: unknown) => void): (piece: Chunk) => void {
  let lists: Record<string, unknown[]> | undefined;
  return (piece) => {
    if ('list' in piece) {
      ((lists ??= {})[piece.list] ??= []).push(...piece.items);
      return;
    }
    const value = lists ? { ...(piece.rest as object), ...lists } : piece.rest;
    lists = undefined;
    done(value);
  };
}
