import type { LinkButton, MemoryFile, Reply, ReplyFile, Tone } from '../protocol/reply.ts';
import type { Localizable } from '../protocol/text.ts';
import type { Workers } from '../workers/task.ts';

/** What a command shows. The core turns it into a `Reply`, and the fields that they share mean the same. */
export interface Screen extends Partial<Omit<Reply, 'view' | 'text' | 'buttons' | 'files'>> {
  text: Localizable;
  buttons?: ButtonRows;
  files?: (ReplyFile | LazyFile)[];
  /** The buttons of the screen before it go on working. For asides, such as help. */
  keepsPreviousButtons?: boolean;
}

/** Rows and buttons that are `false` or `undefined` are left out. */
export type ButtonRows = ((Action | LinkButton | false | undefined)[] | false | undefined)[];

export interface Action {
  /** It is put on one line and shortened to fit. */
  label: string;
  command: string;
  tone?: Tone;
  /**
   * By default a button works for its owner, on its own screen. With a scope it works at any time, for its owner or
   * for anyone, and its command must fit in 52 bytes.
   */
  scope?: 'owner' | 'anyone';
}

/** A picture that is drawn after the commit. One that gives nothing, or fails, is left out. */
export interface LazyFile extends Omit<MemoryFile, 'bytes'> {
  draw: (workers: Workers) => Promise<Uint8Array | undefined>;
}

/** The most rows of buttons that every platform shows. */
export const MAX_ROWS = 5;

export const toast = (text: Localizable, ok = true): Screen => ({ ok, text, delivery: 'toast' });

export const button = (label: string, command: string, tone?: Tone): Action => ({ label, command, tone });
