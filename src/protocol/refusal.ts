import type { ButtonRows } from '../engine/screen.ts';
import { flatten, type Localizable, plain } from './text.ts';

export interface RefusalOptions {
  buttons?: ButtonRows;
  /** Show the current view under it, so that the user sees where they stand. */
  redraw?: boolean;
}

/** Throw it to say no. Everything that the command wrote is taken back. Name the cause and the next step. */
export class Refusal extends Error {
  readonly text: Localizable;
  readonly options: RefusalOptions;

  constructor(text: Localizable, options: RefusalOptions = {}) {
    super(plain(flatten(text)));
    this.text = text;
    this.options = options;
  }
}
