import { hash as digest } from 'node:crypto';
import type { z } from 'zod';
import { FileError } from '../../protocol/refusal.ts';
import { type Archive, openArchive } from '../archive.ts';
import type { FileInput, MediaFile } from '../format.ts';
import { asNumber, asRecord, tryJson } from '../unknown-record.ts';
import { damagedBackup } from './damaged.ts';
import { collectionSchema, manifestSchema } from './schema.ts';
import {
  BACKUP_VERSION,
  type BackupPart,
  COLLECTION_ENTRY,
  MANIFEST_ENTRY,
  mediaEntry,
  type SnapshotNote,
} from './snapshot.ts';

/** Nothing for a ZIP archive that is no backup. */
export function readBackup({ bytes, limits }: Pick<FileInput, 'bytes' | 'limits'>): BackupPart | undefined {
  const archive = openArchive(bytes, limits);
  if (!archive.names.includes(MANIFEST_ENTRY)) return undefined;
  const manifest = jsonIn(archive, MANIFEST_ENTRY);
  const version = asNumber(asRecord(manifest).version) ?? 0;
  if (version > BACKUP_VERSION) {
    throw new FileError(
      `This backup comes from a newer Deckhand: its format is version ${version}, and I read up to version ` +
        `${BACKUP_VERSION}. Ask whoever runs this bot to update it, then send the file again.`,
    );
  }
  if (version < 1) throw damagedBackup('version');
  const collection = checked(collectionSchema(limits), jsonIn(archive, COLLECTION_ENTRY));
  const about = checked(manifestSchema, manifest);
  // In a backup of one part, each repeated note is matched beside its doubles.
  if (about.parts === 1) for (const note of collection.notes) note.repeated &&= false;
  // Ids are given out again in the order of these lists.
  collection.decks.sort((a, b) => a.id - b.id);
  collection.sessions.sort((a, b) => a.id - b.id);
  // Answers are stored by time, and are saved fastest in that order.
  collection.reviews.sort((a, b) => a.at - b.at);
  return { ...about, ...collection, media: readMedia(archive, collection.notes) };
}

const jsonIn = (archive: Archive, entry: string): unknown => tryJson(new TextDecoder().decode(archive.read(entry)));

function checked<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw damagedBackup(result.error.issues[0]?.path.join('.') ?? '');
}

/** A note may name a file that is in another part, or was too large to include. It shows again if the account has that file. */
function readMedia(archive: Archive, notes: SnapshotNote[]): MediaFile[] {
  const entries = new Set(archive.names);
  const names = new Map(notes.flatMap((note) => note.media.map(({ hash, name }) => [hash, name] as const)));
  return [...names].flatMap(([hash, name]) => {
    if (!entries.has(mediaEntry(hash))) return [];
    const bytes = archive.read(mediaEntry(hash));
    if (digest('sha256', bytes) !== hash) throw damagedBackup('a picture or sound');
    return { hash, name, bytes };
  });
}
