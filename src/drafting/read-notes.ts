import type { countPictures } from '../formats/ocr/decode.ts';
import type { joinPages } from '../formats/ocr/join-pages.ts';
import { type PageResult, problemsOf, whyUnreadable } from '../formats/ocr/problems.ts';
import type { PageReading, readPage } from '../formats/ocr/read-page.ts';
import { isPicture, isTiff } from '../formats/ocr/signature.ts';
import type { Block, Outline } from '../formats/outline/outline.ts';
import type { readOutline } from '../formats/outline/read.ts';
import { quote } from '../formats/quote.ts';
import { type Limits, MB } from '../lib/limits.ts';
import { formatNumber, type Localizable, t } from '../protocol/phrase.ts';
import { FileError } from '../protocol/refusal.ts';
import { task, type Workers } from '../workers/task.ts';

const READ_OUTLINE = task<typeof readOutline>('formats/outline/read', 'readOutline');
const JOIN_PAGES = task<typeof joinPages>('formats/ocr/join-pages', 'joinPages');
const COUNT_PICTURES = task<typeof countPictures>('formats/ocr/decode', 'countPictures');
const READ_PAGE = task<typeof readPage>('formats/ocr/read-page', 'readPage', { pool: 'ocr' });

export interface NotesFile {
  name: string;
  bytes: Uint8Array;
}

export interface ReadNotesOptions {
  workers: Workers;
  limits: Limits;
  signal?: AbortSignal;
  /** Counts photos and scanned pages, and is not called when there are none. */
  onProgress?: (done: number, total: number) => void;
  /** Gives the Markdown of a page that OCR cannot read. `page` counts the upload's photos and scanned pages from 1. */
  transcribe?: (picture: { bytes: Uint8Array; mediaType: string }, page: number) => Promise<string | undefined>;
}

/** One file on its way to being read. A picture starts as an outline whose pages are all scanned. */
interface Part {
  file: NotesFile;
  outline: Outline;
  failure?: FileError;
  pages: PageResult[];
}

/**
 * Reads files of any kind as one outline, in their order. Each page for OCR is a task of its own, so that it has the
 * whole time limit, and uploads take turns. Throws a `FileError` when nothing in any of them can be read.
 */
export async function readNotes(files: NotesFile[], options: ReadNotesOptions): Promise<Outline> {
  const parts: Part[] = [];
  for (const file of files) {
    options.signal?.throwIfAborted();
    parts.push(await openFile(file, options));
  }
  keepToPageLimit(parts, options.limits);

  const queue = parts.flatMap((part) => (part.outline.scannedPages ?? []).map((page) => ({ part, page })));
  let photos = 0;
  for (const [done, { part, page }] of queue.entries()) {
    options.signal?.throwIfAborted();
    options.onProgress?.(done, queue.length);
    const number = isPhoto(part) ? ++photos : page;
    part.pages.push({ number, ...(await readScan(part.file, page, done + 1, options)) });
  }
  options.signal?.throwIfAborted();
  if (queue.length === 0) return combine(parts);
  options.onProgress?.(queue.length, queue.length);
  return options.workers.run(JOIN_PAGES, combine(parts));
}

const isPhoto = ({ outline }: Part): boolean => outline.format === 'photo';

async function openFile(file: NotesFile, { workers, limits }: ReadNotesOptions): Promise<Part> {
  const { name, bytes } = file;
  try {
    if (bytes.length > limits.uploadBytes) {
      throw new FileError(
        t('read-over-upload-limit', {
          megabytes: formatNumber(limits.uploadBytes / MB, { maximumSignificantDigits: 3 }),
        }),
      );
    }
    if (!isPicture(bytes))
      return { file, outline: await workers.run(READ_OUTLINE, { name, bytes, limits }), pages: [] };
    const length = isTiff(bytes) ? await workers.run(COUNT_PICTURES, { bytes }) : 1;
    const scannedPages = Array.from({ length }, (_, at) => at + 1);
    return { file, outline: { format: 'photo', blocks: [], problems: [], pageUnit: 'page', scannedPages }, pages: [] };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { file, outline: { format: 'text', blocks: [], problems: [] }, failure: error, pages: [] };
  }
}

/** A book that is mostly typed is still read when it has too many full-page pictures. */
function keepToPageLimit(parts: Part[], { ocrPages: limit }: Limits): void {
  const countScans = (): number => parts.reduce((sum, { outline }) => sum + (outline.scannedPages?.length ?? 0), 0);
  if (countScans() <= limit) return;
  for (const { outline } of parts) {
    const count = outline.scannedPages?.length ?? 0;
    if (count === 0 || new Set(outline.blocks.map(({ page }) => page)).size < count) continue;
    outline.problems.push({ message: t('ocr-scans-left-out', { count, limit }) });
    outline.scannedPages = [];
  }
  if (countScans() > limit) throw new FileError(t('ocr-too-many-pages', { count: countScans(), limit }));
}

async function readScan(
  { bytes }: NotesFile,
  page: number,
  position: number,
  { workers, limits, signal, transcribe }: ReadNotesOptions,
): Promise<{ reading: PageReading } | { failure: Localizable }> {
  try {
    const { picture, ...reading } = await workers.run(READ_PAGE, { bytes, page, limits, wantsPicture: !!transcribe });
    signal?.throwIfAborted();
    const markdown = picture && (await transcribe?.({ bytes: picture, mediaType: 'image/jpeg' }, position));
    if (!markdown?.trim()) return { reading };
    const { blocks } = await workers.run(READ_OUTLINE, { name: 'page.md', bytes: Buffer.from(markdown), limits });
    return { reading: { blocks, unclearLines: 0, languages: reading.languages } };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { failure: error.text };
  }
}

function blocksOf({ outline, pages }: Part): Block[] {
  if (pages.length === 0) return outline.blocks;
  const read = pages.flatMap((result) =>
    'reading' in result ? result.reading.blocks.map((block) => ({ ...block, page: result.number })) : [],
  );
  return outline.blocks.concat(read).sort((a, b) => (a.page ?? 0) - (b.page ?? 0));
}

function combine(parts: Part[]): Outline {
  const blocks = parts.flatMap(blocksOf);
  const opened = parts.filter(({ failure }) => !failure).map(({ outline }) => outline);
  const [first] = opened;
  const pages = parts.flatMap((part) => part.pages);
  if (blocks.length === 0 && pages.length > 0) throw new FileError(whyUnreadable(pages));
  if (!first) throw parts[0]?.failure ?? new FileError(t('read-empty'));

  const problems = parts.flatMap((part) => {
    if (isPhoto(part)) return [];
    const own = part.failure
      ? [{ message: part.failure.text }]
      : [...part.outline.problems, ...problemsOf(part.pages, 'page')];
    if (parts.length === 1) return own;
    const name = quote(part.file.name);
    return own.map((problem) => ({
      ...problem,
      message: t('ocr-problem-in-file', { name, problem: problem.message }),
    }));
  });
  const photos = parts.filter(isPhoto).flatMap((part) => part.pages);
  return {
    format: opened.every(({ format }) => format === first.format) ? first.format : 'mixed',
    title: opened.find(({ title }) => title)?.title,
    pageUnit: opened.find(({ pageUnit }) => pageUnit)?.pageUnit,
    blocks,
    problems: problems.concat(problemsOf(photos, 'photo')),
  };
}
