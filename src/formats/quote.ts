import { type Formatted, listed, type Localizable, type Phrase, quoted, t } from '../protocol/phrase.ts';

/** Enough to find the place in the file, and short enough for a page of problems to fit in one message. */
const EXCERPT_LENGTH = 40;
const MAX_LISTED = 12;

/** The start of some text from a file, in quotation marks and on one line. */
export const quote = (text: string): Phrase => quoted(text, EXCERPT_LENGTH);

/** A list of a file's columns or keys. A long one ends in a count of the rest. */
export function listedUpTo(items: Localizable[], max = MAX_LISTED): Formatted {
  if (items.length <= max) return listed(items);
  return listed([...items.slice(0, max), t('read-list-more', { count: items.length - max })]);
}
