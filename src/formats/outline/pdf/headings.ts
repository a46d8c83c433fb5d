import type { Bookmark, TextPage } from '../../pdf/fragments.ts';
import { mostFrequent } from '../../table/table.ts';
import {
  chapterLabel,
  endsInStop,
  isCaption,
  isPartTitle,
  numberingDepth,
  startsInLowercase,
  wordCount,
} from './markers.ts';
import { type Body, hasOwnFont, isCode, isLarge, type Passage } from './passages.ts';
import { groupWhile, sameSize } from './segments.ts';

const MAX_LINES = 3;
const MAX_LENGTH = 160;
/** Bold text in the size of the body is a heading only when it is this short. */
const MAX_BOLD_WORDS = 14;
const MAX_LEVEL = 6;
/** A font with this fraction of a document's characters is one of running text. */
const MIN_COMMON_FRACTION = 0.04;
/** A heading is within this many times the font size of the paragraph that it heads. */
const MAX_HEADING_GAP = 2.5;
/** Bookmarks say nothing of the levels unless this many of them are found on their pages. */
const MIN_BOOKMARKS = 2;

const textOf = ({ lines }: Passage): string => lines.map(({ text }) => text).join(' ');

export function looksLikeHeading(passage: Passage, body: Body): boolean {
  const { first, lines, marker } = passage;
  if (lines.length > MAX_LINES || first.column.aside || (marker && !marker.ordered)) return false;
  const text = textOf(passage);
  if (text.length > MAX_LENGTH || wordCount(text) === 0 || isCaption(text) || /[,;，]$/.test(text)) return false;
  const sentence = /[.。]$/.test(text);
  if (isLarge(first, body)) return !sentence || numberingDepth(text) > 0 || wordCount(text) < MAX_BOLD_WORDS / 2;
  if (isCode(first, body) || (first.size < body.size && !sameSize(first.size * 1.05, body.size))) return false;
  if (wordCount(text) > MAX_BOLD_WORDS || startsInLowercase(text) || (sentence && numberingDepth(text) === 0))
    return false;
  if (!body.bold && lines.every(({ font }) => font.bold)) return true;
  const capitals = /\p{Lu}{4}/u.test(text) && !/\p{Ll}/u.test(text) && first.cells.length === 1;
  return lines.length === 1 && !sentence && (capitals || numberingDepth(text) > 1 || chapterLabel(text) !== undefined);
}

export function commonFonts(pages: TextPage[]): Set<string> {
  const lengths = new Map<string, number>();
  let total = 0;
  for (const { font, text } of pages.flatMap(({ fragments }) => fragments)) {
    lengths.set(font?.name ?? '', (lengths.get(font?.name ?? '') ?? 0) + text.length);
    total += text.length;
  }
  return new Set([...lengths].filter(([, length]) => length >= total * MIN_COMMON_FRACTION).map(([name]) => name));
}

/** A short line on top of a paragraph heads it if it is in italics, or in a font of its own whose name says nothing. */
export function headsByItsFont({ first, lines, marker }: Passage, next: Passage | undefined, body: Body): boolean {
  const { text } = first;
  if (lines.length > 1 || marker || !next || next.lines.length < 2) return false;
  if (!hasOwnFont(first, body) && !(first.font.italic && !next.first.font.italic && sameSize(first.size, body.size)))
    return false;
  if (endsInStop(text) || startsInLowercase(text) || isCaption(text) || wordCount(text) > MAX_BOLD_WORDS) return false;
  const close = next.first.column === first.column && next.first.y - first.y < body.size * MAX_HEADING_GAP;
  return close && wordCount(text) > 0 && sameSize(next.first.size, body.size) && !first.column.aside;
}

/** Only the letters, since a bookmark seldom has its heading's number and punctuation. */
const keyOf = (text: string): string =>
  text.slice(chapterLabel(text)?.length).normalize('NFKD').toLowerCase().replace(/\P{L}/gu, '');

