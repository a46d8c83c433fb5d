import { type Archive, isZip, openArchive } from '../archive.ts';
import type { ParsedFile, Source } from '../format.ts';
import { chooseReading } from '../readings/choose.ts';
import type { DeclaredFormat, Reader } from '../readings/reading.ts';
import { withinLimit } from './prefix.ts';

function partNamed({ bytes, limits }: Source, pattern: RegExp): string | undefined {
  return isZip(bytes) ? openArchive(bytes, limits).names.find((name) => pattern.test(name)) : undefined;
}

/** Word for the web numbers its main part. */
const WORD_BODY = /^word\/document\d*\.xml$/;

export const xlsxReader: DeclaredFormat = {
  accepts: (source) => partNamed(source, /^xl\/workbook\.xml$/) !== undefined,
  async read(source) {
    const { readWorkbook } = await import('./workbook.ts');
    const { bytes, limits } = source;
    const read = (archive: Archive): ParsedFile => readWorkbook(archive, source);
    return read(await withinLimit(openArchive(bytes, limits), limits, read));
  },
};

export const docxReader: Reader = {
  async offer(source) {
    const body = partNamed(source, WORD_BODY);
    if (body === undefined) return [];
    const { readWord } = await import('./word.ts');
    const { bytes, limits, overrides } = source;
    const read = (archive: Archive): ParsedFile => chooseReading(readWord(archive, body, source), overrides);
    return readWord(await withinLimit(openArchive(bytes, limits), limits, read), body, source);
  },
};
