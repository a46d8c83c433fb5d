import type { Localizable } from './phrase.ts';
import type { Tone } from './reply.ts';

/** The buttons of a screen or a refusal. Rows and buttons that are `false` or `undefined` are left out. */
export type ButtonRows = ((Action | LinkAction | false | undefined)[] | false | undefined)[];

/** A button that runs a command. */
export interface Action {
  /** It is put on one line and shortened to fit. */
  label: Localizable;
  command: string;
  tone?: Tone;
  /**
   * By default a button works for its owner, on its own screen. With a scope it works at any time, for its owner or
   * for anyone, and its command must fit in 52 bytes.
   */
  scope?: 'owner' | 'anyone';
}

/** A button that opens an address. */
export interface LinkAction {
  label: Localizable;
  url: string;
}

/** The most rows of buttons that every platform shows. */
export const MAX_ROWS = 5;

export const button = (label: Localizable, command: string, tone?: Tone): Action => ({ label, command, tone });
