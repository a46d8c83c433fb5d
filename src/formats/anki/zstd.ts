import { Decompress } from 'fzstd';
import { MB } from '../../lib/limits.ts';
import { FileError } from '../../protocol/refusal.ts';
import { type Archive, damagedFile } from '../archive.ts';

const MAGIC = 0xfd2fb528;
const SINGLE_SEGMENT = 0x20;
/** The decoder allocates whatever window a frame asks for. Anki asks for 2 MB. */
const MAX_WINDOW = 128 * MB;

/** Anki's frames declare no size, so they are streamed and each block counts against the archive's cap. */
export function readZstd(archive: Archive, name: string): Uint8Array {
  const packed = archive.read(name);
  const blocks: Uint8Array[] = [];
  const stream = new Decompress((block) => {
    archive.charge(block.length);
    blocks.push(block);
  });
  try {
    if (packed.length > 0 && windowSize(packed) > MAX_WINDOW) throw damagedFile();
    stream.push(packed, true);
  } catch (error) {
    throw error instanceof FileError ? error : damagedFile();
  }
  return Buffer.concat(blocks);
}

function windowSize(bytes: Uint8Array): number {
  const frame = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (frame.readUInt32LE(0) !== MAGIC) throw damagedFile();
  const flags = frame.readUInt8(4);
  if (!(flags & SINGLE_SEGMENT)) return 2 ** (10 + (frame.readUInt8(5) >> 3));
  // A single segment's window is its content size, of which only the forms of four bytes and more can be large.
  return flags >> 6 >= 2 ? frame.readUInt32LE(5) : 0;
}
