import { deckNameOf } from '../../formats/deck-name.ts';
import { safeFileName } from '../../formats/file-name.ts';
import { PART_MARK } from '../../formats/parts.ts';
import { type Deck, deckKey, deckNamed, LEVEL, MAX_DECK_NAME, tidyDeckName } from '../decks.ts';

export interface Naming {
  /** The deck for notes that name none. */
  fallback: string;
  /** The user's name: it replaces that of a single deck, and becomes the parent of several. */
  name?: string;
}

/** The deck that a file's name stands for. Exports and platforms both alter a name, so an existing deck is looked for. */
export function deckForFile(decks: readonly Deck[], fileName: string): string {
  const name = deckNameOf(fileName).replace(PART_MARK, '') || 'Notes';
  const loosely = (text: string): string => deckKey(text.replaceAll('_', ' '));
  const key = loosely(name);
  const exported = (deck: Deck): boolean => loosely(deckNameOf(safeFileName(deck.name, 'txt'))) === key;
  return (deckNamed(decks, name) ?? decks.find(exported))?.name ?? name;
}

/** Where the notes of each deck that a file names will go. */
export function destinations(named: readonly (string | undefined)[], naming: Naming): Map<string | undefined, string> {
  const { fallback, name } = naming;
  const paths = named.map((deck) => (tidyDeckName(deck ?? '') || tidyDeckName(fallback)).split(LEVEL));
  const shared = sharedLevels(paths);
  const place = (path: string[], deck: string | undefined): string[] => {
    if (name === undefined) return path;
    return deck === undefined ? [name] : [name, ...path.slice(shared)];
  };
  return new Map(named.map((deck, index) => [deck, fit(place(paths[index] ?? [], deck).join(LEVEL))]));
}

/** How many levels all these paths have in common. */
export function sharedLevels(paths: readonly string[][]): number {
  const [first = []] = paths;
  const differing = first.findIndex((level, at) => paths.some((path) => deckKey(path[at] ?? '') !== deckKey(level)));
  return differing < 0 ? first.length : differing;
}

const fit = (name: string): string => tidyDeckName(name.slice(0, MAX_DECK_NAME).toWellFormed());
