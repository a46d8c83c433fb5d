import { isDeepStrictEqual } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { expect, test } from 'vitest';
import { MB } from '../../src/lib/limits.ts';
import { type Chunk, chunkAssembler, sendInChunks } from '../../src/workers/chunked-messages.ts';

const file = (size: number) => Buffer.alloc(size, `${size} bytes `);

test('large files arrive whole and in small messages, whether nested in a value or in a list', async () => {
  const value = {
    file: { name: 'a', bytes: file(2 * MB + 1), lines: Array.from({ length: 1001 }, (_, index) => index) },
    bytes: file(2 * MB),
    media: Array.from({ length: 20 }, (_, index) => ({ bytes: file(index * 15_000) })),
    gaps: [undefined, null],
  };
  const messages: Buffer[] = [];
  await sendInChunks(value, (chunk) => Promise.resolve(void messages.push(serialize(chunk))));
  expect(Math.max(...messages.map(({ length }) => length))).toBeLessThan(MB);

  const arrived: unknown[] = [];
  const addChunk = chunkAssembler((whole) => arrived.push(whole));
  for (const message of messages) addChunk(deserialize(message) as Chunk);
  // `toEqual` would take seconds over this many bytes.
  expect(isDeepStrictEqual(arrived, [value])).toBe(true);
});
