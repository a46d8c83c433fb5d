import type { ButtonRows } from './actions.ts';
import { firstKey, type Localizable } from './phrase.ts';

export interface RefusalOptions {
  buttons?: ButtonRows;
  /** Show the current view under it, so that the user sees where they stand. */
  redraw?: boolean;
}

/**
 * Throw it to say no to a user. Everything that the command wrote is rolled back. The text names the cause and the next
 * step. The error's message is the key of its first phrase, which identifies it in any language.
 */
export class Refusal extends Error {
  readonly text: Localizable;
  readonly options: RefusalOptions;

  constructor(text: Localizable, options: RefusalOptions = {}) {
    super(firstKey(text));
    this.text = text;
    this.options = options;
  }
}

/** A file could not be fetched. The text must not hold its address, which may hold a token. */
export class AttachmentError extends Refusal {}

/** A file cannot be read or written at all. */
export class FileError extends Refusal {
  /** For programs that read `check --json`. People are told the line in the text. */
  readonly line?: number;

  constructor(text: Localizable, line?: number) {
    super(text);
    this.line = line;
  }
}
