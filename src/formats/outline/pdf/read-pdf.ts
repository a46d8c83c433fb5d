import type { FileInput } from '../../format.ts';
import { readContent } from '../../pdf/content.ts';
import type { Outline } from '../outline.ts';
import { blocksOf } from './blocks.ts';

export async function readPdfOutline(input: Pick<FileInput, 'bytes' | 'limits'>): Promise<Outline> {
  const { pages, bookmarks } = await readContent(input);
  const scannedPages = pages.flatMap(({ scanned }, at) => (scanned ? [at + 1] : []));
  return { format: 'pdf', ...blocksOf(pages, bookmarks), ...(scannedPages.length > 0 && { scannedPages }) };
}
