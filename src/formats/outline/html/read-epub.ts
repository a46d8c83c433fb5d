import { posix } from 'node:path';
import { t } from '../../../protocol/phrase.ts';
import { FileError } from '../../../protocol/refusal.ts';
import { type Archive, damagedFile } from '../../archive.ts';
import { decode } from '../../encoding/decode.ts';
import type { FileLimits, Problem } from '../../format.ts';
import { child, children, type Element, textOf } from '../../markup.ts';
import { readPart } from '../../office/package.ts';
import { OutlineBuilder } from '../builder.ts';
import { checkParts } from '../limits.ts';
import { tidy } from '../marked-text.ts';
import type { Block, Outline } from '../outline.ts';
import { isApparatus } from './elements.ts';
import { HtmlReader } from './html-reader.ts';
import { descendants, parseHtml } from './read-html.ts';
import { addClassRules } from './styles.ts';

export const EPUB_CONTAINER = 'META-INF/container.xml';

/** What the table of contents says of a file. */
interface Listing {
  label: string;
  /** From 0. */
  depth: number;
}

/** The names that books give to the files around their chapters, and the guide's words for them. */
const NOT_A_CHAPTER =
  /^(?:\d+[-_])?(?:cover(?:[-_]?page)?|(?:half[-_]?)?title[-_]?page|(?:un)?copyright(?:[-_]page)?|colophon|imprint|dedication|toc|nav|contents|genindex|lo[it])(?:\.\w+)?$/i;
/** A heading this near the start of a file is its chapter's. A number or a motto may come first. */
const OPENING_BLOCKS = 3;

/** A book, with each chapter under a heading of level 1. */
export function readEpub(archive: Archive, limits: FileLimits): Outline {
  const names = new Set(archive.names);
  const textIn = (name: string): string => (names.has(name) ? (decode(archive.read(name))?.text ?? '') : '');
  const packagePath =
    descendants(readPart(archive, EPUB_CONTAINER, limits), 'rootfile')[0]?.attributes['full-path'] ?? '';
  const book = readPart(archive, packagePath, limits);
  if (!book) throw damagedFile();
  const items = children(child(book, 'manifest')).map(({ attributes }) => ({
    id: attributes.id,
    path: resolve(packagePath, attributes.href),
    type: attributes['media-type'] ?? '',
    isNav: /\bnav\b/.test(attributes.properties ?? ''),
  }));
  const byId = new Map(items.map((item) => [item.id, item]));
  const spine = children(child(book, 'spine')).filter(({ attributes }) => attributes.linear !== 'no');
  const files = [...new Set(spine.flatMap(({ attributes }) => byId.get(attributes.idref) ?? []))];
  checkParts(files.length);

  // Fonts are often scrambled in a book that is otherwise open.
  const encrypted = descendants(readPart(archive, 'META-INF/encryption.xml', limits), 'CipherReference');
  const locked = new Set(encrypted.map(({ attributes }) => resolve('', attributes.URI)));
  if (files.some(({ path }) => locked.has(path))) throw new FileError(t('outline-book-locked'));

  const rules = new Map<string, string>();
  for (const { path, type } of items) if (type === 'text/css') addClassRules(textIn(path), rules);
  const contents = items.find(({ isNav }) => isNav) ?? items.find(({ type }) => type.includes('dtbncx'));
  const listings = contents
    ? listingsOf(parseHtml(textIn(contents.path), limits), contents.path)
    : new Map<string, Listing>();
  const guide = children(child(book, 'guide')).map(({ attributes }) => attributes);
  const guided = guide.filter(
    ({ type = '', href }) => (type === 'index' || NOT_A_CHAPTER.test(type)) && !href?.includes('#'),
  );
  const skipped = new Set(guided.map(({ href }) => resolve(packagePath, href)));
  const title = tidy(textOf(descendants(child(book, 'metadata'), 'title')[0])).text || undefined;

  const builder = new OutlineBuilder();
  const chapters: Block[][] = [];
  let [leftOut, missing, shift] = [0, 0, 0];
  for (const { path, isNav, type } of files) {
    if (!names.has(path)) {
      missing++;
      continue;
    }
    const around = isNav || !type.includes('html') || skipped.has(path) || NOT_A_CHAPTER.test(posix.basename(path));
    const root = around && files.length > 1 ? undefined : parseHtml(textIn(path), limits);
    const body = descendants(root, 'body')[0] ?? root;
    if (body && !isApparatus(body)) new HtmlReader(builder, rules).read(body);
    const blocks = builder
      .finish()
      .filter((block) => files.length === 1 || block.type !== 'heading' || block.text !== title);
    if (blocks.length === 0) leftOut++;
    else shift = placeChapter(blocks, listings.get(path), listings.size > 0 && chapters.length > 0 ? shift : undefined);
    chapters.push(blocks);
  }
  const problems: Problem[] = [];
  if (missing > 0) problems.push({ message: t('outline-missing-parts', { count: missing }) });
  if (leftOut > 0) problems.push({ message: t('outline-book-parts', { count: leftOut }), minor: true });
  return { format: 'epub', title, blocks: chapters.flat(), problems };
}

function resolve(from: string, href = ''): string {
  const [path = ''] = href.split('#');
  const decoded = path.replace(/(?:%[\da-f]{2})+/gi, (bytes) =>
    Buffer.from(bytes.replaceAll('%', ''), 'hex').toString(),
  );
  return posix.resolve('/', posix.dirname(from), decoded).slice(1);
}

/** The first entry for each file, from EPUB 3's `<nav>` or EPUB 2's NCX. */
function listingsOf(root: Element, path: string): Map<string, Listing> {
  const listings = new Map<string, Listing>();
  const navs = descendants(root, 'nav');
  const nav = navs.find(({ attributes }) => attributes['epub:type'] === 'toc') ?? navs[0];
  const visit = (parent: Element, depth: number): void => {
    const entries = descendants(parent, nav ? 'li' : 'navpoint');
    for (const entry of entries) {
      const link = child(entry, nav ? 'a' : 'content');
      const file = resolve(path, link?.attributes.href ?? link?.attributes.src);
      const label = tidy(textOf(nav ? link : child(entry, 'navlabel'))).text;
      if (link && !listings.has(file)) listings.set(file, { label, depth });
      // A lone entry at the top is the book itself, and a part only groups chapters.
      const groups =
        depth === 0 && (entries.length === 1 || /^(?:part(?:i?e)?|unit|book|teil|часть) |^第.{1,3}[部篇]/i.test(label));
      visit(entry, groups ? 0 : depth + 1);
    }
  };
  visit(nav ?? root, 0);
  return listings;
}

/**
 * Moves a file's headings to the level of its listing, and returns by how much. A file that is not listed goes on
 * from the one before, whose shift it is given.
 */
function placeChapter(blocks: Block[], listing: Listing | undefined, shiftBefore: number | undefined): number {
  const headings = blocks.filter((block) => block.type === 'heading');
  const top = headings.reduce((least, { level }) => Math.min(least, level), Infinity);
  const level = (listing?.depth ?? 0) + 1;
  const opens = blocks.slice(0, OPENING_BLOCKS).some(({ type }) => type === 'heading');
  const label = opens ? '' : (listing?.label ?? '');
  const own = headings.length === 0 ? 0 : level - top + (label ? 1 : 0);
  const shift = listing ? own : (shiftBefore ?? own);
  for (const heading of headings) heading.level = Math.max(heading.level + shift, 1);
  if (label) blocks.unshift({ type: 'heading', level, ...tidy(label) });
  return shift;
}
