import { MB } from '../../lib/limits.ts';
import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import type { Archive } from '../archive.ts';
import type { Block } from './outline.ts';

/** About a thousand printed pages. */
export const MAX_OUTLINE_CHARACTERS = 3_000_000;
/** Of the XML or HTML in one file, pictures aside. A larger tree would not fit in a worker's memory. */
export const MAX_MARKUP_BYTES = 30 * MB;
/** Slides, or a book's files. */
export const MAX_PARTS = 3000;

export function checkLength(characters: number): void {
  if (characters > MAX_OUTLINE_CHARACTERS)
    throw new FileError(t('outline-too-long', { count: MAX_OUTLINE_CHARACTERS }));
}

export function checkMarkupSize(bytes: number): void {
  if (bytes > MAX_MARKUP_BYTES) throw new FileError(t('outline-too-large', { megabytes: MAX_MARKUP_BYTES / MB }));
}

export function checkParts(count: number): void {
  if (count > MAX_PARTS) throw new FileError(t('outline-too-many-parts', { count: MAX_PARTS }));
}

/** An empty cell counts as one character, so that they too are bounded. */
export function lengthOf(block: Block): number {
  if (block.type !== 'table') return block.text.length;
  return block.rows.flat().reduce((sum, { text }) => sum + Math.max(text.length, 1), 0);
}

/** Counts every reading of a part, since a file may refer to one part many times. */
export function withMarkupLimit(archive: Archive): Archive {
  let total = 0;
  return {
    ...archive,
    read(name) {
      const bytes = archive.read(name);
      checkMarkupSize((total += bytes.length));
      return bytes;
    },
  };
}
