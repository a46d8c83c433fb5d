import type { Limits } from '../lib/limits.ts';
import type { Note } from '../lib/notes/note.ts';
import type { Progress } from '../lib/notes/progress.ts';
import type { Localizable } from '../protocol/phrase.ts';

/** A note in a file, read or to be written. */
export interface FileNote extends Note {
  /** Sub-decks are joined by `::`. Absent when the file does not name one. */
  deck?: string;
  /** The note's identity across edits, where the format has one. */
  guid?: string;
  /** Where it starts, from 1: a line, or a row. */
  line?: number;
  /** When it was last edited, in milliseconds since 1970. */
  modified?: number;
  progress?: Progress[];
}

export interface MediaFile {
  /** SHA-256 of the bytes, in hex: what a note's `media` refers to. */
  hash: string;
  name: string;
  bytes: Uint8Array;
}

/** What every reader returns. */
export interface ParsedFile {
  /** Such as `csv` or `apkg`. */
  format: string;
  notes: FileNote[];
  /** Decks that the file names and leaves empty. */
  emptyDecks?: string[];
  media: MediaFile[];
  problems: Problem[];
  guesses: Guess[];
  /** No reading of it as cards is good, so it is prose to draft cards from. `notes` is then empty. */
  isProse?: true;
}

/** Something that was left out or may be wrong. A reader never leaves anything out without reporting one. */
export interface Problem {
  line?: number;
  /** A sentence for the user, without the line number. */
  message: Localizable;
  /** The line as it stands in the file, where `fix` can replace it. */
  source?: string;
  /** Shown to the user, but the import does not wait for confirmation: a skipped title, an unused column. */
  minor?: boolean;
}

/** A choice that the reader made and the user can overrule. */
export interface Guess {
  about: 'reading' | 'columns' | 'separator' | 'encoding';
  /** A sentence that says what was chosen. */
  message: Localizable;
  /** The file could well be read another way, so the import waits for the user. */
  doubtful: boolean;
  /** Best first. Each value is what follows the command word: `2 3`, `semicolon`, `windows-1251`. */
  alternatives: Alternative[];
}

export interface Alternative {
  label: Localizable;
  value: string;
  /** The first cards that another reading would give. */
  cards?: { front: string; back: string }[];
}

/** The user's corrections to how a file is read. */
export interface Overrides {
  /** The name of a reading, such as `headings`. */
  reading?: string;
  /** Front and back, counted from 1. */
  columns?: [number, number];
  /** A name such as `tab`, or the characters themselves. */
  separator?: string;
  encoding?: string;
  swap?: boolean;
  /** New text for lines, by number. */
  fixes?: Record<number, string>;
}

export type FileLimits = Pick<
  Limits,
  'uploadBytes' | 'unpackedBytes' | 'importCards' | 'sideLength' | 'nesting' | 'pdfPages'
>;

export interface FileInput {
  /** Only a hint: the content decides the format. */
  name: string;
  bytes: Uint8Array;
  overrides: Overrides;
  limits: FileLimits;
}

/** A file as the readers see it. Each part is worked out once, when first asked for. */
export interface Source extends FileInput {
  /** Decoded, with `\n` line endings and the fixes applied. Nothing for a binary file. */
  text(): string | undefined;
}

/** One deck with its sub-decks, to be written. Every note has `deck`, `guid` and `modified`. */
export interface DeckExport {
  name: string;
  notes: FileNote[];
  media: MediaFile[];
  /** Milliseconds since 1970. */
  now: number;
}

export interface Writer {
  extension: string;
  /** `dropped` names what the format cannot hold, such as pictures. */
  write(deck: DeckExport): Written | Promise<Written>;
}

export interface Written {
  bytes: Uint8Array;
  dropped: Localizable[];
}
