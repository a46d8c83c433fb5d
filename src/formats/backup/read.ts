import { hash as digest } from 'node:crypto';
import type { z } from 'zod';
import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import { collectGarbage } from '../../workers/garbage.ts';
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

/** Gives `undefined` for a ZIP archive that is not a backup. */
export function readBackup({ bytes, limits }: Pick<FileInput, 'bytes' | 'limits'>): BackupPart | undefined {
  const archive = openArchive(bytes, limits);
  if (!archive.names.includes(MANIFEST_ENTRY)) return undefined;
  const manifest = tryJson(textIn(archive, MANIFEST_ENTRY));
  const version = asNumber(asRecord(manifest).version) ?? 0;
  if (version > BACKUP_VERSION) {
    throw new FileError(t('backup-too-new', { version, supported: BACKUP_VERSION }));
  }
  if (version < 1) throw damagedBackup('version');
  const collection = parseOrRefuse(collectionSchema(limits), collectionIn(archive));
  const partInfo = parseOrRefuse(manifestSchema, manifest);
  // A single part holds all of a note's duplicates, so they can be matched by content like any other note.
  if (partInfo.parts === 1) for (const note of collection.notes) note.repeated &&= false;
  // New ids are assigned in the order of these lists.
  collection.decks.sort((a, b) => a.id - b.id);
  collection.sessions.sort((a, b) => a.id - b.id);
  // Answers are stored by time, and are saved fastest in that order.
  collection.reviews.sort((a, b) => a.at - b.at);
  return { ...partInfo, ...collection, media: readMedia(archive, collection.notes) };
}

const textIn = (archive: Archive, entry: string): string => new TextDecoder().decode(archive.read(entry));

/** The bytes, the text and the parsed JSON are each as large as the result, so each is freed once the next exists. */
function collectionIn(archive: Archive): unknown {
  return thenCollect(() => tryJson(thenCollect(() => textIn(archive, COLLECTION_ENTRY))));
}

function thenCollect<T>(step: () => T): T {
  const result = step();
  collectGarbage();
  return result;
}

function parseOrRefuse<T>(schema: z.ZodType<T>, value: unknown): T {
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
    if (digest('sha256', bytes) !== hash) throw new FileError(t('backup-damaged-media'));
    return { hash, name, bytes };
  });
}
