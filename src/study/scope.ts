import type { Collection } from '../collection/collection.ts';
import { allDecks, type Deck, withSubdecks } from '../collection/decks.ts';
import type { Card } from '../collection/note-rows.ts';
import { cardsOf } from '../collection/read-notes.ts';
import { caseKey } from '../lib/notes/normalize.ts';
import { cardsInDeck, notesWithTagAfter } from '../store/queries/study-cards.ts';
import type { Query } from '../store/query.ts';

const PAGE = 500;
export const MAX_DAY = 2 ** 31 - 1;

/** What is being studied: a deck with its sub-decks, a tag, a tag within a deck, or everything. */
export interface Scope {
  /** The decks that its cards can be in. */
  decks: Deck[];
  top?: Deck;
  tag?: string;
}

/** The names of its deck and its tag. Empty for all decks. */
export const scopeName = ({ top, tag }: Scope): string => [top?.name, tag].filter(Boolean).join(' · ');

/** Loads a session's scope. It has no decks if the session's deck has been deleted. */
export async function loadScope(
  collection: Collection,
  { deck, tag }: { deck?: number; tag?: string },
): Promise<Scope> {
  const decks = await allDecks(collection);
  if (deck === undefined) return { decks, tag };
  const top = decks.find(({ id }) => id === deck);
  return { decks: top ? withSubdecks(decks, top) : [], top, tag };
}

/** The tag's stored spelling, or undefined if no card has it. */
export async function tagNamed({ tx, account }: Collection, tag: string): Promise<string | undefined> {
  const [first] = await notesWithTagAfter(tx, { account: account.id, tag: caseKey(tag), after: 0, limit: 1 });
  return first?.name;
}

type Paged = Pick<Card, 'id' | 'due'>;

/** A query for a page of a deck's cards, with some of their columns. */
export type DeckQuery<Row extends Paged> = Query<Parameters<typeof cardsInDeck>[1], Row[]>;

async function* pagesOfDeck<Row extends Paged>(
  { tx, account }: Collection,
  read: DeckQuery<Row>,
  deck: number,
): AsyncGenerator<Row[]> {
  for (let after = { due: -1, id: 0 }; ;) {
    const params = { account: account.id, deck, due: after.due, id: after.id, until: MAX_DAY, limit: PAGE };
    const cards = await read(tx, params);
    yield cards;
    if (cards.length < PAGE) return;
    after = cards.at(-1) as Row;
  }
}

async function* pagesOfTag(collection: Collection, tag: string, decks: readonly Deck[]): AsyncGenerator<Card[]> {
  const { tx, account } = collection;
  const deckIds = new Set(decks.map((deck) => deck.id));
  for (let after = 0; ;) {
    const tagged = await notesWithTagAfter(tx, { account: account.id, tag: caseKey(tag), after, limit: PAGE });
    const noteIds = tagged.map(({ note }) => note);
    yield (await cardsOf(collection, noteIds)).filter((card) => !card.suspended && deckIds.has(card.deck));
    if (noteIds.length < PAGE) return;
    after = noteIds.at(-1) as number;
  }
}

/** Maps every unsuspended card in the scope, in no particular order. It yields between pages. */
export const mapCards = <T>(collection: Collection, scope: Scope, each: (card: Card) => T): Promise<T[]> =>
  mapColumns(collection, scope, cardsInDeck, each);

/** Like `mapCards`, with a query that reads fewer columns. In a large deck, the columns are most of the cost. */
export async function mapColumns<Row extends Paged, T>(
  collection: Collection,
  scope: Scope,
  read: DeckQuery<Row>,
  each: (card: Row | Card) => T,
): Promise<T[]> {
  const { decks, tag } = scope;
  const sources =
    tag === undefined
      ? decks.filter((deck) => deck.cardCount > 0).map((deck) => pagesOfDeck(collection, read, deck.id))
      : [pagesOfTag(collection, tag, decks)];
  const results: T[] = [];
  for (const pages of sources) {
    for await (const cards of pages) {
      results.push(...cards.map(each));
      await collection.tx.yieldAndMaybeCommit();
    }
  }
  return results;
}
