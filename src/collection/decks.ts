import { caseKey } from '../lib/notes/normalize.ts';
import { quoted, t } from '../protocol/phrase.ts';
import { Refusal } from '../protocol/refusal.ts';
import { runInBatches } from '../store/id-batches.ts';
import { decksOfAccount, deckWithId, dueCountsOfDecks } from '../store/queries/decks.ts';
import type { Row } from '../store/tables.ts';
import { type Collection, newId } from './collection.ts';

export type Deck = Row<'decks'>;

/** Separates the levels of a sub-deck's name, as in `Spanish::Verbs`. */
export const LEVEL_SEPARATOR = '::';
export const MAX_DECK_NAME = 300;

/** Oldest first, sub-decks included. */
export const allDecks = ({ tx, account }: Collection): Promise<Deck[]> => decksOfAccount(tx, { account: account.id });

export async function deckById({ tx, account }: Collection, deck: number): Promise<Deck | undefined> {
  return (await deckWithId(tx, { account: account.id, deck }))[0];
}

/** A name as it is stored: on one line, with no empty level. */
export function normalizeDeckName(name: string): string {
  const levels = name.replace(/\s+/g, ' ').split(LEVEL_SEPARATOR);
  const tidy = levels.map((level) => level.trim()).filter(Boolean);
  return tidy.length > 0 ? tidy.join(LEVEL_SEPARATOR) : levels.join(LEVEL_SEPARATOR).trim();
}

/** What names are compared by, so that case and spacing do not matter. */
export const deckKey = (name: string): string => caseKey(normalizeDeckName(name));

export function deckNamed(decks: readonly Deck[], name: string): Deck | undefined {
  const key = deckKey(name);
  return decks.find((deck) => deck.key === key);
}

/** The name of the parent deck, or `undefined` for a top-level deck. Given a key, it returns the parent's key. */
export function parentName(name: string): string | undefined {
  const levels = name.split(LEVEL_SEPARATOR);
  return levels.length > 1 && levels[0] ? levels.slice(0, -1).join(LEVEL_SEPARATOR) : undefined;
}

export const isSubdeckOf = (deck: Deck, above: Deck): boolean => deck.key.startsWith(above.key + LEVEL_SEPARATOR);

/** A deck and all its sub-decks, oldest first. */
export const withSubdecks = (decks: readonly Deck[], top: Deck): Deck[] =>
  decks.filter((deck) => deck.id === top.id || isSubdeckOf(deck, top));

/** What `withSubdecks` gives for each of `tops`, by its id, in one pass over the decks. */
export function withSubdecksOfEach(decks: readonly Deck[], tops: readonly Deck[]): Map<number, Deck[]> {
  const subtrees = new Map(tops.map(({ id }): [number, Deck[]] => [id, []]));
  const byKey = new Map(tops.map(({ id, key }) => [key, subtrees.get(id)]));
  for (const deck of decks) {
    subtrees.get(deck.id)?.push(deck);
    for (let end = deck.key.indexOf(LEVEL_SEPARATOR); end >= 0; end = deck.key.indexOf(LEVEL_SEPARATOR, end + 1)) {
      byKey.get(deck.key.slice(0, end))?.push(deck);
    }
  }
  return subtrees;
}

export const totalCards = (decks: readonly Deck[]): number => decks.reduce((sum, deck) => sum + deck.cardCount, 0);

/** Returns the name as it would be stored, or refuses one that is empty or too long. */
export function checkDeckName(name: string): string {
  const tidy = normalizeDeckName(name);
  if (!tidy) throw new Refusal(t('deck-name-missing'));
  if (tidy.length > MAX_DECK_NAME) {
    throw new Refusal(t('deck-name-too-long', { max: MAX_DECK_NAME, name: quoted(tidy, 30) }));
  }
  return tidy;
}

export function newDeck(account: number, id: number, name: string): Deck {
  return {
    account,
    id,
    name,
    key: caseKey(name),
    noteCount: 0,
    cardCount: 0,
    examDay: null,
    place: null,
    origin: null,
  };
}

/** The decks with these names, in that order. Those that are missing are made, with any missing parents. */
export async function ensureDecks(collection: Collection, names: readonly string[]): Promise<Deck[]> {
  const byKey = new Map((await allDecks(collection)).map((deck) => [deck.key, deck]));
  const made: Deck[] = [];
  const ensure = (name: string): Deck => {
    const key = caseKey(name);
    const existing = byKey.get(key);
    if (existing) return existing;
    const above = parentName(name);
    // The parent's levels keep the capitalisation that they already have.
    const fullName = above ? ensure(above).name + name.slice(above.length) : name;
    const deck = newDeck(collection.account.id, newId(collection), fullName);
    byKey.set(key, deck);
    made.push(deck);
    return deck;
  };
  const decks = names.map((name) => ensure(checkDeckName(name)));
  await collection.journal.insert('decks', made);
  return decks;
}

export async function ensureDeck(collection: Collection, name: string): Promise<Deck> {
  return (await ensureDecks(collection, [name]))[0] as Deck;
}

export interface DueCounts {
  due: number;
  newCards: number;
}

/** The cards due and the new cards in each of these decks, by deck id, leaving out those that are suspended. */
export async function dueCountsByDeck(collection: Collection, decks: readonly Deck[]): Promise<Map<number, DueCounts>> {
  const { tx, account, today } = collection;
  const ids = decks.filter((deck) => deck.cardCount > 0).map((deck) => deck.id);
  const rows = await runInBatches(tx, dueCountsOfDecks, ids, { account: account.id, today });
  return new Map(rows.map(({ deck, due, waiting }) => [deck, { due, newCards: waiting - due }]));
}
