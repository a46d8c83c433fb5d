import { createHash } from 'node:crypto';
import type { MediaRef } from '../../lib/notes/note.ts';
import { type Archive, damagedFile } from '../archive.ts';
import type { MediaFile } from '../format.ts';
import type { MediaLink } from '../html.ts';
import { asText, isRecord, tryJson } from '../unknown-record.ts';
import { Message } from './protobuf.ts';
import { readZstd } from './zstd.ts';

const DATA_ADDRESS = /^data:(?:image|audio)\/(\w+)[\w+.-]*;base64,/;
/** Set on a media entry whose ZIP name is not its position in the list. */
const ZIP_NAME_FIELD = 255;

/** The pictures and sounds that a file holds. Only those that a card uses are unpacked. */
export class MediaStore {
  private readonly used = new Map<string, MediaFile>();
  private readonly bySource = new Map<string, MediaFile | undefined>();
  private readonly read: (name: string) => Uint8Array | undefined;

  constructor(read: (name: string) => Uint8Array | undefined = () => undefined) {
    this.read = read;
  }

  files(): MediaFile[] {
    return [...this.used.values()];
  }

  /** Nothing for a video, or a file that is not there. */
  find({ kind, source }: MediaLink, side: MediaRef['side']): MediaRef | undefined {
    if (kind === 'video') return undefined;
    if (!this.bySource.has(source)) this.bySource.set(source, this.load(source));
    const file = this.bySource.get(source);
    return file && { hash: file.hash, name: file.name, kind, side };
  }

  private load(source: string): MediaFile | undefined {
    const inline = DATA_ADDRESS.exec(source);
    if (inline) return this.keep(`pasted.${inline[1]}`, Buffer.from(source.slice(inline[0].length), 'base64'));
    for (const name of [source, percentDecoded(source)]) {
      const bytes = this.read(name.normalize('NFC'));
      if (bytes) return this.keep(name, bytes);
    }
    return undefined;
  }

  private keep(path: string, bytes: Uint8Array): MediaFile | undefined {
    if (bytes.length === 0) return undefined;
    const hash = createHash('sha256').update(bytes).digest('hex');
    const file = this.used.get(hash) ?? { hash, name: path.split(/[/\\]/).at(-1) || 'file', bytes };
    this.used.set(hash, file);
    return file;
  }
}

export function packageMedia(archive: Archive, compressed: boolean): MediaStore {
  const read = (entry: string): Uint8Array => (compressed ? readZstd(archive, entry) : archive.read(entry));
  const present = new Set(archive.names);
  if (!present.has('media')) return new MediaStore();
  const list = (compressed ? protobufList : jsonList)(read('media')).filter(([entry]) => present.has(entry));
  const entries = new Map(list.map(([entry, name]) => [name.normalize('NFC'), entry]));
  return new MediaStore((name) => {
    const entry = entries.get(name);
    return entry === undefined ? undefined : read(entry);
  });
}

/** The files of an archive that names them as its cards do, in whichever folder. */
export function archiveMedia(archive: Archive): MediaStore {
  const baseOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
  const keys = archive.names.map((entry) => [entry.normalize('NFC'), entry] as const);
  const entries = new Map([...keys.map(([key, entry]) => [baseOf(key), entry] as const), ...keys]);
  return new MediaStore((name) => {
    const entry = entries.get(name) ?? entries.get(baseOf(name));
    return entry === undefined ? undefined : archive.read(entry);
  });
}

function jsonList(bytes: Uint8Array): [string, string][] {
  const list = bytes.length === 0 ? {} : tryJson(bytes);
  if (!isRecord(list)) throw damagedFile();
  return Object.entries(list).map(([entry, name]) => [entry, asText(name)]);
}

function protobufList(bytes: Uint8Array): [string, string][] {
  const entries = new Message(bytes).messages(1);
  return entries.map((entry, index) => [String(entry.number(ZIP_NAME_FIELD) ?? index), entry.text(1)]);
}

function percentDecoded(source: string): string {
  try {
    return decodeURIComponent(source);
  } catch {
    return source;
  }
}
