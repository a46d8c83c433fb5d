import { deflateBound, JsonList } from './json-list.ts';
import type { NoteText, Scratch } from './scratch.ts';
import { COLLECTION_ENTRY, MANIFEST_ENTRY, type Snapshot, type SnapshotReview } from './snapshot.ts';
import { entrySize, type ZipEntry, zipSize } from './zip.ts';

/** What one part may hold. */
export interface Capacity {
  bytes: number;
  unpackedBytes: number;
  jsonBytes: number;
  /** For JSON and files together, with the JSON counted `JSON_WEIGHT` times. */
  weightedBytes: number;
  cards: number;
}

/** A byte of JSON takes about this many times as much memory to restore as a byte of a picture. */
export const JSON_WEIGHT = 2.4;

/** What the parts are made from. */
export interface PartSource extends Pick<Snapshot, 'settings' | 'featureFields'> {
  /** As JSON, by id. */
  decks: Map<number, string>;
  scratch: Scratch;
}

/** Things that go into one part together. The decks and sessions that they refer to go with them. */
export interface Item {
  note?: NoteText;
  reviews?: SnapshotReview[];
  sessions?: number[];
  decks?: number[];
  media?: ZipEntry[];
}

const LISTS = ['decks', 'notes', 'reviews', 'sessions'] as const;
type List = (typeof LISTS)[number];

/** An item as JSON, without what the part has already. */
interface Addition {
  json: Record<List, string[]>;
  decks: Set<number>;
  sessions: Set<number>;
  cards: number;
  media: ZipEntry[];
}

/** Space for the manifest, which is written last, and for the end of the JSON. */
const RESERVED_BYTES = 128;
const EMPTY_BYTES = zipSize([MANIFEST_ENTRY, COLLECTION_ENTRY].map((name) => ({ name, size: 0 }))) + RESERVED_BYTES;
/** A plain ZIP archive counts its entries in 16 bits. */
const MAX_FILES = 20_000;

/** One file of a backup while it is being filled. */
export class Part {
  readonly decks = new Set<number>();
  readonly sessions = new Set<number>();
  readonly media: ZipEntry[] = [];
  readonly #source: PartSource;
  readonly #lists: Record<List, JsonList>;
  #cards = 0;
  #mediaBytes = 0;

  constructor(source: PartSource) {
    this.#source = source;
    const head = JSON.stringify({ settings: source.settings, ...source.featureFields });
    this.#lists = {
      decks: new JsonList(`${head.slice(0, -1)},"decks":[`),
      notes: new JsonList('],"notes":['),
      reviews: new JsonList('],"reviews":['),
      sessions: new JsonList('],"sessions":['),
    };
  }

  hasRoomFor(item: Item, capacity: Capacity): Promise<boolean> {
    return this.#fits(this.#additionOf(item), capacity);
  }

  /** Adds nothing, and gives false, if a `capacity` is given and the item might not fit in it. */
  async add(item: Item, capacity?: Capacity): Promise<boolean> {
    const addition = this.#additionOf(item);
    if (capacity && !(await this.#fits(addition, capacity))) return false;
    for (const id of addition.decks) this.decks.add(id);
    for (const id of addition.sessions) this.sessions.add(id);
    for (const file of addition.media) this.media.push(file);
    this.#cards += addition.cards;
    this.#mediaBytes += sum(addition.media, entrySize);
    for (const name of LISTS) {
      const list = this.#lists[name];
      for (const json of addition.json[name]) list.push(json);
      if (list.hasFullBlock) await list.flush();
    }
    return true;
  }

  /** Moves its JSON to the scratch file under `key`, and gives every entry of its archive but the manifest. */
  async finish(key: string): Promise<ZipEntry[]> {
    const { packed, ...deflatedFrom } = await JsonList.join(Object.values(this.#lists), ']}');
    this.#source.scratch.addFile(key, packed);
    return [
      { ...entryFor(this.#source.scratch, key, packed.length), name: COLLECTION_ENTRY, deflatedFrom },
      ...this.media,
    ];
  }

  #additionOf({ note, reviews = [], sessions = [], decks = [], media = [] }: Item): Addition {
    const addition: Addition = {
      json: {
        decks: [],
        notes: note ? [note.json] : [],
        reviews: reviews.map((one) => JSON.stringify(one)),
        sessions: [],
      },
      decks: new Set(),
      sessions: new Set(),
      cards: note?.cards.length ?? 0,
      media,
    };
    const includeDeck = (id: number | null = null): void => {
      if (id === null || this.decks.has(id) || addition.decks.has(id)) return;
      const json = this.#source.decks.get(id);
      addition.decks.add(id);
      if (json) addition.json.decks.push(json);
    };
    const includeSession = (id: number | null): void => {
      if (id === null || this.sessions.has(id) || addition.sessions.has(id)) return;
      const session = this.#source.scratch.session(id);
      addition.sessions.add(id);
      if (session) addition.json.sessions.push(session.json);
      includeDeck(session?.deck);
    };
    for (const id of decks) includeDeck(id);
    for (const id of sessions) includeSession(id);
    includeDeck(note?.deck);
    for (const review of reviews) {
      includeDeck(review.deck);
      includeSession(review.session);
    }
    return addition;
  }

  async #fits({ json, cards, media }: Addition, capacity: Capacity): Promise<boolean> {
    const lists = Object.values(this.#lists);
    const added = LISTS.map((name) => sum(json[name], (text) => Buffer.byteLength(text) + 1));
    const jsonBytes = sum(lists, ({ bytes }) => bytes) + sum(added, Number);
    const otherBytes = EMPTY_BYTES + this.#mediaBytes + sum(media, entrySize);
    if (this.#cards + cards > capacity.cards || this.media.length + media.length > MAX_FILES) return false;
    if (jsonBytes > capacity.jsonBytes || jsonBytes + otherBytes > capacity.unpackedBytes) return false;
    if (JSON_WEIGHT * jsonBytes + otherBytes > capacity.weightedBytes) return false;
    const left = capacity.bytes - otherBytes - sum(added, deflateBound);
    if (sum(lists, ({ packedBound }) => packedBound) <= left) return true;
    for (const list of lists) await list.flush();
    return sum(lists, ({ packedBound }) => packedBound) <= left;
  }
}

/** A file that stays on disk until its archive is read. */
export function entryFor(scratch: Scratch, name: string, size: number): ZipEntry {
  return { name, size, read: () => scratch.file(name) };
}

function sum<T>(items: readonly T[], sizeOf: (item: T) => number): number {
  return items.reduce((total, item) => total + sizeOf(item), 0);
}
