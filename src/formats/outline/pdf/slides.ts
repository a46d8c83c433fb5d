import { fractionOf } from '../../parse-result.ts';
import type { TextPage } from '../../pdf/fragments.ts';
import { markerOf, wordCount } from './markers.ts';
import type { Sheet } from './running.ts';
import { baselinesOf, groupWhile, lengthOf, sameSize, type Segment } from './segments.ts';

/** A page on its side is a slide when its text is this large against its height, or it has this few characters. */
const SLIDE = { minSize: 0.024, maxLength: 500 };
/** A title starts within this fraction of the slide's height, unless little else is on the slide. */
const TITLE_DEPTH = 0.3;
const MAX_TITLE_LINES = 3;
const MAX_TITLE_GAP = 1.7;
/** This much smaller than the body, text is a navigation bar or a credit. */
const MIN_TITLE_SCALE = 0.95;
/** The next page is a later step of the same slide when it has this fraction of the page's words. */
const MIN_OVERLAY_FRACTION = 0.95;

export function areSlides(pages: TextPage[], bodySize: number): boolean {
  const isSlide = ({ width, height, fragments }: TextPage): boolean =>
    width > height &&
    (bodySize >= height * SLIDE.minSize || (pages.length > 2 && lengthOf(fragments) <= SLIDE.maxLength));
  return fractionOf(pages, isSlide) > 0.5;
}

/** The lines of the largest text at the top of a slide. */
export function titleOf({ segments, height }: Sheet, bodySize: number): Segment[] {
  const worded = segments.filter(
    ({ text, size }) => wordCount(text) > 0 && size >= bodySize * MIN_TITLE_SCALE && markerOf(text)?.ordered !== false,
  );
  const high = worded.filter(({ y }) => y < height * TITLE_DEPTH);
  const among = high.length > 0 ? high : worded.filter(({ size }) => !sameSize(size, bodySize));
  const largest = among.reduce((most, { size }) => Math.max(most, size), 0);
  const [rows = []] = groupWhile(
    baselinesOf(segments.filter(({ size }) => sameSize(size, largest))),
    ([next], [last]) =>
      next !== undefined && last !== undefined && next.y - last.y < largest * MAX_TITLE_GAP && !markerOf(next.text),
  );
  return rows.length <= MAX_TITLE_LINES ? rows.flat() : [];
}

/** A slide that is revealed in steps has a page for each. Only the last is kept. */
export function withoutOverlays(sheets: Sheet[], bodySize: number): Sheet[] {
  const wordsOf = (segments: Segment[]): string[] => segments.flatMap(({ text }) => text.split(/\s+/));
  const titles = sheets.map((sheet) => wordsOf(titleOf(sheet, bodySize)).join(' '));
  return sheets.filter(({ segments }, at) => {
    if (titles[at] !== titles[at + 1]) return true;
    const later = new Set(wordsOf(sheets[at + 1]?.segments ?? []));
    return fractionOf(wordsOf(segments), (word) => later.has(word)) < MIN_OVERLAY_FRACTION;
  });
}
