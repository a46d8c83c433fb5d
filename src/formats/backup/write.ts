import { zipSync, type Zippable } from 'fflate';
import { groupBy } from '../../work/chunks.ts';
import type { MediaFile } from '../format.ts';
import { mediaOf, type NamedFile, partName, writeInParts } from '../parts.ts';
import {
  BACKUP_FORMAT,
  BACKUP_VERSION,
  COLLECTION_ENTRY,
  MANIFEST_ENTRY,
  mediaEntry,
  type Snapshot,
  type SnapshotNote,
  type SnapshotReview,
  type SnapshotSession,
} from './snapshot.ts';

export interface BackupInput extends Snapshot {
  /** Without the extension. */
  name: string;
  maxBytes: number;
  maxUnpackedBytes: number;
}

export interface WrittenBackup {
  files: NamedFile[];
  /** Pictures and sounds that no part has room for. */
  tooLarge: string[];
}

/** What stays in one part: a note with its answers, the answers to one deleted card, or a session. */
interface Item {
  note?: SnapshotNote;
  reviews: SnapshotReview[];
  session?: SnapshotSession;
}

interface Draft {
  items: Item[];
  media: MediaFile[];
  bytes: Uint8Array;
  unpacked: number;
}

/** The number of parts is known last, and its digits take a little room. */
const MANIFEST_SLACK = 32;
/** About what each takes once compressed. */
const ITEM_BYTES = 60;
const REVIEW_BYTES = 12;

export async function writeBackup(input: BackupInput): Promise<WrittenBackup> {
  const files = new Map(input.media.map((file) => [file.hash, file]));
  const mediaIn = (items: Item[]): MediaFile[] => mediaOf(notesIn(items), files);
  const tooLarge = new Set<string>();
  const drafts = await writeInParts(itemsOf(input), {
    weigh: (item) => weightOf(item, mediaIn([item])),
    write: (items) => pack(input, items, mediaIn(items)),
    fullness: ({ bytes, unpacked }) =>
      Math.max((bytes.length + MANIFEST_SLACK) / input.maxBytes, (unpacked + MANIFEST_SLACK) / input.maxUnpackedBytes),
    cutDown(item) {
      for (const { name } of mediaIn([item])) tooLarge.add(name);
      return pack(input, [item], []);
    },
  });
  const { length } = drafts;
  return {
    files: drafts.map(({ items, media, bytes }, index) => ({
      name: partName(input.name, 'zip', index, length),
      bytes: length === 1 ? bytes : pack(input, items, media, index + 1, length).bytes,
    })),
    tooLarge: [...tooLarge],
  };
}

function itemsOf({ notes, reviews, sessions }: Snapshot): Item[] {
  const byCard = groupBy(reviews, (review) => review.card);
  const take = (card: number): SnapshotReview[] => {
    const own = byCard.get(card) ?? [];
    byCard.delete(card);
    return own;
  };
  const items: Item[] = notes.map((note) => ({ note, reviews: note.cards.flatMap(({ id }) => take(id)) }));
  for (const orphans of byCard.values()) items.push({ reviews: orphans });
  for (const session of sessions) items.push({ session, reviews: [] });
  return items;
}

const notesIn = (items: Item[]): SnapshotNote[] => items.flatMap(({ note }) => note ?? []);

function weightOf({ note, reviews }: Item, media: MediaFile[]): number {
  const text = note ? (note.front.length + note.back.length) / 2 : 0;
  return media.reduce((sum, { bytes }) => sum + bytes.length, ITEM_BYTES + text + REVIEW_BYTES * reviews.length);
}

function pack(snapshot: Snapshot, items: Item[], media: MediaFile[], part = 1, parts = 1): Draft {
  const { takenAt, settings, reminder, decks } = snapshot;
  const reviews = items.flatMap((item) => item.reviews);
  // An answer names its session, so a part holds those of its answers too.
  const wanted = new Set([...reviews.map(({ session }) => session), ...items.map(({ session }) => session?.id)]);
  const sessions = snapshot.sessions.filter(({ id }) => wanted.has(id));
  const manifest = Buffer.from(
    JSON.stringify({ format: BACKUP_FORMAT, version: BACKUP_VERSION, takenAt, part, parts }),
  );
  const collection = Buffer.from(
    JSON.stringify({ settings, reminder, decks, notes: notesIn(items), reviews, sessions }),
  );
  const entries: Zippable = { [MANIFEST_ENTRY]: [manifest, { level: 0 }], [COLLECTION_ENTRY]: collection };
  // Pictures and sounds are compressed already.
  for (const { hash, bytes } of media) entries[mediaEntry(hash)] = [bytes, { level: 0 }];
  const unpacked = media.reduce((sum, { bytes }) => sum + bytes.length, manifest.length + collection.length);
  return { items, media, bytes: zipSync(entries, { mtime: takenAt }), unpacked };
}
