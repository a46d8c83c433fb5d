import { setImmediate } from 'node:timers/promises';
import { chunks } from '../../lib/arrays.ts';
import { type Limits, MB } from '../../lib/limits.ts';
import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import { partName } from '../parts.ts';
import { type Capacity, entryFor, type Item, JSON_WEIGHT, Part, type PartSource } from './part.ts';
import type { NoteText, Scratch } from './scratch.ts';
import {
  BACKUP_FORMAT,
  BACKUP_VERSION,
  FIRST_BACKUP_VERSION,
  MANIFEST_ENTRY,
  mediaEntry,
  type SnapshotHead,
} from './snapshot.ts';
import { zip, type ZipEntry, zipSize } from './zip.ts';

export interface BackupOptions {
  /** Without the extension. */
  name: string;
  /** The largest file that can be both sent and uploaded again. */
  maxBytes: number;
  limits: Limits;
}

export interface WrittenBackup {
  /** Each is put together from the scratch file when it is read. */
  files: { name: string; size: number; read: () => Uint8Array }[];
  /** Pictures and sounds that no part has room for. */
  tooLarge: string[];
}

// Restoring a part takes several times its size in memory, and many times the size of its JSON, so the two are capped
// together.
const TARGET_BYTES = 20_000_000;
const MAX_JSON_BYTES = TARGET_BYTES / JSON_WEIGHT;
const MEMORY_PER_JSON_BYTE = 16;
const JSON_BYTES_PER_SECOND = MB;
/** More than an answer takes as JSON together with its session. */
const REVIEW_BYTES = 1000;
/** The share of a part that may go to listing all decks, and again to listing all sessions. */
const LIST_SHARE = 1 / 20;

/**
 * Writes the account in `scratch` as parts that restore in any order. A note goes with its answers. A picture or sound
 * is written once, with the first note that uses it.
 */
export async function writeBackup(
  head: SnapshotHead,
  scratch: Scratch,
  options: BackupOptions,
): Promise<WrittenBackup> {
  const decks = new Map(head.decks.map((deck) => [deck.id, JSON.stringify(deck)]));
  const packer = await Packer.start({ ...head, decks, scratch }, options);
  for (const note of scratch.notes()) await packer.addNote(note);
  for (const cards of scratch.deletedCards()) {
    for (const card of cards) await packer.addReviews([card]);
    await setImmediate();
  }
  const parts = await packer.finish();
  const { takenAt } = head;
  const version = scratch.hasLaterFields ? BACKUP_VERSION : FIRST_BACKUP_VERSION;
  const files = parts.map((contents, index) => {
    const fields = { format: BACKUP_FORMAT, version, takenAt, part: index + 1, parts: parts.length };
    const manifest = Buffer.from(JSON.stringify(fields));
    const entries = [{ name: MANIFEST_ENTRY, size: manifest.length, read: () => manifest }, ...contents];
    const read = (): Uint8Array => zip(entries, takenAt);
    return { name: partName(options.name, 'zip', index, parts.length), size: zipSize(entries), read };
  });
  if (files.some(({ size }) => size > options.maxBytes)) {
    throw new FileError(t('backup-card-too-large'));
  }
  return { files, tooLarge: [...packer.tooLarge] };
}

/** Fills one part after another. */
class Packer {
  readonly tooLarge = new Set<string>();
  readonly #source: PartSource;
  /** Parts are filled to the target. The maximum is for a picture or sound that needs a part to itself. */
  readonly #target: Capacity;
  readonly #maximum: Capacity;
  readonly #inEveryPart: Item;
  readonly #finished: ZipEntry[][] = [];
  readonly #written = { media: new Set<string>(), decks: new Set<number>(), sessions: new Set<number>() };
  /** Never filled. It is used to test whether something could fit in a new part. */
  #emptyPart!: Part;
  #part!: Part;
  #items = 0;

