import { type Localizable, type Phrase, sentences, t } from '../protocol/phrase.ts';
import { FileError } from '../protocol/refusal.ts';
import { isZip } from './archive.ts';
import type { Problem, Source } from './format.ts';
import { detectMachineText } from './machine-text.ts';

const PICTURE =
  /^\x89PNG|^\xff\xd8\xff|^GIF8[79]a|^RIFF.{4}WEBP|^.{4}ftyp(?:hei[cx]|mif1|avif)|^II\*\0|^MM\0\*|^BM.{4}\0{4}/s;

/** Files recognised by their first bytes, read as Latin-1. For those without advice, see `binaryAdvice`. */
const SIGNATURES: { start: RegExp; advice?: Phrase }[] = [
  // eslint-disable-next-line no-control-regex -- a signature is bytes
  { start: /^PK(?:\x03\x04|\x05\x06)|^%PDF-\d|^\xd0\xcf\x11\xe0|^\{\\rtf/ },
  { start: PICTURE },
  {
    start: /^ID3.\0|^OggS\0|^fLaC[\0\x80]|^RIFF.{4}(?:WAVE|AVI )|^\0.{3}ftyp/s,
    advice: t('read-is-sound-or-video'),
  },
  {
    // eslint-disable-next-line no-control-regex -- a signature is bytes
    start: /^Rar!\x1a|^7z\xbc\xaf|^\x1f\x8b|^\xfd7zXZ|^BZh\d1AY|^\x28\xb5\x2f\xfd/,
    advice: t('read-is-archive'),
  },
  {
    start: /^SQLite format 3\0/,
    advice: t('read-is-database'),
  },
];

/** Archives of other programs, recognised by a name inside them. */
const ZIPPED_KINDS: [string, Phrase][] = [
  ['xl/workbook.bin', t('read-is-xlsb')],
  ['Index/Document.iwa', t('read-is-iwork')],
];

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

const startOf = (bytes: Uint8Array): string => bufferOf(bytes).toString('latin1', 0, 32);

export const isPicture = (bytes: Uint8Array): boolean => PICTURE.test(startOf(bytes));

const zippedKind = (bytes: Uint8Array): Phrase | undefined =>
  ZIPPED_KINDS.find(([marker]) => bufferOf(bytes).includes(marker))?.[1];

/** Whether a ZIP that no reader took is a folder of files, and not another program's document. */
export const isZippedFolder = (bytes: Uint8Array): boolean => isZip(bytes) && zippedKind(bytes) === undefined;

export function hasBinarySignature(bytes: Uint8Array): boolean {
  const start = startOf(bytes);
  return SIGNATURES.some((signature) => signature.start.test(start));
}

/** Markup, data, a log or a program, which would make nonsense if it were read as notes. */
export function isOtherData(source: Source): boolean {
  const text = source.text() ?? '';
  if (detectMachineText(text, source.name)) return true;
  const start = text
    .slice(0, 300)
    .replace(/^\s*\/\/.*/, '')
    .trimStart();
  // A tab in the first line shows a card that asks about such data.
  return (
    /^(?:<\?xml|<!doctype html|<html|<table[^>]*>\s*<t|\{\s*"[^"]*"\s*:|\[\s*[[{]\s*")/i.test(start) &&
    !/^.*\t/.test(start)
  );
}

const withExample = (...cause: Localizable[]): Localizable => sentences(...cause, t('read-example'));

export const emptyFile = (): FileError => new FileError(withExample(t('read-empty')));

/** Names the first bad line, where there is one. */
export function noCards(problems: Problem[]): FileError {
  const first = problems.find((problem) => !problem.minor);
  if (!first) return new FileError(withExample(t('read-no-cards-found')));
  const { line, message } = first;
  const cause = line === undefined ? message : t('read-problem-at-line', { line: String(line), problem: message });
  return new FileError(withExample(t('read-no-cards-made'), cause), line);
}

/** Why no reader took the file, and what to send instead. */
export function unreadableKind(source: Source): FileError {
  return new FileError(textAdvice(source.text(), source.name) ?? binaryAdvice(source));
}

const MACHINE_TEXT = { log: t('read-is-log'), settings: t('read-is-settings'), code: t('read-is-code') };

function textAdvice(text: string | undefined, fileName: string): Localizable | undefined {
  if (text === undefined) return undefined;
  const kind = detectMachineText(text, fileName);
  if (kind) return withExample(MACHINE_TEXT[kind]);
  return withExample(t('read-unknown-layout'));
}

function binaryAdvice({ bytes, name }: Source): Phrase {
  const start = startOf(bytes);
  const buffer = bufferOf(bytes);
  if (start.startsWith('PK')) {
    return zippedKind(bytes) ?? t('read-is-zip');
  }
  if (start.startsWith('\xd0\xcf')) {
    // Searches for bytes: Node's search for a UTF-16 string can loop forever in a buffer that starts at an odd address.
    const holds = (stream: string): boolean => buffer.includes(Buffer.from(stream, 'utf16le'));
    if (holds('EncryptedPackage')) return t('read-locked');
    // eslint-disable-next-line deckhand/no-sentences -- the name of a stream in the file
    if (holds('Workbook') || /\.xls$/i.test(name)) {
      return t('read-is-xls');
    }
    return t('read-is-doc');
  }
  return SIGNATURES.find((signature) => signature.start.test(start))?.advice ?? t('read-unknown-kind');
}
