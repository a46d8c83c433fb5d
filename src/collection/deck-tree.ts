import { groupBy } from '../work/chunks.ts';
import type { Collection } from './collection.ts';
import { type Deck, parentName, waitingIn, withSubdecks } from './decks.ts';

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
  const summaries: DeckSummary[] = [];
  for (const deck of decks) {
    const family = withSubdecks(all, deck);
    const below = family.filter(({ id }) => id !== deck.id);
    const onlySubdeck = below.length === 1 ? below[0] : undefined;
    const summary = { deck, due: 0, fresh: 0, cards: 0, subdecks: below.length, onlySubdeck };
    for (const { cardCount } of family) summary.cards += cardCount;
    for (const { due, fresh } of (await waitingIn(collection, family)).values()) {
      summary.due += due;
      summary.fresh += fresh;
    }
    summaries.push(summary);
    await collection.tx.breathe();
  }
  return summaries;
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
