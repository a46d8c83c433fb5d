import type { Block, MarkedText, TableBlock } from '../outline.ts';
import { joinLines } from './hyphens.ts';
import type { Line } from './lines.ts';
import { isCaption } from './markers.ts';
import { type Body, isCode, type Passage } from './passages.ts';
import { groupWhile, leftEdge, sameSize } from './segments.ts';
import { sliceMarked } from './spelling.ts';

// Distances are multiples of the font size.

/** An item that starts this much further in than the one before it is nested. */
const MIN_NESTING_INDENT = 0.6;
const MONOSPACE_WIDTH = 0.6;
const MAX_CODE_INDENT = 40;
/** The lines of a list that has no bullets are within this factor of the usual spacing. */
const TYPED_LINE_GAP = 1.15;

function codeOf(lines: Line[]): string {
  const margin = leftEdge(lines);
  const indent = ({ left, size }: Line): number => Math.round((left - margin) / (size * MONOSPACE_WIDTH));
  return lines.map((line) => ' '.repeat(Math.min(indent(line), MAX_CODE_INDENT) || 0) + line.text).join('\n');
}

/** Emphasis on a term leaves out the punctuation after it, and none is set on signs alone. */
function tidy({ text, marks }: MarkedText, body: Body): MarkedText {
  return {
    text,
    marks: marks
      .filter(({ style }) => style !== 'bold' || !body.bold)
      .map((mark) => (/[,;:]/.test(text.charAt(mark.end - 1)) ? { ...mark, end: mark.end - 1 } : mark))
      .filter(({ start, end }) => /[\p{L}\p{N}]/u.test(text.slice(start, end)))
      .sort((a, b) => a.start - b.start),
  };
}

/** Whether two lines are short ones that the author typed one under the other, as in a list of words or within an item. */
function isTypedUnder({ first: line, marker, lines }: Passage, above: Passage, body: Body): boolean {
  const { last } = above;
  return (
    !marker &&
    (above.marker !== undefined || (lines.length === 1 && above.lines.length === 1)) &&
    line.column === last.column &&
    sameSize(line.size, last.size) &&
    (above.marker
      ? line.left > above.first.left + line.size * MIN_NESTING_INDENT
      : Math.abs(line.left - last.left) < 1) &&
    line.y - last.y < line.size * body.spacing * TYPED_LINE_GAP &&
    !isCaption(line.text)
  );
}

/** Gives each list item's depth, from how far in it starts against the items before it. */
function depthCounter(): { of: (line: Line) => number; reset: () => void } {
  let indents: number[] = [];
  let previous: Line | undefined;
  return {
    of(line) {
      // In the next column the same list starts at another place, unless the page has only one.
      const moved = previous && previous.column !== line.column ? line.column.left - previous.column.left : 0;
      const slack = line.size * MIN_NESTING_INDENT;
      const known = indents.some((indent) => Math.abs(indent - line.left) < slack);
      indents = indents.map((indent) => indent + (known ? 0 : moved)).filter((indent) => indent < line.left - slack);
      previous = line;
      return indents.push(line.left) - 1;
    },
    reset: () => (indents = []),
  };
}

/** Says what each passage is. */
export function toBlocks(
  items: (Passage | TableBlock)[],
  levels: Map<Passage, number>,
  words: Set<string>,
  body: Body,
): Block[] {
  const isText = (item: Passage | TableBlock): item is Passage =>
    item.type === 'passage' && !levels.has(item) && !isCode(item.first, body);
  const depths = depthCounter();
  return groupWhile(items, (next, last) => isText(next) && isText(last) && isTypedUnder(next, last, body)).flatMap(
    (group): Block[] => {
      const [item] = group;
      if (item?.type !== 'passage') return item ? [item] : [];
      const { first, marker } = item;
      const { page, aside } = first.column;
      const level = levels.get(item);
      const passages = group.filter((each) => each.type === 'passage');
      const lines = passages.flatMap((passage) => passage.lines);
      const joined = joinLines(lines, words, new Set(passages.map((passage) => passage.first)));
      if (level || (!marker && first.left - first.column.left < first.size)) depths.reset();
      if (level) return [{ type: 'heading', level, text: joined.text, marks: [], page }];
      if (!marker?.certain && lines.every((line) => isCode(line, body)))
        return [{ type: 'code', text: codeOf(lines), page }];
      if (marker)
        return [
          {
            type: 'item',
            depth: depths.of(first),
            ordered: marker.ordered,
            ...tidy(sliceMarked(joined, marker.length), body),
            page,
          },
        ];
      const role = isCaption(joined.text) ? 'caption' : aside ? 'callout' : undefined;
      return [{ type: 'paragraph', ...tidy(joined, body), ...(role && { role }), page }];
    },
  );
}
