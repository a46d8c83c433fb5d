import { chunks, groupBy } from '../lib/arrays.ts';
import { runInBatches } from '../store/id-batches.ts';
import { cardIdsAmong, reviewsAtTimes } from '../store/queries/snapshot.ts';
import type { Row } from '../store/tables.ts';
import { mapYielding } from '../store/yielding.ts';
import type { Collection } from './collection.ts';

// Answers that come from a file or another account. One that was given once counts once, however often it comes.

const BATCH = 500;

type Review = Row<'reviews'>;
type Incoming = Pick<Review, 'at' | 'card' | 'rating' | 'durationMs'>;

export interface Unseen<T> {
  added: T[];
  /** Answers that are here already, but whose card was deleted and now comes back under another id. */
  adopted: [Review, T][];
}

/** Ids differ between accounts and imports, so an answer is known by its time and result. */
const keyOf = ({ at, rating, durationMs }: Incoming): string => `${at} ${rating} ${durationMs}`;
const rowKey = ({ at, card }: Review): string => `${at} ${card}`;

/** The answers that the account lacks. `ownId` gives a card's id here, or nothing for one that is not here. */
export async function unseenReviews<T extends Incoming>(
  collection: Collection,
  reviews: readonly T[],
  ownId: (card: number) => number | undefined,
): Promise<Unseen<T>> {
  const { tx } = collection;
  const account = { account: collection.account.id };
  const unseen: Unseen<T> = { added: [], adopted: [] };
  const claimed = new Set<string>();
  for (const some of chunks(reviews, BATCH)) {
    const times = some.map(({ at }) => at);
    const rows = await runInBatches(tx, reviewsAtTimes, times, account);
    const cards = rows.map(({ card }) => card);
    const living = new Set((await runInBatches(tx, cardIdsAmong, cards, account)).map(({ id }) => id));
    const byKey = groupBy(rows, keyOf);
    for (const review of some) {
      const card = ownId(review.card);
      const twins = byKey.get(keyOf(review))?.filter((row) => !claimed.has(rowKey(row))) ?? [];
      // An answer without a duration may have only a date too, which other cards' answers can share.
      const mayBeOnAnyCard = card === undefined || review.durationMs > 0;
      const twin =
        twins.find((row) => row.card === card) ??
        twins.find((row) => !living.has(row.card)) ??
        (mayBeOnAnyCard ? twins[0] : undefined);
      if (twin) claimed.add(rowKey(twin));
      if (!twin) unseen.added.push(review);
      else if (card !== undefined && !living.has(twin.card)) unseen.adopted.push([twin, review]);
    }
    await tx.yieldAndMaybeCommit();
  }
  return unseen;
}

/** Writes what `unseenReviews` found, as part of this transaction's undo step. */
export async function addReviews<T>(
  { tx, journal }: Collection,
  { added, adopted }: Unseen<T>,
  rowOf: (review: T) => Review,
): Promise<void> {
  for (const some of chunks(adopted, BATCH)) {
    const orphans = some.map(([row]) => row);
    const rows = some.map(([, review]) => rowOf(review));
    await journal.remove('reviews', orphans);
    await journal.insert('reviews', rows);
  }
  await journal.insert('reviews', await mapYielding(tx, added, rowOf));
}
