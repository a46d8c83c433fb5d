import { isAllIn, joinTexts, sliceText } from './marked-text.ts';
import type { Block, MarkedText } from './outline.ts';
import { isShortLine, RANK } from './text/headings.ts';
import { endsSentence, isPairLine, widthOf } from './text/wrapping.ts';

/** A block, with the evidence on whether it is a heading. Each line of a paragraph has an entry. */
export interface Entry {
  block: Block;
  /** It is a further line of the paragraph before. */
  glued?: boolean;
  /** It looks like a heading of this rank. */
  rank?: number;
  /** The kind of marker that was typed before an item. */
  marker?: string;
  size?: number;
}

/** The marker of an item that its program numbers. */
export const AUTOMATIC = '1';

/** A finished line of this width is a paragraph by itself, as in text that is pasted from a page. */
const PARAGRAPH_WIDTH = 200;
/** So many headings of one rank with nothing between them are a list of words. */
const MAX_HEADINGS_IN_A_ROW = 3;
/** With this many headings in a style, the author is not marking any by shortness alone. */
const ENOUGH_STYLED = 3;
const MAX_WORDS_UNSTOPPED = 4;
/** Type this much larger than the text's is a heading's. */
const LARGER = 1.15;

/** Decides which lines are headings, gives them levels, and joins the rest into paragraphs. */
export function settleHeadings(entries: Entry[], guess: boolean): Block[] {
  const bodySize = bodySizeOf(entries);
  const guessing = guess && entries.filter(({ block }) => block.type === 'heading').length < ENOUGH_STYLED;
  for (const [at, entry] of entries.entries()) {
    // An answer may be typed in bold or in capitals.
    const above = entries[at - 1];
    const answers =
      entry.glued &&
      above?.rank === undefined &&
      above?.block.type === 'paragraph' &&
      /[?？]$/.test(above.block.text.slice(-1));
    if (answers) entry.rank = undefined;
    const large = (entry.size ?? 0) > bodySize * LARGER && isShort(entry);
    if (!large) entry.size = undefined;
    entry.rank ??= large ? RANK.short : guessing ? rankByPlace(entries, at) : undefined;
  }
  demoteRuns(entries);

  const groups: { block: Block; lines: MarkedText[] }[] = [];
  let styledLevel = 0;
  let open: Entry[] = [];
  let outdent = 0;
  for (const entry of entries) {
    const { block, rank } = entry;
    const last = groups.at(-1);
    if (block.type === 'heading') [styledLevel, open] = [block.level, []];
    if (rank !== undefined && 'marks' in block) {
      open = [...open.filter((above) => standsAbove(above, entry)), entry];
      const text = sliceText(block, 0, block.text.length - (/[:：]$/.test(block.text) ? 1 : 0));
      // What made it a heading does not also mark a term.
      const whole = (['bold', 'underline'] as const).filter((style) => isAllIn(style, text));
      text.marks = text.marks.filter(({ style }) => !whole.some((each) => each === style));
      const page = block.page === undefined ? {} : { page: block.page };
      groups.push({ block: { type: 'heading', level: styledLevel + open.length, ...text, ...page }, lines: [] });
      outdent = block.type === 'item' ? block.depth + 1 : 0;
    } else if (block.type === 'item') {
      outdent = Math.min(outdent, block.depth);
      groups.push({ block: { ...block, depth: block.depth - outdent }, lines: [] });
    } else if (block.type !== 'paragraph') groups.push({ block, lines: [] });
    else if (entry.glued && last?.block.type === 'paragraph' && !isWhole(last.lines.at(-1))) last.lines.push(block);
    else groups.push({ block, lines: [block] });
  }
  return groups.map(({ block, lines }) => (lines.length > 1 ? { ...block, ...joinTexts(lines, '\n') } : block));
}

const isWhole = (line?: MarkedText): boolean =>
  !!line && widthOf(line.text) >= PARAGRAPH_WIDTH && endsSentence(line.text);

const isShort = (entry?: Entry): boolean =>
  entry?.block.type === 'paragraph' && !entry.block.role && isShortLine(entry.block.text);

const standsAbove = (a: Entry, b: Entry): boolean =>
  ((a.size ?? 0) - (b.size ?? 0) || (b.rank ?? 0) - (a.rank ?? 0)) > 0;

/** The size in which most characters are set. */
function bodySizeOf(entries: Entry[]): number {
  const lengths = new Map<number, number>();
  for (const { block, size } of entries) {
    if (size && 'text' in block) lengths.set(size, (lengths.get(size) ?? 0) + block.text.length);
  }
  return [...lengths].sort((a, b) => b[1] - a[1])[0]?.[0] ?? Infinity;
}

/** A short line, or a numbered one that is in no list, is a heading when a block follows it. */
function rankByPlace(entries: Entry[], at: number): number | undefined {
  const [before, entry, next] = [entries[at - 1], entries[at], entries[at + 1]];
  if (!entry || !next || next.block.type === 'heading') return undefined;
  const { block } = entry;
  if (block.type === 'item') {
    const alone = before?.marker !== entry.marker && next.marker !== entry.marker;
    const numbered = entry.marker?.startsWith('1') && block.depth === 0 && !/[?？:：]$/.test(block.text);
    // A real list that has items beneath its own is only a nested list.
    const nests = entry.marker === AUTOMATIC && next.block.type === 'item';
    return numbered && alone && !nests && isShortLine(block.text) ? RANK.numbered : undefined;
  }
  if (!isShort(entry) || block.type !== 'paragraph') return undefined;
  if (!before && !next.glued && (next.rank !== undefined || (isShort(next) && !isShort(entries[at + 2])))) return 0;
  // A line that ends in a colon leads into its list, and a question is answered by what follows.
  if (/[:：?？]$/.test(block.text) || next.rank !== undefined || isShort(next)) return undefined;
  const previous = before?.rank === undefined && before?.block.type === 'paragraph' ? before.block.text : undefined;
  if (previous !== undefined && (/[?？:：]$/.test(previous) || (entry.glued && !endsSentence(previous))))
    return undefined;
  if (next.block.type !== 'paragraph') return RANK.short;
  const { text } = next.block;
  // Where lines end without full stops, a short one is as likely to be a short statement.
  const unstopped = !endsSentence(text) || (previous !== undefined && !endsSentence(previous));
  if (text.startsWith('$')) return undefined;
  if (unstopped && block.text.split(' ').length > MAX_WORDS_UNSTOPPED) return undefined;
  return endsSentence(text) || isPairLine(text) || /[:：]$/.test(text) || text.length > block.text.length * 2
    ? RANK.short
    : undefined;
}

function demoteRuns(entries: Entry[]): void {
  for (let start = 0, end = 0; start < entries.length; start = end) {
    const rank = entries[start]?.rank;
    while (end < entries.length && entries[end]?.rank === rank) end++;
    if (end - start > MAX_HEADINGS_IN_A_ROW) for (const entry of entries.slice(start, end)) entry.rank = undefined;
  }
}
