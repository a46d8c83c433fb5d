import type { LazyFile } from '../images/lazy-file.ts';
import type { ButtonRows } from '../protocol/actions.ts';
import type { Localizable } from '../protocol/phrase.ts';
import type { Reply, ReplyFile } from '../protocol/reply.ts';

/**
 * What a command shows, in no language yet. `toReply` turns it into a `Reply`, and the fields that they share mean the
 * same.
 */
export interface Screen extends Partial<Omit<Reply, 'view' | 'language' | 'text' | 'buttons' | 'files'>> {
  text: Localizable;
  buttons?: ButtonRows;
  files?: (ReplyFile | LazyFile)[];
  /** It does not replace the current screen, whose buttons go on working. Help and refusals are shown so. */
  keepsPreviousButtons?: boolean;
  /** Overrides the reader's language, for a post that a whole group reads. */
  language?: string;
}

export const toast = (text: Localizable, ok = true): Screen => ({ ok, text, delivery: 'toast' });

/** Shows nothing, for an event that has had its reply or needs none. */
export const SILENT: Screen = { text: '', delivery: 'silent' };
