import type { Collection } from '../../collection/collection.ts';
import type { AccountLink } from '../../engine/account-hooks.ts';
import { insertRows } from '../../store/rows.ts';
import type { Row } from '../../store/tables.ts';
import { HASH_LENGTH } from './fingerprints.ts';
import { MAX_REMEMBERED } from './limits.ts';
import { deleteDraftingsUpTo, draftingById, listDraftings } from './queries.ts';

// What an account has drafted before, as hashes. Each import of drafts adds one row, in its own undo step.

/** Each row takes a query to read, so small ones are limited by their number. */
const MAX_IMPORTS = 500;

/** One earlier import, with those of the hashes asked about that it holds. */
export interface Recalled {
  deck: number | null;
  hashes: string[];
}

/** The oldest first. */
async function* draftingsOf({ tx, account }: Collection): AsyncGenerator<Row<'draftings'>> {
  for (const { id } of (await listDraftings(tx, { account: account.id })).reverse()) {
    yield* await draftingById(tx, { account: account.id, id });
  }
}

export async function recall(collection: Collection, wanted: ReadonlySet<string>): Promise<Recalled[]> {
  const recalled: Recalled[] = [];
  for await (const { deck, hashes: all } of draftingsOf(collection)) {
    const hashes: string[] = [];
    for (let at = 0; at < all.length; at += HASH_LENGTH) {
      const hash = all.slice(at, at + HASH_LENGTH);
      if (wanted.has(hash)) hashes.push(hash);
    }
    if (hashes.length > 0) recalled.push({ deck, hashes });
    await collection.tx.yieldAndMaybeCommit();
  }
  return recalled;
}

async function lastId({ tx, account }: Collection): Promise<number> {
  return (await listDraftings(tx, { account: account.id }))[0]?.id ?? 0;
}

export async function remember(collection: Collection, hashes: Set<string>, deck: number | null): Promise<void> {
  const { journal, account } = collection;
  const id = (await lastId(collection)) + 1;
  await journal.insert('draftings', [{ account: account.id, id, deck, hashes: [...hashes].join('') }]);
  await forgetOldest(collection);
}

async function forgetOldest({ tx, account }: Collection): Promise<void> {
  let hashes = 0;
  const firstTooMany = (await listDraftings(tx, { account: account.id })).find(({ length }, index) => {
    hashes += length / HASH_LENGTH;
    return index > 0 && (hashes > MAX_REMEMBERED || index >= MAX_IMPORTS);
  });
  if (firstTooMany) await deleteDraftingsUpTo(tx, { account: account.id, id: firstTooMany.id });
}

export async function mergeMemories({ kept, retired, deckIds }: AccountLink): Promise<void> {
  let id = await lastId(kept);
  for await (const { deck, hashes } of draftingsOf(retired)) {
    const row = { account: kept.account.id, id: ++id, deck: (deck !== null && deckIds.get(deck)) || null, hashes };
    await insertRows(kept.tx, 'draftings', [row]);
  }
  await forgetOldest(kept);
}
