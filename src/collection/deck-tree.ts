import type { Collection } from './collection.ts';
import { type Deck, dueCountsByDeck, parentName, withSubdecksOfEach } from './decks.ts';

/** A deck's counts, including those of its sub-decks. */
export interface DeckSummary {
  deck: Deck;
  due: number;
  newCards: number;
  cards: number;
  subdecks: number;
  /** Set if there is exactly one sub-deck, as when a name such as `std::vector` was not meant to make one. */
  onlySubdeck?: Deck;
}

export function parentOf(decks: readonly Deck[], deck: Deck): Deck | undefined {
  const key = parentName(deck.key);
  return key === undefined ? undefined : decks.find((other) => other.key === key);
}

/** The direct sub-decks of `parent`. Without it, the top-level decks. */
export function childrenOf(decks: readonly Deck[], parent?: Deck): Deck[] {
  if (parent) return decks.filter((deck) => deck.key.startsWith(parent.key) && parentName(deck.key) === parent.key);
  const keys = new Set<string | undefined>(decks.map((deck) => deck.key));
  return decks.filter((deck) => !keys.has(parentName(deck.key)));
}

export async function summariseDecks(
  collection: Collection,
  all: readonly Deck[],
  decks: readonly Deck[],
): Promise<DeckSummary[]> {
  const subtrees = withSubdecksOfEach(all, decks);
  const waiting = await dueCountsByDeck(collection, [...subtrees.values()].flat());
  return decks.map((deck) => {
    const subtree = subtrees.get(deck.id) ?? [];
    const below = subtree.filter(({ id }) => id !== deck.id);
    const onlySubdeck = below.length === 1 ? below[0] : undefined;
    const summary = { deck, due: 0, newCards: 0, cards: 0, subdecks: below.length, onlySubdeck };
    for (const { id, cardCount } of subtree) {
      summary.cards += cardCount;
      summary.due += waiting.get(id)?.due ?? 0;
      summary.newCards += waiting.get(id)?.newCards ?? 0;
    }
    return summary;
  });
}

/** Sorts the decks in the order that the user chose with `sort`. */
export async function sortedDecks(
  collection: Collection,
  all: readonly Deck[],
  decks: readonly Deck[],
): Promise<Deck[]> {
  switch (collection.account.deckOrder) {
    case 'created':
      return [...decks];
    case 'name': {
      const { compare } = new Intl.Collator('en', { numeric: true });
      return decks.toSorted((a, b) => compare(a.name, b.name));
    }
    case 'due':
      return (await summariseDecks(collection, all, decks)).sort((a, b) => b.due - a.due).map(({ deck }) => deck);
  }
}
