import { FileError } from '../protocol/refusal.ts';
import type { Problem, Source } from './format.ts';
import { machineText } from './machine-text.ts';
import { EXAMPLE } from './wording.ts';

const COPY_TEXT = 'copy its text (most phones can, with Live Text or Google Lens) and send that';

/** Files told by their first bytes, read as Latin-1. Those without advice have a reader, or are named further down. */
const SIGNATURES: { start: RegExp; advice?: string }[] = [
  // eslint-disable-next-line no-control-regex -- a signature is bytes
  { start: /^PK(?:\x03\x04|\x05\x06)|^%PDF-\d|^\xd0\xcf\x11\xe0/ },
  {
    start:
      /^\x89PNG|^\xff\xd8\xff|^GIF8[79]a|^RIFF.{4}WEBP|^.{4}ftyp(?:hei[cx]|mif1|avif)|^II\*\0|^MM\0\*|^BM.{4}\0{4}/s,
    advice: `This is a picture, and I can’t read the writing in a photo. Please ${COPY_TEXT}.`,
  },
  {
    start: /^ID3.\0|^OggS\0|^fLaC[\0\x80]|^RIFF.{4}(?:WAVE|AVI )|^\0.{3}ftyp/s,
    advice: 'This is a sound or a video, which holds no cards. Send your notes as text, CSV, Word, Excel or PDF.',
  },
  {
    // eslint-disable-next-line no-control-regex -- a signature is bytes
    start: /^Rar!\x1a|^7z\xbc\xaf|^\x1f\x8b|^\xfd7zXZ|^BZh\d1AY|^\x28\xb5\x2f\xfd/,
    advice: 'This is an archive. Unpack it, and send the files inside one by one.',
  },
  {
    start: /^SQLite format 3\0/,
    advice: 'This is a database file. If it is from Anki, choose File → Export there and send the .apkg.',
  },
  { start: /^\{\\rtf\d/, advice: 'This is a Rich Text (.rtf) file. Save it as .docx or plain text, and send that.' },
];

/** Archives of other programs, told by a name that they hold. */
const ZIPPED_KINDS: [string, string][] = [
  ['opendocument.spreadsheet', 'This is an OpenDocument spreadsheet. Save it as .xlsx or CSV, and send that.'],
  ['opendocument.text', 'This is an OpenDocument text. Save it as .docx, and send that.'],
  ['ppt/presentation.xml', 'This is a PowerPoint file. Copy your questions and answers out of it, and send them.'],
  ['xl/workbook.bin', 'This is a binary Excel workbook. Save it as .xlsx or CSV, and send that.'],
  ['Index/Document.iwa', 'This is a Pages or Numbers file. Export it to Word or Excel, and send that.'],
];

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

const startOf = (bytes: Uint8Array): string => bufferOf(bytes).toString('latin1', 0, 32);

export function hasBinarySignature(bytes: Uint8Array): boolean {
  const start = startOf(bytes);
  return SIGNATURES.some((signature) => signature.start.test(start));
}

/** Markup, data, a log or a program, which would make nonsense if it were read as notes. */
export function isOtherData(source: Source): boolean {
  const text = source.text() ?? '';
  if (machineText(text, source.name)) return true;
  const start = text
    .slice(0, 300)
    .replace(/^\s*\/\/.*/, '')
    .trimStart();
  // A card may well ask about such a thing.
  return (
    /^(?:<\?xml|<!doctype html|<html|<table[^>]*>\s*<t|\{\s*"[^"]*"\s*:|\[\s*[[{]\s*")/i.test(start) &&
    !/^.*\t/.test(start)
  );
}

export const emptyFile = (): FileError => new FileError(`This file is empty. ${EXAMPLE}`);

export const scannedPdf = (): FileError =>
  new FileError(`This PDF is a scan: it has pictures of pages, and no text to read. Please ${COPY_TEXT}.`);

/** Names the first bad line, where there is one. */
export function noCards(problems: Problem[]): FileError {
  const first = problems.find((problem) => !problem.minor);
  if (!first) return new FileError(`I found no cards in this file. ${EXAMPLE}`);
  const place = first.line === undefined ? '' : `Line ${first.line}: `;
  return new FileError([`I could make no cards from this file. ${place}`, first.message, ` ${EXAMPLE}`], first.line);
}

/** Why no reader took the file, and what to send instead. */
export function unreadableKind(source: Source): FileError {
  return new FileError(textAdvice(source.text(), source.name) ?? binaryAdvice(source));
}

function textAdvice(text: string | undefined, fileName: string): string | undefined {
  if (text === undefined) return undefined;
  if (/^\s*<(?:!doctype html|html|table)/i.test(text)) {
    return 'This is a web page. Copy the list or table from it and paste it here, or save it as .docx or CSV.';
  }
  const kind = machineText(text, fileName);
  if (kind) return `This looks like ${kind}, and I found no cards in it. ${EXAMPLE}`;
  return `This file holds data in a layout that I don’t know. ${EXAMPLE}`;
}

function binaryAdvice({ bytes, name }: Source): string {
  const start = startOf(bytes);
  const buffer = bufferOf(bytes);
  if (start.startsWith('PK')) {
    const kind = ZIPPED_KINDS.find(([marker]) => buffer.includes(marker));
    return kind?.[1] ?? 'This is a ZIP archive with no deck in it. Unpack it, and send the files inside one by one.';
  }
  if (start.startsWith('\xd0\xcf')) {
    const holds = (stream: string): boolean => buffer.includes(stream, 0, 'utf16le');
    if (holds('EncryptedPackage'))
      return 'This file is locked with a password. Save a copy without one, and send that.';
    if (holds('Workbook') || /\.xls$/i.test(name)) {
      return 'This is an old Excel file (.xls). Open it, save it as .xlsx or CSV, and send that.';
    }
    return 'This is an old Word or Office file (.doc). Open it, save it as .docx, and send that.';
  }
  return (
    SIGNATURES.find((signature) => signature.start.test(start))?.advice ??
    'I can’t read this kind of file. Send text, CSV, Markdown, Word (.docx), Excel (.xlsx), PDF or an Anki deck.'
  );
}
