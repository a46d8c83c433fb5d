import { groupBy } from '../lib/arrays.ts';
import type { Collection } from './collection.ts';
import { type Deck, parentName, waitingIn, withSubdecksOfEach } from './decks.ts';

/** A deck with its sub-decks counted in. */
export interface DeckSummary {
  deck: Deck;
  due: number;
  fresh: number;
  cards: number;
  subdecks: number;
  /** Where there is just one, as when a name only happens to hold `::`. */
  onlySubdeck?: Deck;
}

export function parentOf(decks: readonly Deck[], deck: Deck): Deck | undefined {
  const key = parentName(deck.key);
  return key === undefined ? undefined : decks.find((other) => other.key === key);
}

/** The decks straight below one, or those at the top. */
export function childrenOf(decks: readonly Deck[], parent?: Deck): Deck[] {
  const keys = new Set(decks.map((deck) => deck.key));
  const byParent = groupBy(decks, (deck) => [parentName(deck.key)].find((key) => key !== undefined && keys.has(key)));
  return byParent.get(parent?.key) ?? [];
}

export async function summarise(
  collection: Collection,
  all: readonly Deck[],
  decks: readonly Deck[],
): Promise<DeckSummary[]> {
  const families = withSubdecksOfEach(all, decks);
  const waiting = await waitingIn(collection, [...families.values()].flat());
  return decks.map((deck) => {
    const family = families.get(deck.id) ?? [];
    const below = family.filter(({ id }) => id !== deck.id);
    const onlySubdeck = below.length === 1 ? below[0] : undefined;
    const summary = { deck, due: 0, fresh: 0, cards: 0, subdecks: below.length, onlySubdeck };
    for (const { id, cardCount } of family) {
      summary.cards += cardCount;
      summary.due += waiting.get(id)?.due ?? 0;
      summary.fresh += waiting.get(id)?.fresh ?? 0;
    }
    return summary;
  });
}

/** In the order that the user chose. */
export async function inUsersOrder(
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
      return (await summarise(collection, all, decks)).sort((a, b) => b.due - a.due).map(({ deck }) => deck);
  }
}
