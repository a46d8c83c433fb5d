import { isUtf8 } from 'node:buffer';
import { crc32, inflateRawSync } from 'node:zlib';
import { MB } from '../lib/limits.ts';
import { t } from '../protocol/phrase.ts';
import { FileError } from '../protocol/refusal.ts';
import type { FileLimits } from './format.ts';

/** A ZIP archive in memory. Its names are only keys: none becomes a path. */
export interface Archive {
  names: string[];
  /** Those of the names that are not in UTF-8. Each has a character for each of its bytes. */
  legacyNames: Set<string>;
  /** Of all its entries, unpacked. */
  size: number;
  /** Throws a FileError when the entry is missing or damaged, or takes the archive past its cap. */
  read(name: string): Uint8Array;
  /** Counts bytes that were unpacked from an entry in a second step against the same cap. */
  charge(bytes: number): void;
}

interface Entry {
  hasLegacyName: boolean;
  encrypted: boolean;
  method: number;
  checksum: number;
  packedSize: number;
  size: number;
  offset: number;
}

const STORED = 0;
const DEFLATED = 8;
const DIRECTORY_ENTRY = 0x02014b50;
const DIRECTORY_END = Buffer.from('PK\x05\x06', 'latin1');
const ZIP64_LOCATOR = 0x07064b50;
const SEE_ZIP64 = 0xffffffff;

export function isZip(bytes: Uint8Array): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  return start === 'PK\x03\x04' || start === 'PK\x05\x06';
}

export function damagedFile(): FileError {
  return new FileError(t('read-damaged'));
}

/** The directory is read here because ZIP libraries in memory trust declared sizes and skip checksums. */
export function openArchive(bytes: Uint8Array, limits: Pick<FileLimits, 'unpackedBytes'>): Archive {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const entries = orDamaged(() => readDirectory(zip));
  const counted = new Set<string>();
  let unpacked = 0;

  function charge(size: number): void {
    unpacked += size;
    checkUnpackedSize(unpacked, limits);
  }

  function read(name: string): Uint8Array {
    const entry = entries.get(name);
    if (!entry) throw damagedFile();
    if (!counted.has(name)) charge(entry.size);
    counted.add(name);
    return orDamaged(() => unpack(zip, entry));
  }

  let declared = 0;
  for (const entry of entries.values()) declared += entry.size;
  checkUnpackedSize(declared, limits);
  const names = [...entries.keys()];
  const legacyNames = new Set(names.filter((name) => entries.get(name)?.hasLegacyName));
  return { names, legacyNames, size: declared, read, charge };
}

export function checkUnpackedSize(size: number, { unpackedBytes }: Pick<FileLimits, 'unpackedBytes'>): void {
  if (size > unpackedBytes) throw tooLarge(unpackedBytes);
}

function tooLarge(limit: number): FileError {
  if (limit < MB) return new FileError(t('read-unpacks-over-bytes', { count: limit }));
  return new FileError(t('read-unpacks-over-megabytes', { megabytes: Math.round(limit / MB) }));
}

/** A read past the end and a broken stream both mean damage. */
function orDamaged<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof FileError ? error : damagedFile();
  }
}

function readDirectory(zip: Buffer): Map<string, Entry> {
  const end = zip.lastIndexOf(DIRECTORY_END);
  if (end < 0) throw damagedFile();
  let count = zip.readUInt16LE(end + 10);
  let at = zip.readUInt32LE(end + 16);
  if (end >= 20 && zip.readUInt32LE(end - 20) === ZIP64_LOCATOR) {
    const record = Number(zip.readBigUInt64LE(end - 12));
    count = Number(zip.readBigUInt64LE(record + 32));
    at = Number(zip.readBigUInt64LE(record + 48));
  }
  const entries = new Map<string, Entry>();
  for (let index = 0; index < count; index++) {
    if (zip.readUInt32LE(at) !== DIRECTORY_ENTRY) throw damagedFile();
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const name = zip.subarray(at + 46, nameEnd);
    const entry = {
      hasLegacyName: !isUtf8(name),
      encrypted: (zip.readUInt16LE(at + 8) & 1) === 1,
      method: zip.readUInt16LE(at + 10),
      checksum: zip.readUInt32LE(at + 16),
      packedSize: zip.readUInt32LE(at + 20),
      size: zip.readUInt32LE(at + 24),
      offset: zip.readUInt32LE(at + 42),
    };
    applyZip64(entry, zip.subarray(nameEnd, extraEnd));
    entries.set(name.toString(entry.hasLegacyName ? 'latin1' : 'utf8'), entry);
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}

function applyZip64(entry: Entry, extra: Buffer): void {
  let at = 0;
  while (at + 4 <= extra.length && extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  for (const key of ['size', 'packedSize', 'offset'] as const) {
    if (entry[key] !== SEE_ZIP64) continue;
    entry[key] = Number(extra.readBigUInt64LE(at + 4));
    at += 8;
  }
}

function unpack(zip: Buffer, entry: Entry): Uint8Array {
  if (entry.encrypted) throw new FileError(t('read-locked'));
  if (entry.method !== STORED && entry.method !== DEFLATED) {
    throw new FileError(t('read-unknown-compression'));
  }
  const start = entry.offset + 30 + zip.readUInt16LE(entry.offset + 26) + zip.readUInt16LE(entry.offset + 28);
  const packed = zip.subarray(start, start + entry.packedSize);
  const bytes = entry.method === STORED ? Buffer.from(packed) : inflate(packed, entry.size);
  if (bytes.length !== entry.size || crc32(bytes) !== entry.checksum) throw damagedFile();
  return bytes;
}

/** Stops at the declared size, so an entry that lies about it cannot get past the cap. */
function inflate(packed: Buffer, size: number): Buffer {
  try {
    return inflateRawSync(packed, { maxOutputLength: size + 1 });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new FileError(t('read-wrong-size'));
  }
}
