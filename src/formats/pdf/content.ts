import { createHash } from 'node:crypto';
import { getResolvedPDFJS } from 'unpdf';
import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import { opensOption } from '../banks/labels.ts';
import type { FileInput } from '../format.ts';
import { holdsProse } from './columns.ts';
import { type Annotation, decorate } from './decorations.ts';
import { type Bookmark, type FontStyle, type Fragment, styleOfFont, type TextPage } from './fragments.ts';
import { findBands } from './grid.ts';
import { type Pdf, withPdf } from './open.ts';
import { DEFAULT_FONT_SIZE, toPage } from './pages.ts';
import { type Drawing, pictureArea, rulesOf } from './rules.ts';

/** All that is needed of a PDF, as plain data. It is shared between readers, which must not change it. */
export interface PdfContent {
  pages: TextPage[];
  bookmarks: Bookmark[];
}

/** Text that climbs or falls by more than this for each point that it advances is rotated. */
const MAX_SLOPE = 0.1;
/** A picture of at least this fraction of the page may hold text. */
const MIN_PICTURE_FRACTION = 0.05;
/** A scanner's app prints its name on a picture that fills most of the page. */
const STAMP = { maxLength: 40, minPictureFraction: 0.6 };
/** Chapters, sections and subsections, perhaps within parts and a title. */
const MAX_BOOKMARK_DEPTH = 4;
const MAX_BOOKMARKS = 5000;
const MIN_OPTIONS_ON_PAGE = 2;
const KEEP_MS = 30_000;
const OPENING_PAGES = 20;

/** A file is first tried as cards, and then read as notes. Keeping its content for a moment saves the second reading. */
let recent: { key: string; content: PdfContent; expiry: NodeJS.Timeout } | undefined;

function forget(): void {
  clearTimeout(recent?.expiry);
  recent = undefined;
}

export interface ContentOptions {
  /** The user has said that the columns are a table's, however much they look like prose. */
  asTable?: boolean;
  /** Tells from its first pages whether a file is a list of cards, which the limit on cards bounds instead of that on pages. */
  holdsCards?: (opening: TextPage[]) => boolean;
}

export async function readContent(
  { bytes, limits }: Pick<FileInput, 'bytes' | 'limits'>,
  { asTable = false, holdsCards }: ContentOptions = {},
): Promise<PdfContent> {
  const key = `${createHash('sha256').update(bytes).digest('hex')} ${asTable}`;
  if (recent?.key === key && recent.content.pages.length <= limits.pdfPages) return recent.content;
  forget();
  const content = await withPdf(bytes, async (pdf) => {
    const reading: Reading = { fonts: new Map(), asTable, hasLostFont: false };
    const pages: TextPage[] = [];
    const readUpTo = async (last: number): Promise<TextPage[]> => {
      while (pages.length < Math.min(last, pdf.numPages)) pages.push(await readPage(pdf, pages.length + 1, reading));
      return pages;
    };
    if (pdf.numPages > limits.pdfPages && !holdsCards?.(await readUpTo(OPENING_PAGES))) {
      throw new FileError(t('read-pdf-too-many-pages', { count: pdf.numPages, limit: limits.pdfPages }));
    }
    return { pages: await readUpTo(pdf.numPages), bookmarks: await readBookmarks(pdf) };
  });
  forget();
  recent = { key, content, expiry: setTimeout(forget, KEEP_MS).unref() };
  return content;
}

/** What one page's reading passes to the next. */
interface Reading {
  /** By pdf.js's id. */
  fonts: Map<string, FontStyle>;
  asTable: boolean;
  /** A font failed to load. Its text is missing without a trace, so only what a page draws shows whether it has any. */
  hasLostFont: boolean;
}

