import type { ParsedFile, Source } from '../format.ts';
import type { Element } from '../markup.ts';

/** What an app's file holds. */
export type Contents = Pick<ParsedFile, 'notes'> & Partial<Pick<ParsedFile, 'emptyDecks' | 'media' | 'problems'>>;

export interface XmlApp {
  format: string;
  /** The names that its root element can have. */
  roots: string[];
  /** For a root whose name other programs use too. */
  recognises?(root: Element): boolean;
  read(root: Element, source: Source): Contents;
}

export interface JsonApp {
  format: string;
  recognises(value: unknown): boolean;
  read(value: unknown, source: Source): Contents;
}

export interface NamedDeck {
  name: string;
  notes: Contents['notes'];
}

export function fromDecks(decks: NamedDeck[]): Contents {
  const notes = decks.flatMap(({ name, notes }) => notes.map((note) => ({ deck: name.trim() || undefined, ...note })));
  const empty = decks.filter((deck) => deck.notes.length === 0).map((deck) => deck.name.trim());
  return { notes, emptyDecks: empty.filter(Boolean) };
}

export function toParsedFile(format: string, contents: Contents): ParsedFile {
  return { format, media: [], problems: [], guesses: [], ...contents };
}
