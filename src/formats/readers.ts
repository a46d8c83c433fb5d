import { ankiPackageReader } from './anki/package.ts';
import { ankiTextReader } from './anki/text.ts';
import { appReaders } from './apps/index.ts';
import { backupReader } from './backup/reader.ts';
import type { Reader } from './format.ts';
import { exportedMarkdownReader } from './markdown/exported.ts';
import { notesReader } from './markdown/reader.ts';
import { docxReader, xlsxReader } from './office/readers.ts';
import { pdfReader } from './pdf/reader.ts';
import { proseReader } from './prose.ts';
import { delimitedReader } from './text/reader.ts';

// The first that accepts a file reads it, so the formats with the most distinctive signatures come first.

/** Formats that are recognised by their bytes. They are tried before the text formats. */
export const binaryReaders: Reader[] = [
  backupReader,
  ankiPackageReader,
  xlsxReader,
  docxReader,
  pdfReader,
  proseReader,
];

export const textReaders: Reader[] = [
  exportedMarkdownReader,
  ...appReaders,
  ankiTextReader,
  delimitedReader,
  notesReader,
];
