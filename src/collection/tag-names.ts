import { caseKey } from '../lib/notes/normalize.ts';
import { tagWithKey } from '../store/queries/notes.ts';
import type { Collection } from './collection.ts';

export const MAX_TAG_NAME = 200;

/** The tag that matches this name ignoring case, as the account spells it. */
export async function existingTag({ tx, account }: Collection, name: string): Promise<string | undefined> {
  return (await tagWithKey(tx, { account: account.id, key: caseKey(name) }))[0]?.name;
}

/** Gives each tag one spelling throughout an account: the one already stored, or else the first one seen. */
export class TagSpellings {
  readonly #collection: Collection;
  readonly #known: Map<string, string>;

  /** The spellings in `overrides` take precedence over those stored in the account. */
  constructor(collection: Collection, overrides: readonly string[] = []) {
    this.#collection = collection;
    this.#known = new Map(overrides.map((name) => [caseKey(name), name]));
  }

  /** The tags as they are to be stored: trimmed, in the account's spelling, and without blanks or duplicates. */
  async of(tags: readonly string[]): Promise<string[]> {
    const spellings = new Set<string>();
    for (const tag of tags) {
      const name = tag.replace(/\s+/g, ' ').trim().slice(0, MAX_TAG_NAME).toWellFormed().trim();
      if (!name) continue;
      const key = caseKey(name);
      const spelling = this.#known.get(key) ?? (await existingTag(this.#collection, name)) ?? name;
      this.#known.set(key, spelling);
      spellings.add(spelling);
    }
    return [...spellings];
  }
}