/** The level of each passage that a bookmark names. A lone root and the parts of a book count for no level. */
export function bookmarkedLevels(passages: Passage[], bookmarks: Bookmark[]): Map<Passage, number> {
  const roots = bookmarks.filter(({ depth }) => depth === 0).length;
  const top = roots === 1 && bookmarks.length > 1 ? 1 : 0;
  const levels = new Map<string, number[]>();
  let inPart = false;
  for (const [at, { title, depth, page }] of bookmarks.entries()) {
    const next = bookmarks[at + 1];
    if (depth === top)
      inPart =
        isPartTitle(title) &&
        next?.depth === top + 1 &&
        (!/^[IVX]/.test(title) || (bookmarks[at + 2]?.depth ?? 0) > top + 1);
    const key = `${page} ${keyOf(title)}`;
    if (depth >= top && keyOf(title) !== '')
      levels.set(key, [...(levels.get(key) ?? []).slice(0, MAX_LEVEL), Math.max(1, depth - top + (inPart ? 0 : 1))]);
  }
  const found = new Map<Passage, number>();
  for (const passage of passages) {
    if (passage.lines.length > MAX_LINES) continue;
    const level = levels.get(`${passage.first.column.page} ${keyOf(textOf(passage))}`)?.shift();
    if (level) found.set(passage, level);
  }
  return found.size >= MIN_BOOKMARKS ? found : new Map<Passage, number>();
}

/** Headings that look alike, from the most prominent down. */
function stylesOf(headings: Passage[]): Passage[][] {
  const sizes = groupWhile(
    headings.toSorted((a, b) => b.first.size - a.first.size),
    (next, _, [largest = next]) => sameSize(next.first.size, largest.first.size),
  );
  // Within one size, `2` ranks above `2.1`, and a heading with no number goes with the highest.
  return sizes.flatMap((group) => {
    const depthOf = (heading: Passage): number =>
      chapterLabel(heading.first.text) ? 1 : numberingDepth(heading.first.text);
    const highest = group.reduce((least, heading) => Math.min(least, depthOf(heading) || MAX_LEVEL), MAX_LEVEL);
    const rank = (heading: Passage): number => (depthOf(heading) || highest) * 2 + (heading.first.font.bold ? 0 : 1);
    return groupWhile(
      group.toSorted((a, b) => rank(a) - rank(b)),
      (next, last) => rank(next) === rank(last),
    );
  });
}

/** Ranks headings by size, number and weight. Where bookmarks name some of a style, the rest of it follow them. */
export function levelsOf(headings: Passage[], bookmarked: Map<Passage, number>): Map<Passage, number> {
  const levels = new Map<Passage, number>();
  const styles = stylesOf(headings);
  const chapterStyle = styles.findIndex(
    (style) => style.filter((heading) => bookmarked.get(heading) === 1 || chapterLabel(heading.first.text)).length > 1,
  );
  let level = 0;
  for (const [at, style] of styles.entries()) {
    const named = mostFrequent(style.flatMap((heading) => bookmarked.get(heading) ?? []));
    // What is larger than the chapters' titles, such as a part's, does not push them down.
    level = named ?? (at <= chapterStyle ? 1 : Math.min(level + 1, MAX_LEVEL));
    for (const heading of style) levels.set(heading, bookmarked.get(heading) ?? level);
  }
  // Sections such as 3.1 and 3.2 are of one level, even if one of them is set a little smaller.
  for (let depth = 2; depth <= MAX_LEVEL; depth++) {
    const peers = headings.filter(
      (heading) => numberingDepth(heading.first.text) === depth && !bookmarked.has(heading),
    );
    const usual = mostFrequent(peers.map((heading) => levels.get(heading)));
    for (const heading of peers) levels.set(heading, usual ?? depth);
  }
  return levels;
}

/** Makes one heading of `Chapter 3`, or a large `3`, and the title under it. */
export function withChapterLabelsJoined<T extends { type: string }>(
  items: (Passage | T)[],
  body: Body,
): (Passage | T)[] {
  const isPassage = (item?: Passage | T): item is Passage => item?.type === 'passage';
  const isLabel = (passage: Passage): boolean => {
    const text = passage.lines.length === 1 ? passage.first.text : '';
    return chapterLabel(text) === text || (/^\d{1,2}$/.test(text) && isLarge(passage.first, body));
  };
  return groupWhile(
    items,
    (next, last, group) =>
      group.length === 1 &&
      isPassage(last) &&
      isPassage(next) &&
      isLabel(last) &&
      last.first.column.page === next.first.column.page &&
      isLarge(next.first, body) &&
      looksLikeHeading(next, body),
  ).flatMap(([label, title]) => {
    if (!isPassage(label) || !isPassage(title)) return label ? [label] : [];
    const first = { ...title.first, text: `${label.first.text} ${title.first.text}`, marks: [] };
    return [{ ...title, first, lines: [first, ...title.lines.slice(1)] }];
  });
}
