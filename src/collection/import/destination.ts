import { deckNameOf } from '../../formats/deck-name.ts';
import { safeFileName } from '../../formats/file-name.ts';
import { PART_MARK } from '../../formats/parts.ts';
import { type Deck, deckKey, deckNamed, LEVEL_SEPARATOR, MAX_DECK_NAME, normalizeDeckName } from '../decks.ts';

export interface Naming {
  /** The deck for notes that name none. */
  fallback: string;
  /** A name that the user gave. It replaces that of a single deck, and becomes the parent of several. */
  name?: string;
}

/** The deck for a file of this name. Exports and chat platforms alter names, so existing decks are matched loosely. */
export function deckForFile(decks: readonly Deck[], fileName: string, defaultName: string): string {
  const looseKey = (text: string): string => deckKey(text.replaceAll('_', ' '));
  const existing = (name: string): string | undefined => {
    const key = looseKey(name);
    const exportsAsFile = (deck: Deck): boolean => looseKey(deckNameOf(safeFileName(deck.name, 'txt'))) === key;
    return (deckNamed(decks, name) ?? decks.find(exportsAsFile))?.name;
  };
  const whole = deckNameOf(fileName, defaultName);
  const name = whole.replace(PART_MARK, '') || defaultName;
  // A deck's own name may end as that of a part does.
  return (whole === name ? undefined : existing(whole)) ?? existing(name) ?? name;
}

/** Where the notes of each deck that a file names will go. */
export function destinations(named: readonly (string | undefined)[], naming: Naming): Map<string | undefined, string> {
  const { fallback, name } = naming;
  const paths = named.map((deck) =>
    (normalizeDeckName(deck ?? '') || normalizeDeckName(fallback)).split(LEVEL_SEPARATOR),
  );
  const shared = sharedLevels(paths);
  const targetPath = (path: string[], deck: string | undefined): string[] => {
    if (name === undefined) return path;
    return deck === undefined ? [name] : [name, ...path.slice(shared)];
  };
  return new Map(
    named.map((deck, index) => [deck, truncateName(targetPath(paths[index] ?? [], deck).join(LEVEL_SEPARATOR))]),
  );
}

/** How many levels all these paths have in common. */
export function sharedLevels(paths: readonly string[][]): number {
  const [first = []] = paths;
  const differing = first.findIndex((level, at) => paths.some((path) => deckKey(path[at] ?? '') !== deckKey(level)));
  return differing < 0 ? first.length : differing;
}

const truncateName = (name: string): string => normalizeDeckName(name.slice(0, MAX_DECK_NAME).toWellFormed());
