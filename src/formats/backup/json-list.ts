import { promisify } from 'node:util';
import { constants, crc32, deflateRaw } from 'node:zlib';

const deflate = promisify(deflateRaw);

const BLOCK_BYTES = 256 * 1024;

/** An upper bound on the deflated size of this many bytes. */
export const deflateBound = (bytes: number): number => bytes + Math.ceil(bytes / 1000) + 16;

/**
 * One list of a JSON document, deflated in blocks as it grows, so that its packed size is known before it is complete.
 * Each block ends on a byte boundary, so the blocks of several lists join into one deflate stream.
 */
export class JsonList {
  /** The size of its text. */
  bytes = 0;
  readonly #blocks: { text: Buffer; packed: Buffer }[] = [];
  #packedBytes = 0;
  #pending = '';
  #pendingBytes = 0;
  #separator = '';

  /** `opening` is the document's text from the end of the list before, up to the first item. */
  constructor(opening: string) {
    this.#append(opening);
  }

  /** An upper bound on its deflated size. Exact after `flush`. */
  get packedBound(): number {
    return this.#packedBytes + (this.#pendingBytes && deflateBound(this.#pendingBytes));
  }

  get hasFullBlock(): boolean {
    return this.#pendingBytes >= BLOCK_BYTES;
  }

  push(json: string): void {
    this.#append(this.#separator + json);
    this.#separator = ',';
  }

  async flush(): Promise<void> {
    if (this.#pendingBytes === 0) return;
    const text = Buffer.from(this.#pending);
    [this.#pending, this.#pendingBytes] = ['', 0];
    const packed = await deflate(text, { finishFlush: constants.Z_SYNC_FLUSH });
    this.#blocks.push({ text, packed });
    this.#packedBytes += packed.length;
  }

  /** The whole document, deflated, with the size and checksum of its text. */
  static async join(lists: JsonList[], closing: string): Promise<{ packed: Buffer; size: number; crc: number }> {
    for (const list of lists) await list.flush();
    const last = { text: Buffer.from(closing), packed: await deflate(closing) };
    const blocks = [...lists.flatMap((list) => list.#blocks), last];
    return {
      packed: Buffer.concat(blocks.map(({ packed }) => packed)),
      size: blocks.reduce((sum, { text }) => sum + text.length, 0),
      crc: blocks.reduce((crc, { text }) => crc32(text, crc), 0),
    };
  }

  #append(text: string): void {
    const bytes = Buffer.byteLength(text);
    this.#pending += text;
    this.#pendingBytes += bytes;
    this.bytes += bytes;
  }
}
