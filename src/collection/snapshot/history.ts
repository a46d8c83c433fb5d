import type { Snapshot, SnapshotReview, SnapshotSession } from '../../formats/backup/snapshot.ts';
import { chunks } from '../../lib/arrays.ts';
import type { Row } from '../../store/tables.ts';
import { forEachYielding, mapYielding } from '../../store/yielding.ts';
import { type Collection, newId } from '../collection.ts';
import { allDecks } from '../decks.ts';
import { eachSession } from '../read-all.ts';
import { addReviews, type MissingReviews } from '../reviews.ts';
import { ROWS_PER_CHANGE } from '../undo/journal.ts';

/** From ids in a snapshot to ids in the account. */
export type IdMap = Map<number, number>;

/** Writes what `missingReviews` found, and the sessions that the account lacks. */
export async function mergeHistory(
  collection: Collection,
  snapshot: Snapshot,
  unseen: MissingReviews<SnapshotReview>,
  ids: { decks: IdMap; cards: IdMap },
): Promise<void> {
  const account = collection.account.id;
  const [deckId, cardId] = [idMapper(collection, ids.decks), idMapper(collection, ids.cards)];
  const sessionIds = await mergeSessions(collection, snapshot.sessions, deckId);
  const rowOf = (review: SnapshotReview): Row<'reviews'> => {
    // A spread with added fields would take several times the memory.
    const { at, day, rating, kind, durationMs, interval } = review;
    const [card, deck] = [cardId(review.card), deckId(review.deck)];
    const session = sessionIds.get(review.session ?? 0) ?? null;
    return { account, at, card, deck, day, rating, kind, durationMs, interval, session, before: null };
  };
  await addReviews(collection, { ...unseen, added: [] }, rowOf);
  // In batches, so that the rows of a long history are never all in memory.
  for (const added of chunks(unseen.added, ROWS_PER_CHANGE)) {
    await addReviews(collection, { added, relinked: [] }, rowOf);
  }
}

/** Maps ids through `known`. A deleted card or deck is not in it, and is given a new id that nothing else has. */
function idMapper(collection: Collection, known: IdMap): (id: number) => number {
  const allocated: IdMap = new Map();
  return (id) => {
    const mapped = known.get(id) ?? allocated.get(id);
    if (mapped !== undefined) return mapped;
    const fresh = newId(collection);
    allocated.set(id, fresh);
    return fresh;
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
  const wanted = new Set(await mapYielding(tx, sessions, keyOf));
  await eachSession(collection, (session) => wanted.has(keyOf(session)) && known.set(keyOf(session), session));
  const ids: IdMap = new Map();
  const rows: Row<'sessions'>[] = [];
  const existingDecks = new Set<number | null>((await allDecks(collection)).map(({ id }) => id));
  // Sessions whose deck was deleted, and is restored by this merge.
  const relinked: [Row<'sessions'>, Partial<Row<'sessions'>>][] = [];
  await forEachYielding(tx, sessions, (session) => {
    const own = known.get(keyOf(session));
    const id = own?.id ?? newId(collection);
    const deck = session.deck === null ? null : deckId(session.deck);
    ids.set(session.id, id);
    if (!own) rows.push({ ...session, account: account.id, id, deck });
    else if (existingDecks.has(deck) && !existingDecks.has(own.deck)) relinked.push([own, { deck }]);
  });
  await journal.update('sessions', relinked);
  await journal.insert('sessions', rows);
  return ids;
}
