import { hash } from 'node:crypto';
import { sideText } from '../formats/writers/dropped.ts';
import { caseKey } from '../lib/notes/fold.ts';
import type { MediaRef, Note } from '../lib/notes/note.ts';
import { guidsAfter } from '../store/queries/snapshot.ts';
import type { Collection } from './collection.ts';
import type { StoredNote } from './note-rows.ts';
import { notesById } from './read-notes.ts';

const PAGE = 2000;

/** Gives the guid that a note has by being in this account. It never changes, and does not give the account away. */
export function ownGuids(account: number): (note: { id: number }) => string {
  const prefix = hash('sha256', `deckhand account ${account}`).slice(0, 16);
  return ({ id }) => `${prefix}-${id.toString(36)}`;
}

/** Gives the guids that notes leave with. Of two notes that came with the same guid, the later takes its own. */
export function outgoingGuids(account: number): (note: StoredNote) => string {
  const own = ownGuids(account);
  const given = new Set<string>();
  return (note) => {
    if (note.guid === null || given.has(note.guid)) return own(note);
    given.add(note.guid);
    return note.guid;
  };
}

/** The notes anywhere in the account that go by one of these guids. */
export async function notesWithGuids(collection: Collection, guids: ReadonlySet<string>): Promise<StoredNote[]> {
  if (guids.size === 0) return [];
  const { tx, account } = collection;
  const own = ownGuids(account.id);
  const ids: number[] = [];
  for (let after: number | undefined = 0; after !== undefined; await tx.yieldAndMaybeCommit()) {
    const rows: Pick<StoredNote, 'id' | 'guid'>[] = await guidsAfter(tx, { account: account.id, after, limit: PAGE });
    for (const row of rows) if (guids.has(own(row)) || (row.guid !== null && guids.has(row.guid))) ids.push(row.id);
    after = rows[PAGE - 1]?.id;
  }
  return notesById(collection, ids);
}

export function contentOf({ kind, front, back, hint, options, tags, media }: Note): Note {
  return { kind, front, back, hint, options, tags, media };
}

/** One side as notes are compared by it: with its pictures and sounds, or as a file without any would have it. */
export function sideKey(note: Note, side: MediaRef['side'], withMedia: boolean): string {
  if (note.media.length === 0) return note[side];
  if (!withMedia) return sideText(note, side);
  return note.media.reduce((key, ref) => (ref.side === side ? `${key}\0${ref.hash}` : key), note[side]);
}

/** Equal for the same question with the same answer. The case of an answer can be what it teaches, so it counts. */
export function contentKey(note: Note, withMedia = true): string {
  return `${caseKey(sideKey(note, 'front', withMedia))}\n${sideKey(note, 'back', withMedia)}`;
}

/** Everything that a note says. Tags are without case, since an account spells them its own way. */
export function wording({ kind, front, back, hint, options, tags, media }: Note): string {
  const refs = media.map((ref) => ref.side + ref.hash);
  return JSON.stringify([kind, front, back, hint, options, tags.map(caseKey).sort(), refs.sort()]);
}

/** What `notes.origin` holds. */
export const originOf = (note: Note): string => hash('sha256', wording(note), 'base64url').slice(0, 22);