  private constructor(source: PartSource, { maxBytes, limits }: BackupOptions) {
    const { unpackedBytes, importCards, workerBytes, workerSeconds } = limits;
    const jsonBytes = Math.min(
      MAX_JSON_BYTES,
      workerBytes / MEMORY_PER_JSON_BYTE,
      workerSeconds * JSON_BYTES_PER_SECOND,
    );
    this.#source = source;
    this.#target = {
      bytes: Math.min(maxBytes, TARGET_BYTES),
      unpackedBytes,
      jsonBytes,
      weightedBytes: TARGET_BYTES,
      cards: importCards,
    };
    this.#maximum = { bytes: maxBytes, unpackedBytes, jsonBytes: Infinity, weightedBytes: Infinity, cards: Infinity };
    // Decks and sessions are listed in the order that they were made. Only a whole list can restore that order.
    const { decks, scratch } = source;
    const listBytes = LIST_SHARE * Math.min(jsonBytes, unpackedBytes, 2 * maxBytes);
    this.#inEveryPart = {
      decks: allWithin(listBytes, decks.keys(), (id) => decks.get(id)),
      sessions: allWithin(listBytes, scratch.sessionIds(), (id) => scratch.session(id)?.json),
    };
  }

  static async start(source: PartSource, options: BackupOptions): Promise<Packer> {
    const packer = new Packer(source, options);
    packer.#emptyPart = await packer.#newPart();
    packer.#part = await packer.#newPart();
    return packer;
  }

  /** A note whose answers or files need several parts is in each of them, and is restored once. */
  async addNote(note: NoteText): Promise<void> {
    const media = await this.#unwrittenMedia(note);
    const [reviews, ...moreReviews] = this.#reviewsOf(note.cards);
    if (await this.#part.add({ note, reviews, media }, this.#target)) this.#items++;
    else {
      await this.#nextPart();
      await this.#add({ note, reviews });
      for (const file of media) await this.#addFile(note, file);
    }
    for (const more of moreReviews) {
      await this.#nextPart();
      await this.#add({ note, reviews: more });
    }
  }

  async addReviews(cards: number[]): Promise<void> {
    for (const reviews of this.#reviewsOf(cards)) await this.#add({ reviews });
  }

  /** Adds the sessions and decks that nothing refers to, and gives each part's entries. */
  async finish(): Promise<ZipEntry[][]> {
    const { scratch, decks } = this.#source;
    for (const id of scratch.sessionIds()) if (!this.#written.sessions.has(id)) await this.#add({ sessions: [id] });
    for (const id of decks.keys()) if (!this.#written.decks.has(id)) await this.#add({ decks: [id] });
    await this.#finishPart();
    return this.#finished;
  }

  #reviewsOf(cards: number[]): Item['reviews'][] {
    const { bytes, unpackedBytes, jsonBytes } = this.#target;
    const reviews = cards.flatMap((card) => this.#source.scratch.reviewsOf(card));
    return [...chunks(reviews, Math.ceil(Math.min(bytes, unpackedBytes, jsonBytes) / REVIEW_BYTES))];
  }

  async #unwrittenMedia(note: NoteText): Promise<ZipEntry[]> {
    const { scratch } = this.#source;
    const files: ZipEntry[] = [];
    for (const { hash, name } of note.media) {
      const size = this.#written.media.has(hash) ? undefined : scratch.fileSize(mediaEntry(hash));
      if (size === undefined) continue;
      this.#written.media.add(hash);
      const file = entryFor(scratch, mediaEntry(hash), size);
      if (await this.#emptyPart.hasRoomFor({ note, media: [file] }, this.#maximum)) files.push(file);
      else this.tooLarge.add(name);
    }
    return files;
  }

  async #addFile(note: NoteText, file: ZipEntry): Promise<void> {
    if (await this.#part.add({ media: [file] }, this.#part.media.length === 0 ? this.#maximum : this.#target)) return;
    await this.#nextPart();
    await this.#add({ note });
    await this.#part.add({ media: [file] });
  }

  /** An empty part takes any item. */
  async #add(item: Item): Promise<void> {
    if (!(await this.#part.add(item, this.#target))) {
      await this.#nextPart();
      await this.#part.add(item);
    }
    this.#items++;
  }

  async #nextPart(): Promise<void> {
    if (this.#items === 0) return;
    await this.#finishPart();
    this.#part = await this.#newPart();
    this.#items = 0;
  }

  async #finishPart(): Promise<void> {
    for (const id of this.#part.decks) this.#written.decks.add(id);
    for (const id of this.#part.sessions) this.#written.sessions.add(id);
    this.#finished.push(await this.#part.finish(`part ${this.#finished.length}`));
  }

  async #newPart(): Promise<Part> {
    const part = new Part(this.#source);
    await part.add(this.#inEveryPart);
    return part;
  }
}

/** All the ids if their JSON is no longer than `length` together, and otherwise none. */
function allWithin(length: number, ids: Iterable<number>, jsonOf: (id: number) => string | undefined): number[] {
  const all: number[] = [];
  let left = length;
  for (const id of ids) {
    left -= Buffer.byteLength(jsonOf(id) ?? '');
    if (left < 0) return [];
    all.push(id);
  }
  return all;
}
