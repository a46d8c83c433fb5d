import { caseKey } from '../lib/notes/fold.ts';
import { tagWithKey } from '../store/queries/notes.ts';
import type { Collection } from './collection.ts';

export const MAX_TAG_NAME = 200;

/** The tag that matches this name ignoring case, as the account spells it. */
export async function existingTag({ tx, account }: Collection, name: string): Promise<string | undefined> {
  return (await tagWithKey(tx, { account: account.id, key: caseKey(name) }))[0]?.name;
}

/** Gives each tag one spelling throughout an account: the one it has, else the first that is seen. */
export class TagSpellings {
  readonly #collection: Collection;
  readonly #known: Map<string, string>;

  /** The names in `fixed` win over those in the account. */
  constructor(collection: Collection, fixed: readonly string[] = []) {
    this.#collection = collection;
    this.#known = new Map(fixed.map((name) => [caseKey(name), name]));
  }

  async of(tags: readonly string[]): Promise<string[]> {
    const spelt = new Set<string>();
    for (const tag of tags) {
      const name = tag.replace(/\s+/g, ' ').trim().slice(0, MAX_TAG_NAME).toWellFormed().trim();
      if (!name) continue;
      const key = caseKey(name);
      const spelling = this.#known.get(key) ?? (await existingTag(this.#collection, name)) ?? name;
      this.#known.set(key, spelling);
      spelt.add(spelling);
    }
    return [...spelt];
  }
}
