import type { Snapshot, SnapshotReview, SnapshotSession } from '../../formats/backup/snapshot.ts';
import { cardIdsAmong, reviewsAtTimes } from '../../store/queries/snapshot.ts';
import { forIds } from '../../store/query.ts';
import type { Row } from '../../store/tables.ts';
import { chunks, groupBy } from '../../work/chunks.ts';
import { type Collection, newId } from '../collection.ts';
import { allDecks } from '../decks.ts';
import { each, mapEach } from '../import/breathing.ts';
import { allSessions } from './read-all.ts';

const BATCH = 500;

/** From ids in a snapshot to ids in the account. */
export type IdMap = Map<number, number>;

export interface Unseen {
  added: SnapshotReview[];
  /** Answers that are here already, but whose card was deleted and now comes back under another id. */
  adopted: [Row<'reviews'>, SnapshotReview][];
}

/** The answers that the account lacks. Ids differ between accounts, so an answer is known by its time and result. */
export async function unseenReviews(
  collection: Collection,
  reviews: SnapshotReview[],
  cardIds: IdMap,
): Promise<Unseen> {
  const { tx } = collection;
  const account = { account: collection.account.id };
  const keyOf = ({ at, rating, durationMs }: SnapshotReview): string => `${at} ${rating} ${durationMs}`;
  const unseen: Unseen = { added: [], adopted: [] };
  const claimed = new Set<string>();
  const rowKey = ({ at, card }: SnapshotReview): string => `${at} ${card}`;
  for (const some of chunks(reviews, BATCH)) {
    const times = some.map(({ at }) => at);
    const rows = await forIds(tx, reviewsAtTimes, times, account);
    const cards = rows.map(({ card }) => card);
    const living = new Set((await forIds(tx, cardIdsAmong, cards, account)).map(({ id }) => id));
    const byKey = groupBy(rows, keyOf);
    for (const review of some) {
      const card = cardIds.get(review.card);
      const twins = byKey.get(keyOf(review))?.filter((row) => !claimed.has(rowKey(row))) ?? [];
      const twin =
        twins.find((row) => row.card === card) ??
        twins.find((row) => !living.has(row.card)) ??
        (card === undefined ? twins[0] : undefined);
      if (twin) claimed.add(rowKey(twin));
      if (!twin) unseen.added.push(review);
      else if (card !== undefined && twin.card !== card) unseen.adopted.push([twin, review]);
    }
    await tx.breathe();
  }
  return unseen;
}

/** Writes what `unseenReviews` found, and the sessions that the account lacks. */
export async function mergeHistory(
  collection: Collection,
  snapshot: Snapshot,
  { added, adopted }: Unseen,
  ids: { decks: IdMap; cards: IdMap },
): Promise<void> {
  const { tx, journal } = collection;
  const account = collection.account.id;
  const [deckId, cardId] = [withSpares(collection, ids.decks), withSpares(collection, ids.cards)];
  const sessionIds = await mergeSessions(collection, snapshot.sessions, deckId);
  const rowOf = (review: SnapshotReview): Row<'reviews'> => {
    const session = sessionIds.get(review.session ?? 0) ?? null;
    return { ...review, account, card: cardId(review.card), deck: deckId(review.deck), session, before: null };
  };
  for (const some of chunks(adopted, BATCH)) {
    await journal.remove(
      'reviews',
      some.map(([row]) => row),
    );
    await journal.insert(
      'reviews',
      some.map(([, review]) => rowOf(review)),
    );
  }
  await journal.insert('reviews', await mapEach(tx, added, rowOf));
}

/** A deleted card or deck still needs an id that nothing else here has. */
function withSpares(collection: Collection, known: IdMap): (id: number) => number {
  const spares: IdMap = new Map();
  return (id) => {
    const mapped = known.get(id) ?? spares.get(id);
    if (mapped !== undefined) return mapped;
    const spare = newId(collection);
    spares.set(id, spare);
    return spare;
  };
}

async function mergeSessions(
  collection: Collection,
  sessions: SnapshotSession[],
  deckId: (id: number) => number,
): Promise<IdMap> {
  const { tx, account, journal } = collection;
  const keyOf = ({ mode, startedAt, endedAt }: SnapshotSession): string => `${mode} ${startedAt} ${endedAt}`;
  const known = new Map<string, Row<'sessions'>>();
  await each(tx, await allSessions(collection), (session) => known.set(keyOf(session), session));
  const ids: IdMap = new Map();
  const rows: Row<'sessions'>[] = [];
  const living = new Set<number | null>((await allDecks(collection)).map(({ id }) => id));
  // Sessions on a deck that was deleted, and now comes back.
  const adopted: [Row<'sessions'>, Partial<Row<'sessions'>>][] = [];
  await each(tx, sessions, (session) => {
    const own = known.get(keyOf(session));
    const id = own?.id ?? newId(collection);
    const deck = session.deck === null ? null : deckId(session.deck);
    ids.set(session.id, id);
    if (!own) rows.push({ ...session, account: account.id, id, deck });
    else if (living.has(deck) && !living.has(own.deck)) adopted.push([own, { deck }]);
  });
  await journal.update('sessions', adopted);
  await journal.insert('sessions', rows);
  return ids;
}
