import type { Collection } from '../collection/collection.ts';
import { cardsIn } from '../collection/decks.ts';
import { runInBatches } from '../store/id-batches.ts';
import { cardsAfterNote, decksOfScattered, firstNoteOfDeck, suspendedInDecks } from '../store/queries/study-cards.ts';
import { permuted } from './chance.ts';
import type { Scope } from './scope.ts';

// A session on a large deck does not read it at the start. It walks the account's ids, a few at a time, in order or
// shuffled, and keeps those that are the deck's cards.

/** Up to this many cards, reading them all is about as quick. */
const FEW = 500;
/** A deck that is spread more thinly among the ids would take more looking than reading. */
const MAX_IDS_PER_CARD = 20;
const PAGE = 100;

/** A walk over the ids from `low` up to `high`. It is kept as JSON in its session. */
export interface Draw {
  /** How many cards there were to draw at the start. */
  size: number;
  low: number;
  high: number;
  /** Without it the cards come in the order written. */
  seed?: number;
  /** How far it has got: in a shuffle the ids looked at, and otherwise the last card. */
  looked: number;
  after: { note: number; id: number };
}

/** Nothing where the cards are better read at once. */
export async function startDraw(collection: Collection, scope: Scope, seed?: number): Promise<Draw | undefined> {
  const { tx, account } = collection;
  const total = cardsIn(scope.decks);
  if (scope.tag !== undefined || total <= FEW) return undefined;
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
  if (size <= FEW || high - low > size * MAX_IDS_PER_CARD) return undefined;
  return { size, low, high, seed, looked: 0, after: { note: low, id: 0 } };
}

/** The next cards, and fewer than `count` only at the end. It moves the draw on. */
export async function drawCards(collection: Collection, scope: Scope, draw: Draw, count: number): Promise<number[]> {
  const deckIds = new Set(scope.decks.map((deck) => deck.id));
  const walk = draw.seed === undefined ? inOrder(collection, draw) : shuffling(collection, draw, draw.seed);
  const ids: number[] = [];
  for await (const card of walk) {
    if (deckIds.has(card.deck) && card.id < draw.high) ids.push(card.id);
    if (ids.length === count) break;
  }
  return ids;
}

interface Seen {
  id: number;
  deck: number;
}

async function* inOrder({ tx, account }: Collection, draw: Draw): AsyncGenerator<Seen> {
  for (;;) {
    const cards = await cardsAfterNote(tx, { account: account.id, ...draw.after, limit: PAGE });
    for (const card of cards) {
      draw.after = { note: card.note, id: card.id };
      if (!card.suspended) yield card;
    }
    if (cards.length < PAGE) return;
    await tx.yieldAndMaybeCommit();
  }
}

async function* shuffling({ tx, account }: Collection, draw: Draw, seed: number): AsyncGenerator<Seen> {
  const span = draw.high - draw.low;
  while (draw.looked < span) {
    const length = Math.min(PAGE, span - draw.looked);
    const ids = Array.from({ length }, (_, step) => draw.low + permuted(draw.looked + step, span, seed));
    const cards = await runInBatches(tx, decksOfScattered, ids, { account: account.id });
    const decks = new Map(cards.map(({ id, deck }) => [id, deck]));
    for (const id of ids) {
      draw.looked++;
      const deck = decks.get(id);
      if (deck) yield { id, deck };
    }
    await tx.yieldAndMaybeCommit();
  }
}
