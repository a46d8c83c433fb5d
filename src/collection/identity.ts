import { hash } from 'node:crypto';
import { sideText } from '../formats/writers/dropped.ts';
import { caseKey } from '../lib/notes/normalize.ts';
import type { MediaRef, Note } from '../lib/notes/note.ts';
import { guidsAfter } from '../store/queries/snapshot.ts';
import type { Collection } from './collection.ts';
import type { StoredNote } from './note-rows.ts';
import { notesById } from './read-notes.ts';

const PAGE_SIZE = 2000;

/** Makes guids from an account and a note's id. They are stable, and do not contain the account's id. */
export function localGuids(account: number): (note: { id: number }) => string {
  // eslint-disable-next-line deckhand/no-sentences -- hashed into guids that exports hold, so it never changes
  const prefix = hash('sha256', `deckhand account ${account}`).slice(0, 16);
  return ({ id }) => `${prefix}-${id.toString(36)}`;
}

/** Chooses guids for an export: the one that a note was imported with, unless it has none or that is already used. */
export function exportGuids(account: number): (note: StoredNote) => string {
  const own = localGuids(account);
  const used = new Set<string>();
  return (note) => {
    if (note.guid === null || used.has(note.guid)) return own(note);
    used.add(note.guid);
    return note.guid;
  };
}

/** The notes anywhere in the account whose imported or local guid is one of these. */
export async function notesWithGuids(collection: Collection, guids: ReadonlySet<string>): Promise<StoredNote[]> {
  if (guids.size === 0) return [];
  const { tx, account } = collection;
  const own = localGuids(account.id);
  const ids: number[] = [];
  for (let after: number | undefined = 0; after !== undefined; await tx.yieldAndMaybeCommit()) {
    const rows: Pick<StoredNote, 'id' | 'guid'>[] = await guidsAfter(tx, {
      account: account.id,
      after,
      limit: PAGE_SIZE,
    });
    for (const row of rows) if (guids.has(own(row)) || (row.guid !== null && guids.has(row.guid))) ids.push(row.id);
    after = rows[PAGE_SIZE - 1]?.id;
  }
  return notesById(collection, ids);
}

/** A missing passage is left out, so that an update from a file without passages keeps the stored ones. */
export function contentOf(note: Note): Note {
  const { kind, front, back, hint, options, tags, media, remark, answers, places, passage } = note;
  const content: Note = { kind, front, back, hint, options, tags, media, remark, answers, places };
  if (passage !== undefined) content.passage = passage;
  return content;
}

/** A key for comparing one side: its text and media hashes, or the text that an export without media would hold. */
export function sideKey(note: Note, side: MediaRef['side'], withMedia: boolean): string {
  if (note.media.length === 0) return note[side];
  if (!withMedia) return sideText(note, side);
  return note.media.reduce((key, ref) => (ref.side === side ? `${key}\0${ref.hash}` : key), note[side]);
}

/** Equal for the same question with the same answer. The case of an answer can be what it teaches, so it counts. */
export function contentKey(note: Note, withMedia = true): string {
  return `${caseKey(sideKey(note, 'front', withMedia))}\n${sideKey(note, 'back', withMedia)}`;
}

/** A key of a note's whole content. Tags ignore case, since each account keeps its own spelling of a tag. */
export function fullContentKey(note: Note): string {
  const { kind, front, back, hint, options, tags, media, remark, answers, places } = note;
  const refs = media.map((ref) => ref.side + ref.hash);
  const parts: unknown[] = [kind, front, back, hint, options, tags.map(caseKey).sort(), refs.sort()];
  // Hashes of this key are stored, so later fields are part of it only in the notes that have them.
  if (remark || answers || places) parts.push({ remark: remark || undefined, answers, places });
  return JSON.stringify(parts);
}

/** The hash of a note's content that is stored in `notes.origin`. */
export const contentHash = (note: Note): string => hash('sha256', fullContentKey(note), 'base64url').slice(0, 22);
