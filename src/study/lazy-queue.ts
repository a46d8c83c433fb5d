import type { Collection } from '../collection/collection.ts';
import { totalCards } from '../collection/decks.ts';
import { runInBatches } from '../store/id-batches.ts';
import { cardsAfterNote, decksOfCardIds, firstNoteOfDeck, suspendedInDecks } from '../store/queries/study-cards.ts';
import { permutedIndex } from './random.ts';
import type { Scope } from './scope.ts';

// A session on a large deck does not read all its cards at the start. It scans the account's ids a page at a time, in
// order or shuffled, and keeps those that belong to the deck.

/** Up to this many cards, reading them all is about as quick. */
const MAX_EAGER_CARDS = 500;
/** If a deck's ids are sparser than this, scanning them costs more than reading the deck. */
const MAX_IDS_PER_CARD = 20;
const PAGE = 100;

/** A scan of the ids from `low` up to `high`. It is stored as JSON in its session. */
export interface LazyQueue {
  /** How many cards it had at the start. */
  size: number;
  low: number;
  high: number;
  /** Without it the cards come in the order written. */
  seed?: number;
  /** The scan's position: `looked` counts the ids tried in a shuffle, and `after` is the last card otherwise. */
  looked: number;
  after: { note: number; id: number };
}

/** Returns undefined if it is cheaper to read all the cards at once. */
export async function startLazyQueue(
  collection: Collection,
  scope: Scope,
  seed?: number,
): Promise<LazyQueue | undefined> {
  const { tx, account } = collection;
  const total = totalCards(scope.decks);
  if (scope.tag !== undefined || total <= MAX_EAGER_CARDS) return undefined;
  const deckIds = scope.decks.filter((deck) => deck.cardCount > 0).map((deck) => deck.id);
  const high = account.nextId;
  let low = high;
  for (const deck of deckIds) {
    // A card's id is always above its note's.
    const [first] = await firstNoteOfDeck(tx, { account: account.id, deck });
    low = Math.min(low, first?.id ?? high);
    await tx.yieldAndMaybeCommit();
  }
  const suspended = await runInBatches(tx, suspendedInDecks, deckIds, { account: account.id });
  const size = suspended.reduce((left, { cards }) => left - cards, total);
  if (size <= MAX_EAGER_CARDS || high - low > size * MAX_IDS_PER_CARD) return undefined;
  return { size, low, high, seed, looked: 0, after: { note: low, id: 0 } };
}

/** Returns the next cards and advances the scan. There are fewer than `count` only at the end. */
export async function takeFromLazyQueue(
  collection: Collection,
  scope: Scope,
  queue: LazyQueue,
  count: number,
): Promise<number[]> {
  const deckIds = new Set(scope.decks.map((deck) => deck.id));
  const scan = queue.seed === undefined ? inOrder(collection, queue) : inShuffledOrder(collection, queue, queue.seed);
  const ids: number[] = [];
  for await (const card of scan) {
    if (deckIds.has(card.deck) && card.id < queue.high) ids.push(card.id);
    if (ids.length === count) break;
  }
  return ids;
}

interface CardInDeck {
  id: number;
  deck: number;
}

async function* inOrder({ tx, account }: Collection, queue: LazyQueue): AsyncGenerator<CardInDeck> {
  for (;;) {
    const cards = await cardsAfterNote(tx, { account: account.id, ...queue.after, limit: PAGE });
    for (const card of cards) {
      queue.after = { note: card.note, id: card.id };
      if (!card.suspended) yield card;
    }
    if (cards.length < PAGE) return;
    await tx.yieldAndMaybeCommit();
  }
}

async function* inShuffledOrder(
  { tx, account }: Collection,
  queue: LazyQueue,
  seed: number,
): AsyncGenerator<CardInDeck> {
  const span = queue.high - queue.low;
  while (queue.looked < span) {
    const length = Math.min(PAGE, span - queue.looked);
    const ids = Array.from({ length }, (_, step) => queue.low + permutedIndex(queue.looked + step, span, seed));
    const cards = await runInBatches(tx, decksOfCardIds, ids, { account: account.id });
    const decks = new Map(cards.map(({ id, deck }) => [id, deck]));
    for (const id of ids) {
      queue.looked++;
      const deck = decks.get(id);
      if (deck) yield { id, deck };
    }
    await tx.yieldAndMaybeCommit();
  }
}
