import { MB } from '../lib/limits.ts';
import { formatNumber, t } from '../protocol/phrase.ts';
import { Refusal } from '../protocol/refusal.ts';
import { mediaBytes, mediaOfAccount } from '../store/queries/media.ts';
import { insertRows } from '../store/rows.ts';
import type { Collection } from './collection.ts';

/**
 * Stores files under their hashes. Undo leaves them alone: a file stays for as long as a card or an undo step refers
 * to it, and is pruned after that. If the transaction fails, they are rolled back with it.
 */
export async function saveMedia(
  { tx, account, journal, limits, now }: Collection,
  files: readonly { hash: string; bytes: Uint8Array }[],
): Promise<void> {
  if (files.length === 0) return;
  const stored = await mediaOfAccount(tx, { account: account.id });
  const missing = new Map(files.map(({ hash, bytes }) => [hash, bytes]));
  for (const { hash } of stored) missing.delete(hash);
  const sizes = [...stored.map(({ size }) => size), ...[...missing.values()].map((bytes) => bytes.length)];
  if (missing.size > 0 && sizes.reduce((sum, size) => sum + size) > limits.mediaBytes) {
    const megabytes = formatNumber(limits.mediaBytes / MB, { maximumSignificantDigits: 3 });
    throw new Refusal(t('card-media-full', { megabytes }));
  }
  for (const [hash, bytes] of missing) {
    await insertRows(tx, 'media', [{ account: account.id, hash, size: bytes.length, addedAt: now, bytes }]);
    await journal.recordNewMedia(hash);
    await tx.yieldAndMaybeCommit();
  }
}

/** Less than a `Collection`, since reading a file needs no lock on the account. */
export type MediaOwner = Pick<Collection, 'tx'> & { account: { id: number } };

export async function loadMedia({ tx, account }: MediaOwner, hash: string): Promise<Uint8Array | undefined> {
  return (await mediaBytes(tx, { account: account.id, hash }))[0]?.bytes;
}
