import { isZip, openArchive } from '../archive.ts';
import type { Reader, Source } from '../format.ts';
import { readWithinLimit } from './prefix.ts';

function partNamed({ bytes, limits }: Source, pattern: RegExp): string | undefined {
  return isZip(bytes) ? openArchive(bytes, limits).names.find((name) => pattern.test(name)) : undefined;
}

/** Word for the web numbers its main part. */
const WORD_BODY = /^word\/document\d*\.xml$/;

export const xlsxReader: Reader = {
  accepts: (source) => partNamed(source, /^xl\/workbook\.xml$/) !== undefined,
  async read(source) {
    const { readWorkbook } = await import('./workbook.ts');
    const { bytes, limits } = source;
    return readWithinLimit(openArchive(bytes, limits), limits, (archive) => readWorkbook(archive, source));
  },
};

export const docxReader: Reader = {
  accepts: (source) => partNamed(source, WORD_BODY) !== undefined,
  async read(source) {
    const { readWord } = await import('./word.ts');
    const { bytes, limits } = source;
    const body = partNamed(source, WORD_BODY) ?? '';
    return readWithinLimit(openArchive(bytes, limits), limits, (archive) => readWord(archive, body, source));
  },
};
