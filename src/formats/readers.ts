import { ankiPackageReader } from './anki/package.ts';
import { ankiTextReader } from './anki/text.ts';
import { appFileReaders, appReaders } from './apps/index.ts';
import { backupReader } from './backup/reader.ts';
import { exportedMarkdownReader } from './markdown/exported.ts';
import { notesReader } from './markdown/reader.ts';
import { docxReader, xlsxReader } from './office/readers.ts';
import { pdfReader } from './pdf/reader.ts';
import { proseReader } from './prose.ts';
import { declared, type Reader } from './readings/reading.ts';
import { delimitedReader } from './text/reader.ts';
import { htmlReader, openDocumentReader, rtfReader } from './web/readers.ts';

// Each reader offers its readings, and `readings/choose.ts` compares them. A declared format or a full table ends the
// search, so the most distinctive signatures come first and the two general text readers last. A way of writing cards
// in any document, be it text, Word or PDF, belongs in `document/patterns.ts` instead.

/** Formats that are recognised by how they start, and are not read line by line. They are tried before the text formats. */
export const binaryReaders: Reader[] = [
  declared(backupReader),
  declared(ankiPackageReader),
  declared(xlsxReader),
  docxReader,
  pdfReader,
  openDocumentReader,
  rtfReader,
  htmlReader,
  ...appFileReaders,
  declared(proseReader),
];

export const textReaders: Reader[] = [
  declared(exportedMarkdownReader),
  ...appReaders,
  declared(ankiTextReader),
  delimitedReader,
  notesReader,
];
