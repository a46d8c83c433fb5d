import type { FileLimits } from '../../../src/formats/format.ts';
import type { Block, MarkedText, Outline } from '../../../src/formats/outline/outline.ts';
import { readOutline } from '../../../src/formats/outline/read.ts';
import { DEFAULT_LIMITS } from '../../../src/lib/limits.ts';
import { firstKey } from '../../../src/protocol/phrase.ts';
import { FileError } from '../../../src/protocol/refusal.ts';

type Content = string | Uint8Array;

export function outlineOf(content: Content, name = '', limits?: Partial<FileLimits>): Promise<Outline> {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return readOutline({ name, bytes, limits: { ...DEFAULT_LIMITS, ...limits } });
}

/** Each mark as `<bold:text>`. */
function withMarks({ text, marks }: MarkedText): string {
  const at = (place: number): string =>
    marks.map(({ end }) => (end === place ? '>' : '')).join('') +
    marks.map(({ start, style }) => (start === place ? `<${style}:` : '')).join('');
  return text.split('').reduce((shown, character, place) => shown + character + at(place + 1), at(0));
}

export function show(block: Block): string {
  if (block.type === 'code') return `code: ${block.text}`;
  if (block.type === 'table') {
    const rows = block.rows.map((row) => row.map(withMarks).join(' | ')).join(' / ');
    return `${block.hasHeader ? 'headed table' : 'table'}: ${rows}`;
  }
  const text = withMarks(block);
  if (block.type === 'heading') return `${'#'.repeat(block.level)} ${text}`;
  if (block.type === 'item') return `${'  '.repeat(block.depth)}${block.ordered ? '1.' : '-'} ${text}`;
  return block.role ? `${block.role}: ${text}` : text;
}

/** One string for each block. */
export const blocksOf = async (content: Content, name?: string): Promise<string[]> =>
  (await outlineOf(content, name)).blocks.map(show);

export const problemKeys = ({ problems }: Outline) => problems.map(({ message }) => firstKey(message));

export async function refusalOf(content: Content, name?: string, limits?: Partial<FileLimits>): Promise<string> {
  try {
    await outlineOf(content, name, limits);
  } catch (error) {
    if (error instanceof FileError) return error.message;
    throw error;
  }
  throw new Error('The file was read');
}
