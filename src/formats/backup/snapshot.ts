import type { Note } from '../../lib/notes/note.ts';
import type { Day } from '../../lib/notes/progress.ts';
import type { Rating } from '../../lib/notes/rating.ts';
import type { MediaFile } from '../format.ts';

/** Everything that one account holds. Its ids only link its own records, and are not kept on restoring. */
export interface Snapshot {
  takenAt: number;
  settings: Settings;
  /** What features store beside the collection, by field, such as `reminder`. Each checks its own when it restores. */
  featureFields: Record<string, unknown>;
  decks: SnapshotDeck[];
  notes: SnapshotNote[];
  /** Includes those of deleted cards and decks. */
  reviews: SnapshotReview[];
  sessions: SnapshotSession[];
  media: MediaFile[];
}

/** The fields that are small enough to read all at once. The others are read in pages. */
export type SnapshotHead = Pick<Snapshot, 'takenAt' | 'settings' | 'featureFields' | 'decks'>;

export interface Settings {
  zone: string;
  newPerDay: number;
  reviewsPerDay: number;
  retention: number;
  buttons: 2 | 4;
  theme: 'light' | 'dark';
  weights: string | null;
  deckOrder: 'created' | 'name' | 'due';
}

export interface SnapshotDeck {
  id: number;
  name: string;
  examDay: Day | null;
  place: number | null;
  origin: string | null;
}

export interface SnapshotNote extends Note {
  id: number;
  deck: number;
  guid: string;
  origin: string | null;
  modified: number;
  cards: SnapshotCard[];
  /** Another note of its deck has the same content, and may be in another part of the backup. */
  repeated?: boolean;
}

export interface SnapshotCard {
  id: number;
  ord: number;
  suspended: number;
  due: Day;
  stability: number | null;
  difficulty: number | null;
  lastDay: Day | null;
  reps: number;
  lapses: number;
  attempts: number;
  correct: number;
  lastRating: Rating | null;
  answeredAt: number | null;
  mistakeAt: number | null;
  mistake: string | null;
}

export interface SnapshotReview {
  at: number;
  card: number;
  deck: number;
  day: Day;
  rating: Rating;
  kind: 'new' | 'review' | 'repeat' | 'practice';
  durationMs: number;
  interval: number;
  session: number | null;
}

export interface SnapshotSession {
  id: number;
  mode: string;
  title: string;
  deck: number | null;
  startedAt: number;
  endedAt: number;
  attempts: number;
  correct: number;
}

/** One file of a backup: a snapshot that restores alone. Its notes may share pictures that are in another part. */
export interface BackupPart extends Snapshot {
  /** From 1. */
  part: number;
  parts: number;
}

export const BACKUP_FORMAT = 'deckhand-backup';
/** Raised when an older Deckhand would misread the file. */
export const BACKUP_VERSION = 2;
/** For a backup without remarks, several right options or places, which a reader of this version would drop. */
export const FIRST_BACKUP_VERSION = 1;

/** The entries of a backup's ZIP archive. */
export const MANIFEST_ENTRY = 'deckhand-backup.json';
export const COLLECTION_ENTRY = 'collection.json';
export const mediaEntry = (hash: string): string => `media/${hash}`;
