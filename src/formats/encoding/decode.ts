import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { sentences, t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import type { Guess, Problem } from '../format.ts';
import { quote } from '../quote.ts';
import { guessCodePage } from './guess.ts';

export interface Decoded {
  /** With `\n` line endings and no byte-order mark. */
  text: string;
  guess?: Guess;
  problems?: Problem[];
}

const SAMPLE_BYTES = 16_384;
/** XML and HTML name their encoding within this much of their start. */
const DECLARATION_BYTES = 1024;
const MAX_DAMAGED_LINES_REPORTED = 20;

const MARKS: [string, string][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

// eslint-disable-next-line no-control-regex -- text has few of these, and other data many
const NOT_TEXT = /[\0-\x08\x0e-\x19\x1c-\x1e]/g;

/** The text of a file, in the encoding that the user chose or that its bytes show. Nothing when it is not text. */
export function decode(bytes: Uint8Array, chosen?: string): Decoded | undefined {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const { encoding, guess } = chosen ? choose(buffer, chosen) : detect(buffer);
  const raw = decodeAs(buffer, encoding);
  const sample = raw.slice(0, SAMPLE_BYTES).replace(/\0{4,}$/, '');
  if (!chosen && (sample.match(NOT_TEXT)?.length ?? 0) > 1 + sample.length / 30) return undefined;

  const text = raw.replace(/^\ufeff+/, '').replace(/\r\r\n|\r\n?/g, '\n');
  const intact = encoding === 'utf-8' && isUtf8(buffer);
  return { text, guess, problems: intact ? undefined : damagedLines(text) };
}

function decodeAs(buffer: Buffer, encoding: string): string {
  if (encoding === 'utf-8') return buffer.toString();
  // Node's own decoder gets windows-1252 wrong, and iconv-lite lacks this one.
  if (encoding === 'iso-2022-jp') return new TextDecoder(encoding).decode(buffer);
  return iconv.decode(buffer, encoding);
}

function isKnown(encoding: string): boolean {
  return encoding === 'iso-2022-jp' || (!/^(?:hex|base64|_)/.test(encoding) && iconv.encodingExists(encoding));
}

function choose(buffer: Buffer, chosen: string): { encoding: string; guess: Guess } {
  const encoding = chosen.trim().toLowerCase();
  if (!isKnown(encoding)) {
    throw new FileError(t('read-encoding-unknown', { name: quote(chosen) }));
  }
  const detected = detect(buffer);
  const others = [{ label: detected.encoding, value: detected.encoding }, ...(detected.guess?.alternatives ?? [])];
  const alternatives = others.filter(({ value }) => value !== encoding);
  const message = t('read-encoding-chosen', { encoding });
  return { encoding, guess: { about: 'encoding', message, doubtful: false, alternatives } };
}

function detect(buffer: Buffer): { encoding: string; guess?: Guess } {
  const start = buffer.toString('hex', 0, 4);
  const certain = MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? unmarkedUtf16(buffer);
  if (certain) return { encoding: certain };
  if (buffer.subarray(0, SAMPLE_BYTES).includes('\x1b$B')) return { encoding: 'iso-2022-jp' };
  if (isUtf8(buffer) || start.startsWith('efbbbf') || isMostlyUtf8(buffer)) return { encoding: 'utf-8' };

  const opening = buffer.toString('latin1', 0, DECLARATION_BYTES);
  const inPage = /^\s*</.test(opening) ? /<meta[^<>]{0,100}charset=["']?([\w-]+)/i.exec(opening) : null;
  const named = (/^<\?xml[^>]*encoding=["']([\w-]+)/.exec(opening) ?? inPage)?.[1]?.toLowerCase();
  // Browsers take a page in Latin-1 for one in Windows's code page, which adds quotes and dashes to it.
  const declared = inPage && named === 'iso-8859-1' ? 'windows-1252' : named;
  if (declared && !declared.startsWith('utf') && isKnown(declared)) return { encoding: declared };
  return guessCodePage(buffer);
}

/** In any script, the spaces, separators and line ends of UTF-16 have a zero byte, always on the same side. */
function unmarkedUtf16(buffer: Buffer): string | undefined {
  const end = Math.min(buffer.length, SAMPLE_BYTES) - 1;
  const isPlain = (byte = 0): boolean => byte === 9 || byte === 10 || byte === 13 || (byte >= 32 && byte < 127);
  let little = 0;
  let big = 0;
  for (let at = 0; at < end; at += 2) {
    if (buffer[at + 1] === 0 && isPlain(buffer[at])) little++;
    if (buffer[at] === 0 && isPlain(buffer[at + 1])) big++;
  }
  if (Math.max(little, big) < Math.max(1, end / 80) || little === big) return undefined;
  // One stray NUL in UTF-8 is not enough.
  if (little + big === 1 && isUtf8(buffer) && end > 12) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

/** UTF-8 that was cut off or has a few bad bytes: a code page would garble all the rest of it. */
function isMostlyUtf8(buffer: Buffer): boolean {
  const text = buffer.toString();
  let good = 0;
  let bad = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0xfffd) bad++;
    else if (code > 127) good++;
  }
  return good >= 4 * bad;
}

function damagedLines(text: string): Problem[] {
  if (!text.includes('\ufffd')) return [];
  const message = t('read-undecodable');
  const damaged = text
    .split('\n')
    .flatMap((source, index): Problem[] => (source.includes('\ufffd') ? [{ line: index + 1, message, source }] : []));
  if (damaged.length <= MAX_DAMAGED_LINES_REPORTED) return damaged;
  return [
    { line: damaged[0]?.line, message: sentences(message, t('read-undecodable-lines', { count: damaged.length })) },
  ];
}
