import type { Collection } from '../../collection/collection.ts';
import { insertRows } from '../../store/rows.ts';
import { deleteUploadPart, partsOfUpload, uploadPart } from './queries.ts';
import { uploads } from './schema.ts';

const PART_BYTES = 512 * 1024;

/** Stores a chat's file, replacing any earlier one. Its time of arrival, `at`, identifies it. */
export async function keepUpload(collection: Collection, chat: string, at: number, bytes: Uint8Array): Promise<void> {
  const { tx, account } = collection;
  await dropUpload(collection, chat);
  for (let part = 0; part * PART_BYTES < bytes.length; part++) {
    const slice = bytes.subarray(part * PART_BYTES, (part + 1) * PART_BYTES);
    await insertRows(tx, uploads, [{ account: account.id, chat, part, at, bytes: slice }]);
    await tx.yieldAndMaybeCommit();
  }
}

/** Gives `undefined` if the file has been pruned or replaced, or was never written in full. */
export async function loadUpload(
  { tx, account }: Collection,
  chat: string,
  { at, size }: { at: number; size: number },
): Promise<Uint8Array | undefined> {
  const bytes = Buffer.allocUnsafe(size);
  for (let part = 0; part * PART_BYTES < size; part++) {
    const [row] = await uploadPart(tx, { account: account.id, chat, part });
    if (row?.at !== at) return undefined;
    bytes.set(row.bytes, part * PART_BYTES);
    await tx.yieldAndMaybeCommit();
  }
  return bytes;
}

export async function hasUpload({ tx, account }: Collection, chat: string): Promise<boolean> {
  return (await partsOfUpload(tx, { account: account.id, chat })).length > 0;
}

export async function dropUpload({ tx, account }: Collection, chat: string): Promise<void> {
  for (const { part } of await partsOfUpload(tx, { account: account.id, chat })) {
    await deleteUploadPart(tx, { account: account.id, chat, part });
    await tx.yieldAndMaybeCommit();
  }
}
