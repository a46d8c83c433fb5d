import { chunks, groupBy } from '../lib/arrays.ts';
import { runInBatches } from '../store/id-batches.ts';
import { cardIdsAmong, reviewsAtTimes } from '../store/queries/snapshot.ts';
import type { Row } from '../store/tables.ts';
import { mapYielding } from '../store/yielding.ts';
import type { Collection } from './collection.ts';

// Imports reviews from a file or another account, without duplicating those that the account already has.

const BATCH_SIZE = 500;

type Review = Row<'reviews'>;
type Incoming = Pick<Review, 'at' | 'card' | 'rating' | 'durationMs'>;

export interface MissingReviews<T> {
  added: T[];
  /** Stored reviews whose card was deleted, each with the incoming review that links it to the card's new id. */
  relinked: [Review, T][];
}

/** Ids differ between accounts and imports, so a review is identified by its time, rating and duration. */
const keyOf = ({ at, rating, durationMs }: Incoming): string => `${at} ${rating} ${durationMs}`;
const rowKey = ({ at, card }: Review): string => `${at} ${card}`;

/** Finds the reviews that the account lacks. `localCardId` maps an incoming card's id to its id here, if any. */
export async function missingReviews<T extends Incoming>(
  collection: Collection,
  reviews: readonly T[],
  localCardId: (card: number) => number | undefined,
): Promise<MissingReviews<T>> {
  const { tx } = collection;
  const account = { account: collection.account.id };
  const unseen: MissingReviews<T> = { added: [], relinked: [] };
  const matchedRows = new Set<string>();
  for (const batch of chunks(reviews, BATCH_SIZE)) {
    const times = batch.map(({ at }) => at);
    const rows = await runInBatches(tx, reviewsAtTimes, times, account);
    const cards = rows.map(({ card }) => card);
    const existingCards = new Set((await runInBatches(tx, cardIdsAmong, cards, account)).map(({ id }) => id));
    const byKey = groupBy(rows, keyOf);
    for (const review of batch) {
      const card = localCardId(review.card);
      const candidates = byKey.get(keyOf(review))?.filter((row) => !matchedRows.has(rowKey(row))) ?? [];
      // A review without a duration may also lack a time of day, so reviews of different cards can have the same key.
      const mayBeOnAnyCard = card === undefined || review.durationMs > 0;
      const match =
        candidates.find((row) => row.card === card) ??
        candidates.find((row) => !existingCards.has(row.card)) ??
        (mayBeOnAnyCard ? candidates[0] : undefined);
      if (match) matchedRows.add(rowKey(match));
      if (!match) unseen.added.push(review);
      else if (card !== undefined && !existingCards.has(match.card)) unseen.relinked.push([match, review]);
    }
    await tx.yieldAndMaybeCommit();
  }
  return unseen;
}

/** Writes what `missingReviews` found, as part of this transaction's undo step. */
export async function addReviews<T>(
  { tx, journal }: Collection,
  { added, relinked }: MissingReviews<T>,
  rowOf: (review: T) => Review,
): Promise<void> {
  for (const batch of chunks(relinked, BATCH_SIZE)) {
    const orphans = batch.map(([row]) => row);
    const rows = batch.map(([, review]) => rowOf(review));
    await journal.remove('reviews', orphans);
    await journal.insert('reviews', rows);
  }
  await journal.insert('reviews', await mapYielding(tx, added, rowOf));
}
