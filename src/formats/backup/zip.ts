import { crc32 } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';

export interface ZipEntry {
  /** In ASCII. */
  name: string;
  /** What `read` gives. */
  size: number;
  read: () => Uint8Array;
  /** Given when the bytes are deflated: the size and checksum of what they unpack to. */
  deflatedFrom?: { size: number; crc: number };
}

const STORED = 0;
const DEFLATED = 8;
/** An entry's header, its data descriptor and its record in the directory, without the two copies of its name. */
const ENTRY_BYTES = 30 + 16 + 46;
const DIRECTORY_END_BYTES = 22;

export const entrySize = ({ name, size }: Pick<ZipEntry, 'name' | 'size'>): number =>
  ENTRY_BYTES + 2 * name.length + size;

/** The exact size of the archive, without reading anything. */
export const zipSize = (entries: readonly Pick<ZipEntry, 'name' | 'size'>[]): number =>
  entries.reduce((sum, entry) => sum + entrySize(entry), DIRECTORY_END_BYTES);

/** Reads the entries one at a time, straight into the archive. */
export function zip(entries: readonly ZipEntry[], mtime: number): Uint8Array {
  const archive = Buffer.alloc(zipSize(entries));
  let length = 0;
  const writer = new Zip((error, chunk) => {
    if (error) throw error;
    archive.set(chunk, length);
    length += chunk.length;
  });
  for (const { name, read, deflatedFrom } of entries) {
    const bytes = read() as Uint8Array<ArrayBuffer>;
    const { size, crc } = deflatedFrom ?? { size: bytes.length, crc: crc32(bytes) };
    const file: ZipInputFile = { filename: name, size, crc, mtime, compression: deflatedFrom ? DEFLATED : STORED };
    writer.add(file);
    file.ondata?.(null, bytes, true);
  }
  writer.end();
  return archive.subarray(0, length);
}
