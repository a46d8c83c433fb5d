import Database from 'better-sqlite3';
import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import { hasLaterFields } from '../writers/later-fields.ts';
import type { SnapshotNote, SnapshotReview, SnapshotSession } from './snapshot.ts';

const IDLE_MS = 15 * 60_000;
const IDS_PER_PAGE = 200;
const NOTES_PER_PAGE = 20;
const DISK_ERROR = /^SQLITE_(FULL|IOERR|CANTOPEN|READONLY)/;

// The transaction is never committed, so nothing is flushed to disk or written twice.
const SCHEMA = `
  PRAGMA temp_store = FILE;
  PRAGMA cache_size = -16000;
  BEGIN;
  CREATE TABLE notes (deck, cards, media, content, json);
  CREATE TABLE cards (id INTEGER PRIMARY KEY);
  CREATE TABLE contents (digest PRIMARY KEY, notes) WITHOUT ROWID;
  CREATE TABLE guids (guid PRIMARY KEY) WITHOUT ROWID;
  CREATE TABLE reviews (at, card, deck, day, rating, kind, durationMs, interval, session, PRIMARY KEY (card, at))
    WITHOUT ROWID;
  CREATE TABLE sessions (id INTEGER PRIMARY KEY, deck, json);
  CREATE TABLE files (name TEXT PRIMARY KEY, bytes BLOB);`;

/** A note as JSON, with the ids and files that it refers to. */
export interface NoteText {
  json: string;
  deck: number;
  cards: number[];
  media: { hash: string; name: string }[];
}

export interface SessionText {
  json: string;
  deck: number | null;
}

type NoteRow = [position: number, deck: number, cards: string, media: string, json: string, copies: number];

/**
 * A copy of an account on disk, from which its backup is written. It is a temporary SQLite database: only its owner can
 * read the file, which has no name, so the system frees it when it is closed or the process ends in any way.
 *
 * If it is never closed, it is freed when it is garbage-collected, or after a quarter of an hour without use.
 */
export class Scratch {
  /** Whether any note has a field that the first release did not know. */
  hasLaterFields = false;
  readonly #db = new Database('').exec(SCHEMA);
  readonly #statements = new Map<string, Database.Statement>();
  readonly #expiry = closeWhenIdle(new WeakRef(this.#db));

  close(): void {
    clearTimeout(this.#expiry);
    this.#db.close();
  }

  /** Runs work on the copy, and closes the copy if the work fails. */
  async closingOnError<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      this.close();
      if (!(error instanceof Database.SqliteError && DISK_ERROR.test(error.code))) throw error;
      throw new FileError(t('backup-disk-full'));
    }
  }

  /** Records a guid, and gives false if an earlier note has it. */
  registerGuid(guid: string): boolean {
    return this.#sql('INSERT OR IGNORE INTO guids VALUES (?)').run(guid).changes > 0;
  }

  /** Notes with the same `content` come back marked as `repeated`. */
  addNote(note: SnapshotNote, content: string): void {
    this.hasLaterFields ||= hasLaterFields(note);
    const cards = note.cards.map(({ id }) => id);
    const media = note.media.map(({ hash, name }) => ({ hash, name }));
    const row = [note.deck, JSON.stringify(cards), JSON.stringify(media), content, JSON.stringify(note)];
    this.#sql('INSERT INTO notes VALUES (?, ?, ?, ?, ?)').run(row);
    this.#sql('INSERT INTO contents VALUES (?, 1) ON CONFLICT DO UPDATE SET notes = notes + 1').run(content);
    for (const id of cards) this.#sql('INSERT INTO cards VALUES (?)').run(id);
  }

  /** In the order that they were added. */
  *notes(): Generator<NoteText> {
    const page = this.#sql(
      `SELECT notes.rowid, deck, cards, media, json, contents.notes FROM notes JOIN contents ON digest = content
       WHERE notes.rowid > ? ORDER BY notes.rowid LIMIT ${NOTES_PER_PAGE}`,
    ).raw();
    for (let after: number | undefined = 0; after !== undefined;) {
      const rows = page.all(after) as NoteRow[];
      for (const [, deck, cards, media, json, copies] of rows) {
        yield {
          json: copies > 1 ? JSON.stringify({ ...(JSON.parse(json) as SnapshotNote), repeated: true }) : json,
          deck,
          cards: JSON.parse(cards) as NoteText['cards'],
          media: JSON.parse(media) as NoteText['media'],
        };
      }
      after = rows.at(-1)?.[0];
    }
  }

  addReview({ at, card, deck, day, rating, kind, durationMs, interval, session }: SnapshotReview): void {
    const insert = this.#sql('INSERT INTO reviews VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)');
    insert.run(at, card, deck, day, rating, kind, durationMs, interval, session);
  }

  reviewsOf(card: number): SnapshotReview[] {
    return this.#sql('SELECT * FROM reviews WHERE card = ? ORDER BY at').all(card) as SnapshotReview[];
  }

  /** The cards that have answers and no note, in pages that may be empty. */
  *deletedCards(): Generator<number[]> {
    const page = this.#sql(
      `SELECT card, card IN cards FROM (SELECT DISTINCT card FROM reviews WHERE card > ? ORDER BY card LIMIT ${IDS_PER_PAGE})`,
    ).raw();
    for (let after: number | undefined = -1; after !== undefined;) {
      const rows = page.all(after) as [card: number, exists: number][];
      yield rows.flatMap(([card, exists]) => (exists ? [] : card));
      after = rows.at(-1)?.[0];
    }
  }

  addSession(session: SnapshotSession): void {
    this.#sql('INSERT INTO sessions VALUES (?, ?, ?)').run(session.id, session.deck, JSON.stringify(session));
  }

  session(id: number): SessionText | undefined {
    return this.#sql('SELECT deck, json FROM sessions WHERE id = ?').get(id) as SessionText | undefined;
  }

  /** Oldest first. */
  *sessionIds(): Generator<number> {
    const page = this.#sql(`SELECT id FROM sessions WHERE id > ? ORDER BY id LIMIT ${IDS_PER_PAGE}`).pluck();
    for (let after: number | undefined = -1; after !== undefined;) {
      const ids = page.all(after) as number[];
      yield* ids;
      after = ids.at(-1);
    }
  }

  addFile(name: string, bytes: Uint8Array): void {
    this.#sql('INSERT INTO files VALUES (?, ?)').run(name, bytes);
  }

  /** Gives `undefined` for a file that was never added. */
  fileSize(name: string): number | undefined {
    return this.#sql('SELECT length(bytes) FROM files WHERE name = ?').pluck().get(name) as number | undefined;
  }

  file(name: string): Buffer {
    return this.#sql('SELECT bytes FROM files WHERE name = ?').pluck().get(name) as Buffer;
  }

  #sql(text: string): Database.Statement {
    this.#expiry.refresh();
    let statement = this.#statements.get(text);
    if (!statement) this.#statements.set(text, (statement = this.#db.prepare(text)));
    return statement;
  }
}

function closeWhenIdle(db: WeakRef<Database.Database>): NodeJS.Timeout {
  return setTimeout(() => db.deref()?.close(), IDLE_MS).unref();
}
