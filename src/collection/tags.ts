import { caseKey } from '../lib/notes/normalize.ts';
import { notesWithTagAfter } from '../store/queries/study-cards.ts';
import { taggedNotes, tagsWithCounts } from '../store/queries/tags.ts';
import type { Collection } from './collection.ts';
import { notesById } from './read-notes.ts';
import { TagSpellings } from './tag-names.ts';
import { editNotes } from './write-notes.ts';

export interface Tag {
  key: string;
  name: string;
  cards: number;
}

/** Sorted by name. A tag exists for as long as a card has it. */
export async function allTags({ tx, account }: Collection): Promise<Tag[]> {
  return (await tagsWithCounts(tx, { account: account.id })).map((tag) => ({ ...tag, name: tag.name ?? tag.key }));
}

/** Reads only the tag index. With a join to the notes, PostgreSQL may scan the whole account for each tag. */
async function notesWithTag({ tx, account }: Collection, tag: Tag): Promise<number[]> {
  const rows = await notesWithTagAfter(tx, { account: account.id, tag: tag.key, after: 0, limit: tag.cards });
  return rows.map(({ note }) => note);
}

/** Renames a tag on all its cards. */
export async function renameTag(collection: Collection, tag: Tag, name: string): Promise<void> {
  const notes = await notesById(collection, await notesWithTag(collection, tag));
  await editNotes(
    collection,
    notes.map((note) => [note, { tags: note.tags.map((own) => (caseKey(own) === tag.key ? name : own)) }]),
    new TagSpellings(collection, [name]),
  );
}

/** Takes the tags off all their cards. A note is written once, however many of them it has. */
export async function removeTags(collection: Collection, tags: readonly Tag[]): Promise<void> {
  const keys = new Set(tags.map(({ key }) => key));
  const ids: number[][] = [];
  for (const tag of tags) {
    if (ids.length > 0) await collection.tx.yieldAndMaybeCommit();
    ids.push(await notesWithTag(collection, tag));
  }
  const notes = await notesById(collection, ids.flat());
  await editNotes(
    collection,
    notes.map((note) => [note, { tags: note.tags.filter((own) => !keys.has(caseKey(own))) }]),
  );
}

export async function removeAllTags(collection: Collection): Promise<void> {
  const tagged = await taggedNotes(collection.tx, { account: collection.account.id });
  const notes = await notesById(
    collection,
    tagged.map(({ note }) => note),
  );
  await editNotes(
    collection,
    notes.map((note) => [note, { tags: [] }]),
  );
}
