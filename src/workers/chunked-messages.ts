import { isDeepStrictEqual } from 'node:util';

const CHUNK_ITEMS = 1000;
const CHUNK_BYTES = 256 * 1024;

type Fields = Record<string, unknown>;

/** The names of the fields that lead to a nested value. */
type Path = string[];

/**
 * What crosses between the bot and a worker: the long lists and byte arrays of a value in chunks, and then the rest of
 * it. `size` is that of the whole byte array, and `from` is where this chunk of it starts.
 */
export type Chunk =
  { path: Path; items: unknown[] } | { path: Path; bytes: Uint8Array; from: number; size: number } | { rest: unknown };

type Send = (chunk: Chunk) => Promise<void>;

/**
 * Copying 100,000 cards as one message would stop the event loop for everyone, and a file in one message would be
 * copied whole several times on its way.
 */
export async function sendInChunks(value: unknown, send: Send): Promise<void> {
  await send({ rest: isPlainObject(value) ? await sendLongFields(value, [], send) : value });
}

/** Gives the fields that it did not send. */
async function sendLongFields(fields: Fields, parent: Path, send: Send): Promise<Fields> {
  const rest = { ...fields };
  for (const [name, value] of Object.entries(fields)) {
    const path = [...parent, name];
    if (value instanceof Uint8Array && value.length > CHUNK_BYTES) {
      for (let from = 0; from < value.length; from += CHUNK_BYTES) {
        await send({ path, bytes: value.subarray(from, from + CHUNK_BYTES), from, size: value.length });
      }
      rest[name] = undefined;
    } else if (Array.isArray(value) && chunkEnd(value, 0) < value.length) {
      for (let from = 0; from < value.length;) {
        const items = value.slice(from, chunkEnd(value, from));
        await send({ path, items });
        from += items.length;
      }
      rest[name] = undefined;
    } else if (parent.length === 0 && isPlainObject(value)) rest[name] = await sendLongFields(value, path, send);
  }
  return rest;
}

/** A chunk of a list ends early if its items are files, which hold their contents in `bytes`. */
function chunkEnd(items: unknown[], from: number): number {
  const last = Math.min(items.length, from + CHUNK_ITEMS);
  let end = from;
  for (let size = 0; end < last && size < CHUNK_BYTES; end++) {
    const bytes = (items[end] as Fields | null | undefined)?.bytes;
    if (bytes instanceof Uint8Array) size += bytes.length;
  }
  return end;
}

function isPlainObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Takes chunks, and calls `done` with each value when it is whole. */
export function chunkAssembler(done: (value: unknown) => void): (chunk: Chunk) => void {
  let received: { path: Path; value: unknown[] | Uint8Array }[] = [];
  return (chunk) => {
    if ('rest' in chunk) {
      for (const { path, value } of received) setField(chunk.rest as Fields, path, value);
      received = [];
      return done(chunk.rest);
    }
    let field = received.at(-1);
    if (!field || !isDeepStrictEqual(field.path, chunk.path)) {
      received.push((field = { path: chunk.path, value: 'items' in chunk ? [] : Buffer.alloc(chunk.size) }));
    }
    if ('items' in chunk) (field.value as unknown[]).push(...chunk.items);
    else (field.value as Uint8Array).set(chunk.bytes, chunk.from);
  };
}

function setField(fields: Fields, [name = '', ...deeper]: Path, value: unknown): void {
  if (deeper.length === 0) fields[name] = value;
  else setField(fields[name] as Fields, deeper, value);
}
