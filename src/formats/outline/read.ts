import { MB } from '../../lib/limits.ts';
import { formatNumber, t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import { isZip, openArchive } from '../archive.ts';
import type { FileLimits, Source } from '../format.ts';
import { showsMarkdown } from '../markdown/scan.ts';
import { openDocumentFormat } from '../opendocument/package.ts';
import { isPdf } from '../pdf/reader.ts';
import { openSource } from '../source.ts';
import { emptyFile, isZippedFolder, unreadableKind } from '../unreadable.ts';
import { isHtml, isRtf } from '../web/signatures.ts';
import { finishOutline } from './finish.ts';
import { EPUB_CONTAINER, readEpub } from './html/read-epub.ts';
import { outlineOfTree, treeOfPage, withoutEmbeddedFiles } from './html/read-html.ts';
import { checkLength, checkMarkupSize, withMarkupLimit } from './limits.ts';
import { hasFrontMatter } from './markdown/prepare.ts';
import { refuseMachineText } from './not-notes.ts';
import type { Outline } from './outline.ts';
import { readDelimited } from './delimited.ts';
import { isClippings, readClippings } from './text/clippings.ts';
import { readText } from './text/read-text.ts';
import { readSubtitles, subtitleFormat } from './text/subtitles.ts';

export interface OutlineInput {
  /** Only a hint: the content decides the format. */
  name: string;
  bytes: Uint8Array;
  limits: FileLimits;
  encoding?: string;
}

const MARKDOWN_NAME = /\.(?:md|mdx|markdown|[qr]md)$/i;
/** Besides the signs that card files show: a title, emphasis, a highlight, a link and a callout. */
const MARKDOWN_SIGNS =
  /^# \S|\*\*[^\s*][^*\n]{0,200}\*\*|==[^\s=][^=\n]{0,200}(?<! )==|\[\[[^[\]\n]+\]\]|\]\(https?:|^> ?\[!|^<aside>/m;

// eslint-disable-next-line no-control-regex -- left in text that was copied from a terminal
const COLOUR_CODE = /\x1b\[[\d;]{0,20}m/g;

/** A worker's task: reads notes of any known format. Throws a `FileError` for what is unreadable, or is no notes. */
export async function readOutline(input: OutlineInput): Promise<Outline> {
  const { bytes, limits } = input;
  if (bytes.length > limits.uploadBytes) {
    const megabytes = formatNumber(limits.uploadBytes / MB, { maximumSignificantDigits: 3 });
    throw new FileError(t('read-over-upload-limit', { megabytes }));
  }
  if (bytes.length === 0) throw emptyFile();
  return finishOutline(await readByContent(input));
}

async function readByContent(input: OutlineInput, isMember = false): Promise<Outline> {
  const source = openSource({ ...input, overrides: { encoding: input.encoding } });
  if (isPdf(input.bytes)) return (await import('./pdf/read-pdf.ts')).readPdfOutline(input);
  if (isZip(input.bytes)) return readZipped(source, isMember);
  if (isRtf(input.bytes)) return outlineOfTree((await import('../rtf/read-rtf.ts')).readRtf(input.bytes, input.limits));
  const decoded = source.decoded();
  if (!decoded) throw isOldPresentation(input.bytes) ? new FileError(t('outline-is-ppt')) : unreadableKind(source);
  const outline = await readTextual(source.text() ?? '', source);
  return { ...outline, problems: [...(decoded.problems ?? []), ...outline.problems] };
}

function isOldPresentation(bytes: Uint8Array): boolean {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes(
    Buffer.from('PowerPoint Document', 'utf16le'),
  );
}

async function readZipped(source: Source, isMember: boolean): Promise<Outline> {
  const { bytes, limits } = source;
  const archive = withMarkupLimit(openArchive(bytes, limits));
  const has = (name: string): boolean => archive.names.includes(name);
  const wordBody = archive.names.find((name) => /^word\/document\d*\.xml$/.test(name));
  if (wordBody) return (await import('./office/read-word.ts')).readWord(archive, wordBody, limits);
  if (has('ppt/presentation.xml'))
    return (await import('./office/read-presentation.ts')).readPresentation(archive, limits);
  if (has('xl/workbook.xml')) {
    const sheets = (await import('../office/workbook.ts')).readSheets(archive, limits);
    return (await import('./office/read-workbook.ts')).outlineOfSheets(sheets, 'xlsx');
  }
  if (has(EPUB_CONTAINER)) return readEpub(archive, limits);
  const format = openDocumentFormat(archive);
  if (format) return (await import('./office/read-open-document.ts')).readOpenDocument(archive, format, limits);
  if (isMember || !isZippedFolder(bytes)) throw unreadableKind(source);
  const { readZippedNotes } = await import('../zip/read-notes.ts');
  return readZippedNotes(source, (member) => readByContent({ ...member, encoding: source.overrides.encoding }, true));
}

async function readTextual(whole: string, { name, limits }: Source): Promise<Outline> {
  const text = withoutEmbeddedFiles(whole.replace(COLOUR_CODE, '').replaceAll('\u00a0', ' '));
  if (text.trim() === '') throw emptyFile();
  if (isHtml(text, name)) return outlineOfTree(treeOfPage(text, limits));
  const format = subtitleFormat(text);
  if (format) {
    checkMarkupSize(text.length);
    return { format, blocks: readSubtitles(text, format), problems: [] };
  }
  if (isClippings(text)) {
    checkLength(text.length);
    return { format: 'kindle', blocks: readClippings(text), problems: [] };
  }
  refuseMachineText(text, name);
  checkLength(text.length);
  const named = MARKDOWN_NAME.test(name);
  const table = named ? undefined : readDelimited(text, name);
  if (table) return table;
  if (named || showsMarkdown(text) || MARKDOWN_SIGNS.test(text) || hasFrontMatter(text)) {
    return (await import('./markdown/read-markdown.ts')).readMarkdown(text, name, limits);
  }
  return { format: 'text', blocks: readText(text), problems: [] };
}
