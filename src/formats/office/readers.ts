import { isZip, openArchive } from '../archive.ts';
import type { Reader, Source } from '../format.ts';

function partNamed({ bytes, limits }: Source, pattern: RegExp): string | undefined {
  return isZip(bytes) ? openArchive(bytes, limits).names.find((name) => pattern.test(name)) : undefined;
}

/** Word for the web numbers its main part. */
const WORD_BODY = /^word\/document\d*\.xml$/;

export const xlsxReader: Reader = {
  accepts: (source) => partNamed(source, /^xl\/workbook\.xml$/) !== undefined,
  async read(source) {
    const { readWorkbook } = await import('./workbook.ts');
    return readWorkbook(openArchive(source.bytes, source.limits), source);
  },
};

export const docxReader: Reader = {
  accepts: (source) => partNamed(source, WORD_BODY) !== undefined,
  async read(source) {
    const { readWord } = await import('./word.ts');
    return readWord(openArchive(source.bytes, source.limits), partNamed(source, WORD_BODY) ?? '', source);
  },
};