async function readPage(pdf: Pdf, number: number, reading: Reading): Promise<TextPage> {
  const { fonts } = reading;
  const { OPS } = await getResolvedPDFJS();
  const page = await pdf.getPage(number);
  const viewport = page.getViewport({ scale: 1 });
  const { width, height, transform: view } = viewport;
  const items = (await page.getTextContent()).items.flatMap((item) =>
    'str' in item && item.str.trim() !== '' ? [item] : [],
  );
  // Listing what a page draws is slow, so it is done only to learn of a new font, a table's borders or a picture.
  let listed: Promise<Drawing> | undefined;
  const drawing = (): Promise<Drawing> => (listed ??= page.getOperatorList());
  for (const { fontName } of items) {
    if (fonts.has(fontName)) continue;
    await drawing();
    const font = page.commonObjs.has(fontName) ? (page.commonObjs.get(fontName) as { name?: string } | null) : null;
    fonts.set(fontName, styleOfFont(font?.name ?? ''));
  }
  const fragments = items.map((item): Fragment => {
    const [runX = 1, runY = 0, skew = 0, tall = 0, x = 0, y = 0] = item.transform as number[];
    const [left = 0, top = 0] = viewport.convertToViewportPoint(x, y) as number[];
    const [nextX = 0, nextY = 0] = viewport.convertToViewportPoint(x + runX, y + runY) as number[];
    return {
      text: item.str,
      left,
      right: left + item.width,
      y: top,
      size: Math.hypot(skew, tall) || DEFAULT_FONT_SIZE,
      font: fonts.get(item.fontName),
      rotated: Math.abs(nextY - top) > (nextX - left) * MAX_SLOPE,
    };
  });
  const read: TextPage = { width, height, fragments };
  if (mayHoldTable(read, reading.asTable)) read.rules = rulesOf(await drawing(), OPS, view);
  if (fragments.filter(({ text }) => opensOption(text)).length >= MIN_OPTIONS_ON_PAGE) {
    decorate(fragments, await drawing(), (await page.getAnnotations()) as Annotation[], OPS, view);
  }
  const length = fragments.reduce((sum, { text }) => sum + text.length, 0);
  // On a slide, a few words on a picture are its title.
  if (length === 0 || (length <= STAMP.maxLength && height > width)) {
    const fraction = pictureArea(await drawing(), OPS, view) / (width * height);
    read.scanned = fraction >= (length === 0 ? MIN_PICTURE_FRACTION : STAMP.minPictureFraction);
  }
  if (listed || reading.hasLostFont) {
    const { fnArray, argsArray } = await drawing();
    const ids = fnArray.flatMap((code, at) => (code === OPS.setFont ? (argsArray[at] as string[]).slice(0, 1) : []));
    // In place of such a font, pdf.js keeps the reason.
    read.lostText = ids.some((id) => page.commonObjs.has(id) && typeof page.commonObjs.get(id) === 'string');
    reading.hasLostFont ||= read.lostText;
  }
  page.cleanup();
  return read;
}

function mayHoldTable(page: TextPage, asTable: boolean): boolean {
  const { lines } = toPage(page);
  // One line with a wide gap in it is usually a running head beside the page's number.
  if (lines.filter(({ spans }) => spans.length > 1).length < 2) return false;
  const bands = findBands(lines);
  return asTable || bands.length === 0 || !holdsProse(lines, bands);
}

type OutlineEntry = Awaited<ReturnType<Pdf['getOutline']>>[number];

async function readBookmarks(pdf: Pdf): Promise<Bookmark[]> {
  const bookmarks: Bookmark[] = [];
  const add = async (entries: OutlineEntry[], depth: number): Promise<void> => {
    for (const { title, dest, items } of entries) {
      if (bookmarks.length >= MAX_BOOKMARKS) return;
      // A bookmark that leads nowhere takes nothing from the text.
      const page = await pageOf(pdf, dest).catch(() => 0);
      bookmarks.push({ title, depth, page });
      if (depth < MAX_BOOKMARK_DEPTH) await add(items as OutlineEntry[], depth + 1);
    }
  };
  await add((await pdf.getOutline().catch(() => null)) ?? [], 0);
  return bookmarks;
}

async function pageOf(pdf: Pdf, destination: OutlineEntry['dest']): Promise<number> {
  const [target] = ((typeof destination === 'string' ? await pdf.getDestination(destination) : destination) ??
    []) as unknown[];
  return 1 + (typeof target === 'number' ? target : await pdf.getPageIndex(target as { num: number; gen: number }));
}
