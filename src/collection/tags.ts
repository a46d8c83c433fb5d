import { caseKey } from '../notes/fold.ts';
import { taggedNotes, tagsWithCounts } from '../store/queries/tags.ts';
import type { Collection } from './collection.ts';
import { listNotes } from './listing.ts';
import { notesById } from './read-notes.ts';
import { TagSpellings } from './tag-names.ts';
import { editNotes } from './write-notes.ts';

export interface Tag {
  key: string;
  name: string;
  cards: number;
}

/** By name. A tag exists for as long as a card has it. */
export async function allTags({ tx, account }: Collection): Promise<Tag[]> {
  return (await tagsWithCounts(tx, { account: account.id })).map((tag) => ({ ...tag, name: tag.name ?? tag.key }));
}

/** Renames a tag on all its cards, or without a name takes it off them. */
export async function replaceTag(collection: Collection, tag: Tag, name?: string): Promise<void> {
  const ids = await listNotes(collection, { filter: { tag: tag.name }, order: 'created' }, tag.cards);
  const replacement = name === undefined ? [] : [name];
  await editNotes(
    collection,
    (await notesById(collection, ids)).map((note) => [
      note,
      { tags: note.tags.flatMap((own) => (caseKey(own) === tag.key ? replacement : [own])) },
    ]),
    new TagSpellings(collection, replacement),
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
