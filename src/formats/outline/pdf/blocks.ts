import { listed, t } from '../../../protocol/phrase.ts';
import type { Problem } from '../../format.ts';
import { fractionOf } from '../../parse-result.ts';
import type { Bookmark, TextPage } from '../../pdf/fragments.ts';
import type { Block, Outline, TableBlock } from '../outline.ts';
import { regionsOf } from './columns.ts';
import { isGarbled, withoutFootnotes } from './debris.ts';
import { withoutContents } from './contents.ts';
import { mended } from './mend.ts';
import { withoutCitations, withoutLabels } from './labels.ts';
import {
  bookmarkedLevels,
  commonFonts,
  headsByItsFont,
  levelsOf,
  looksLikeHeading,
  withChapterLabelsJoined,
} from './headings.ts';
import { joinLines, vocabularyOf } from './hyphens.ts';
import { type Line, linesOf, withoutDropCaps } from './lines.ts';
import { type Body, type Passage, passagesOf, usualSpacing } from './passages.ts';
import { type Sheet, trimRunningHeads } from './running.ts';
import { segmentsOf, usualSize } from './segments.ts';
import { areSlides, titleOf, withoutOverlays } from './slides.ts';
import { withTables } from './tables.ts';
import { toBlocks } from './to-blocks.ts';

const MAX_PAGES_NAMED = 10;
/** The fraction of a page's height, at its top and at its bottom, that says nothing of the body's size. */
const EDGE_FRACTION = 0.1;
/** A style that this fraction of the lines have is that of the body, and sets nothing apart. */
const MIN_BODY_FRACTION = 0.7;
/** From this many pages, a document is a book, whose first page is its cover and heads no chapter. */
const MIN_BOOK_PAGES = 20;

interface Layout {
  page: number;
  /** The lines of a slide's title. */
  title: Line[];
  columns: Line[][];
}

/** Works out the structure of pages of positioned text, from a PDF or from OCR. Pages are numbered by their place. */
export function blocksOf(pages: TextPage[], bookmarks: Bookmark[] = []): Omit<Outline, 'format'> {
  let sheets: Sheet[] = mended(pages).map((page, at) => ({
    number: at + 1,
    height: page.height,
    segments: page.scanned ? [] : withoutDropCaps(segmentsOf(page)),
  }));

  // A slide's footer may have more letters than the slide.
  const inner = sheets.flatMap(({ segments, height }) =>
    segments.filter(({ y }) => Math.min(y, height - y) > height * EDGE_FRACTION),
  );
  const slides = areSlides(pages, usualSize(inner));
  trimRunningHeads(sheets, usualSize(inner), slides);
  const size = usualSize(sheets.flatMap(({ segments }) => segments));
  if (slides) sheets = withoutOverlays(sheets, size);

  const layouts = sheets.map((sheet) => layOut(sheet, size, slides));
  const lines = layouts.flatMap(({ columns }) => columns.flat());
  const body: Body = {
    size,
    slides,
    spacing: usualSpacing(lines, size),
    bold: fractionOf(lines, ({ font }) => font.bold) > MIN_BODY_FRACTION,
    monospace: fractionOf(lines, ({ font }) => font.monospace) > MIN_BODY_FRACTION,
    fonts: commonFonts(pages),
  };
  const tabled = ({ columns, page }: Layout): (Line | TableBlock)[][] =>
    columns.map((column) => withTables(column, pages[page - 1]?.rules ?? []));
  const { items, levels, title } = slides
    ? outlineSlides(layouts, (layout) => withoutLabels(passagesOf(tabled(layout), body), body))
    : outlinePages(passagesOf(layouts.flatMap(tabled), body), body, bookmarks, pages.length);

  const words = vocabularyOf(lines);
  const blocks = toBlocks(items, levels, words, body);
  const garbled = new Set(blocks.filter((block) => block.type !== 'code' && isGarbled(textOf(block))));
  const titleText = title && joinLines(title.lines, words).text;
  return {
    ...(titleText && !isGarbled(titleText) && { title: titleText }),
    blocks: blocks.filter((block) => !garbled.has(block)),
    pageUnit: slides ? 'slide' : 'page',
    problems: garbledProblems([
      ...[...garbled].map(({ page = 1 }) => page),
      ...pages.flatMap(({ lostText }, at) => (lostText ? [at + 1] : [])),
    ]),
  };
}

const textOf = (block: Block): string =>
  block.type === 'table'
    ? block.rows
        .flat()
        .map(({ text }) => text)
        .join(' ')
    : block.text.replaceAll('\n', ' ');

function garbledProblems(numbers: number[]): Problem[] {
  const pages = [...new Set(numbers)].sort((a, b) => a - b).map(String);
  if (pages.length === 0) return [];
  return [{ message: t('read-pdf-garbled', { count: pages.length, pages: listed(pages.slice(0, MAX_PAGES_NAMED)) }) }];
}

function layOut(sheet: Sheet, bodySize: number, slides: boolean): Layout {
  const title = new Set(slides ? titleOf(sheet, bodySize) : []);
  const columns = regionsOf(withoutContents(sheet.segments.filter((segment) => !title.has(segment))))
    .map((region) =>
      linesOf({ segments: withoutContents(region.segments), aside: region.aside && !slides }, sheet.number),
    )
    .map((lines) => (slides ? lines : withoutFootnotes(lines, bodySize, sheet.height)));
  return { page: sheet.number, title: linesOf({ segments: [...title], aside: false }, sheet.number), columns };
}

interface Structure {
  items: (Passage | TableBlock)[];
  /** Of the passages that are headings. */
  levels: Map<Passage, number>;
  title?: Passage;
}

function outlineSlides(layouts: Layout[], read: (layout: Layout) => Structure['items']): Structure {
  const levels = new Map<Passage, number>();
  const items = layouts.flatMap((layout) => {
    const [first] = layout.title;
    if (!first) return read(layout);
    const heading: Passage = { type: 'passage', first, last: layout.title.at(-1) ?? first, lines: layout.title };
    levels.set(heading, 1);
    return [heading, ...read(layout)];
  });
  return { items, levels, title: [...levels.keys()].find(({ first }) => first.column.page === 1) };
}

function outlinePages(found: Structure['items'], body: Body, bookmarks: Bookmark[], pageCount: number): Structure {
  const items = withChapterLabelsJoined(withoutCitations(found, body), body);
  const passages = items.filter((item) => item.type === 'passage');
  const likely = new Set(
    passages.filter(
      (passage, at) => looksLikeHeading(passage, body) || headsByItsFont(passage, passages[at + 1], body),
    ),
  );
  // A heading is preferred to a mention of it on the same page.
  const bookmarked = bookmarkedLevels([...likely, ...passages.filter((each) => !likely.has(each))], bookmarks);
  const headings = passages.filter((passage) => likely.has(passage) || bookmarked.has(passage));
  const bySize = headings.toSorted((a, b) => b.first.size - a.first.size);
  // A book repeats its title on the pages after the cover.
  const [largest, second] = bySize.filter(({ first }, at) => at === 0 || first.text !== bySize[0]?.first.text);
  const title =
    largest?.first.column.page === 1 && largest.first.size > (second?.first.size ?? 0) ? largest : undefined;
  const onCover = (item: Passage | TableBlock): boolean => pageCount >= MIN_BOOK_PAGES && item === title;
  return {
    items: withoutLabels(
      items.filter((item) => !onCover(item)),
      body,
      new Set(headings),
    ),
    levels: levelsOf(
      headings.filter((heading) => !onCover(heading)),
      bookmarked,
    ),
    title,
  };
}
