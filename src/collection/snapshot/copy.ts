import { hash } from 'node:crypto';
import type { Scratch } from '../../formats/backup/scratch.ts';
import { mediaEntry, type SnapshotHead } from '../../formats/backup/snapshot.ts';
import { localizePlain } from '../../protocol/localize.ts';
import { decodeText } from '../../protocol/phrase.ts';
import type { Collection } from '../collection.ts';
import { contentKey, localGuids } from '../identity.ts';
import { loadMedia } from '../media.ts';
import { eachReview, eachSession, mapWithCards, notePages } from '../read-all.ts';
import { snapshotCard, snapshotSession, takeHead } from './take.ts';

export interface AccountCopy {
  head: SnapshotHead;
  reviews: number;
}

/** Copies the account a page at a time. The transaction holds its lock throughout, so the copy is consistent. */
export async function copyAccount(collection: Collection, scratch: Scratch, language: string): Promise<AccountCopy> {
  const head = await takeHead(collection);
  for (const deck of head.decks) await copyDeck(collection, deck.id, scratch);
  let reviews = 0;
  await eachReview(collection, (review) => {
    scratch.addReview(review);
    reviews++;
  });
  await eachSession(collection, (session) => {
    // A title may be stored as a phrase. A backup holds it as plain text, which every release can restore.
    scratch.addSession({ ...snapshotSession(session), title: localizePlain(decodeText(session.title), language) });
  });
  return { head, reviews };
}

async function copyDeck(collection: Collection, deck: number, scratch: Scratch): Promise<void> {
  const ownGuid = localGuids(collection.account.id);
  for await (const notes of notePages(collection, deck)) {
    await mapWithCards(collection, notes, (note, cards) => {
      // If two notes were imported with the same guid, the later one is given a guid of this account's.
      const guid = note.guid !== null && scratch.registerGuid(note.guid) ? note.guid : ownGuid(note);
      const content = hash('sha256', `${deck} ${contentKey(note)}`, 'base64').slice(0, 16);
      scratch.addNote({ ...note, guid, cards: cards.map(snapshotCard) }, content);
    });
    for (const { hash } of notes.flatMap((note) => note.media)) await copyMedia(collection, hash, scratch);
  }
  await collection.tx.yieldAndMaybeCommit();
}

async function copyMedia(collection: Collection, hash: string, scratch: Scratch): Promise<void> {
  if (scratch.fileSize(mediaEntry(hash)) !== undefined) return;
  const bytes = await loadMedia(collection, hash);
  if (bytes) scratch.addFile(mediaEntry(hash), bytes);
  await collection.tx.yieldAndMaybeCommit();
}
