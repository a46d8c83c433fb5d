import { isZip, openArchive } from '../archive.ts';
import type { Source } from '../format.ts';
import { openDocumentFormat } from '../opendocument/package.ts';
import { proseFile } from '../prose.ts';
import { declaredReading, type Reader, type Reading } from '../readings/reading.ts';
import { isRtf, isWebPage } from './signatures.ts';
import type { Tree } from './tree.ts';

const offerTree = async (tree: Tree, source: Source): Promise<Reading[]> =>
  (await import('./read-tree.ts')).readingsOfTree(tree, source);

export const openDocumentReader: Reader = {
  async offer(source) {
    const { bytes, limits } = source;
    const archive = isZip(bytes) ? openArchive(bytes, limits) : undefined;
    const format = archive && openDocumentFormat(archive);
    if (!archive || !format) return [];
    if (format === 'odp') return [declaredReading(proseFile(format))];
    if (format === 'odt')
      return offerTree((await import('../opendocument/text.ts')).readOpenText(archive, limits), source);
    const sheets = (await import('../opendocument/sheets.ts')).readOpenSheets(archive, limits);
    const hasPictures = archive.names.some((name) => /^Pictures\/./.test(name));
    const { cardsOfSheets } = await import('../office/workbook.ts');
    return [declaredReading({ format, media: [], ...cardsOfSheets(sheets, source, hasPictures) })];
  },
};

export const rtfReader: Reader = {
  async offer(source) {
    if (!isRtf(source.bytes)) return [];
    return offerTree((await import('../rtf/read-rtf.ts')).readRtf(source.bytes, source.limits), source);
  },
};

export const htmlReader: Reader = {
  async offer(source) {
    const text = source.text() ?? '';
    if (!isWebPage(text, source.name)) return [];
    return offerTree((await import('../outline/html/read-html.ts')).treeOfPage(text, source.limits), source);
  },
};
