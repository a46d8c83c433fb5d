import type { TableBlock } from '../outline.ts';
import { isFormula } from './debris.ts';
import { endsInStop, isCaption, numberingDepth, wordCount } from './markers.ts';
import { type Body, isCode, isLarge, type Passage } from './passages.ts';
import { groupWhile } from './segments.ts';

type Item = Passage | TableBlock;

/** A figure's label has few words, and is smaller than the body by this factor or stands this far from the margin. */
const LABEL = { maxWords: 5, maxScale: 0.88, minIndent: 4 };
/** Nobody is meant to read a slide's text that is this small against its body. */
const SMALL_PRINT = 0.55;
/** Scraps of text in a row are a figure's when they start at this many places. A list of words starts at one. */
const MIN_SCATTERED = 4;

const CITATION = { authors: /\p{L}, \p{Lu}\.|\p{Lu}\. \p{Lu}\p{Ll}+,/u, year: /\b(?:19|20)\d\d\b/, minCount: 4 };

const textOf = ({ lines }: Passage): string => lines.map(({ text }) => text).join(' ');

/** A few words that are no sentence, item or entry of a glossary. */
function isScrap(passage: Passage): boolean {
  const { first, lines, marker } = passage;
  const text = textOf(passage);
  if (marker || isCaption(text) || endsInStop(text) || /\S(?::| [-–—=]) \S|：/.test(text)) return false;
  return wordCount(text) <= LABEL.maxWords * (first.cells.length > 2 ? first.cells.length : Math.min(lines.length, 2));
}

function isDebris(passage: Passage, body: Body): boolean {
  const { first, marker } = passage;
  const text = textOf(passage);
  if (!/\p{L}/u.test(text) || (body.slides && first.size < body.size * SMALL_PRINT)) return true;
  if (!marker && isFormula({ text, font: {} })) return true;
  if (!isScrap(passage)) return false;
  const indented = first.left - first.column.left > body.size * LABEL.minIndent;
  return (
    wordCount(text) === 0 ||
    first.size < body.size * LABEL.maxScale ||
    (!body.slides && (first.column.aside || indented))
  );
}

/** Leaves out the labels of figures, and what remains of formulas. */
export function withoutLabels(items: Item[], body: Body, headings = new Set<Item>()): Item[] {
  const mayBeLabel = (item: Item): item is Passage =>
    item.type === 'passage' &&
    isScrap(item) &&
    !isCode(item.first, body) &&
    !(headings.has(item) && (isLarge(item.first, body) || numberingDepth(item.first.text) > 0));
  const runs = groupWhile(
    items,
    (item, last) => mayBeLabel(item) && mayBeLabel(last) && item.first.column.page === last.first.column.page,
  );
  return runs
    .flatMap((run) => {
      const starts = new Set(
        run.map((item) => (item.type === 'passage' ? Math.round(item.first.left / body.size) : 0)),
      );
      // The heading of the next section may follow the figure at once.
      return starts.size < MIN_SCATTERED ? run : run.slice(-1).filter((item) => headings.has(item));
    })
    .filter((item) => item.type === 'table' || headings.has(item) || isCode(item.first, body) || !isDebris(item, body));
}

const isCitation = (item: Item): boolean =>
  item.type === 'passage' && CITATION.authors.test(item.first.text) && CITATION.year.test(textOf(item));

/** Leaves out a list of references that has no heading, as at the end of a paper: small type, with authors and years. */
export function withoutCitations(items: Item[], body: Body): Item[] {
  const isSmall = (item: Item): boolean => item.type === 'passage' && item.first.size < body.size * LABEL.maxScale;
  return groupWhile(items, (item, last) => isSmall(item) && isSmall(last)).flatMap((run) =>
    run.filter(isCitation).length >= Math.max(CITATION.minCount, run.length / 2) ? [] : run,
  );
}
