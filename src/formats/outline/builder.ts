import { checkLength, lengthOf } from './limits.ts';
import {
  fromRuns,
  isAllIn,
  joinTexts,
  type Run,
  sliceText,
  splitBefore,
  splitRuns,
  textOfRuns,
} from './marked-text.ts';
import type { Block, MarkedText, Paragraph } from './outline.ts';
import { AUTOMATIC, type Entry, settleHeadings } from './settle.ts';
import { RANK, rankOf } from './text/headings.ts';
import { indentOf, ListDepths, listMarkerOf } from './text/list-markers.ts';
import { findWrapped, spaceBetween } from './text/wrapping.ts';

export interface LineOptions {
  role?: Paragraph['role'];
  /** A single line break may be only where the line ran out of room. A blank line is always a break. */
  unwrap?: boolean;
  /** Of the type, in any one unit. */
  size?: number;
}

/** Collects a reader's blocks, and finds the lists and headings that were only typed. Refuses too long a text. */
export class OutlineBuilder {
  /** Given to the blocks that follow. */
  page?: number;
  private entries: Entry[] = [];
  private readonly depths = new ListDepths();
  private characters = 0;

  heading(text: MarkedText, level: number): void {
    this.add({ block: { type: 'heading', level, ...onOneLine(text) } });
  }

  /** A heading whose level follows from the ranks of the others. */
  rankedHeading(text: MarkedText, rank: number): void {
    this.add({ block: { type: 'paragraph', ...text }, rank });
  }

  /** A further line that starts with a typed bullet is an item beneath it. */
  item(text: MarkedText, depth: number, ordered: boolean): void {
    const [first = text, ...rest] = splitBefore(text, (line) => listMarkerOf(line) !== undefined);
    this.add({ block: { type: 'item', depth, ordered, ...first }, marker: ordered ? AUTOMATIC : undefined });
    for (const line of rest) {
      const marker = listMarkerOf(line.text);
      const below = sliceText(line, marker?.length ?? 0);
      this.add({ block: { type: 'item', depth: depth + 1, ordered: marker?.ordered ?? false, ...below } });
    }
  }

  code(text: string): void {
    this.add({ block: { type: 'code', text: text.replace(/^\n+/, '').trimEnd() } });
  }

  /** A table of one column only frames its text or lists it, and a row of one cell at the top is its title. */
  table(rows: MarkedText[][], hasHeader?: boolean): void {
    const filledIn = (row: MarkedText[] = []): MarkedText[] => row.filter(({ text }) => text !== '');
    const filled = rows.filter((row) => filledIn(row).length > 0);
    const start = filled.findIndex((row) => filledIn(row).length > 1);
    const titled = start === 1 && filled[0]?.[0]?.text !== '' && filled.length > 2;
    if (start < 0) {
      for (const [at, row] of filled.entries()) {
        if (hasHeader && at > 0) this.item(joinTexts(row, ''), 0, false);
        else this.add({ block: { type: 'paragraph', ...joinTexts(row, '') } });
      }
      return;
    }
    if (titled) this.add({ block: { type: 'paragraph', role: 'caption', ...joinTexts(filled[0] ?? [], '') } });
    const body = filled.slice(titled ? 1 : 0);
    const isBold = (row?: MarkedText[]): boolean => filledIn(row).every((cell) => isAllIn('bold', cell));
    const marked = hasHeader === true && filled[0] === rows[0];
    const header = body.length > 1 && (marked || (isBold(body[0]) && !isBold(body[1])));
    this.add({ block: { type: 'table', rows: body, hasHeader: header } });
  }

  /** A paragraph as it was typed, of which any line may be an item or a heading. */
  lines(runs: readonly Run[], { role, unwrap = false, size }: LineOptions = {}): void {
    let glued = false;
    for (const line of unwrap ? unwrapLines(runs) : splitRuns(runs)) {
      const text = fromRuns(line);
      if (text.text === '') continue;
      const marker = listMarkerOf(text.text);
      const rank = role || marker?.ordered === false ? undefined : rankOf(text);
      if (marker && role !== 'speaker-note' && (rank === undefined || rank >= RANK.bold)) {
        const depth = this.depths.depthOf(indentOf(textOfRuns(line)), marker.kind);
        const block: Block = { type: 'item', depth, ordered: marker.ordered, ...sliceText(text, marker.length) };
        this.add({ block, marker: marker.kind });
      } else this.add({ block: { type: 'paragraph', ...text, ...(role && { role }) }, glued, rank, size });
      glued = true;
    }
  }

  /** Takes the blocks so far. With `guess`, a short line over a block is a heading too, unless headings have styles. */
  finish(guess = false): Block[] {
    const { entries } = this;
    this.entries = [];
    return settleHeadings(entries, guess);
  }

  private add(entry: Entry): void {
    const length = lengthOf(entry.block);
    if (length === 0) return;
    checkLength((this.characters += length));
    if (entry.marker === undefined) this.depths.endList();
    if (this.page !== undefined) entry.block.page = this.page;
    this.entries.push(entry);
  }
}

const onOneLine = ({ text, marks }: MarkedText): MarkedText => ({ text: text.replace(/[\n\t]/g, ' '), marks });

/** The runs of each line, with the lines that only wrapped joined to the one before. */
export function unwrapLines(runs: readonly Run[]): Run[][] {
  const lines = splitRuns(runs);
  if (lines.length === 1) return lines;
  const sources = lines.map(textOfRuns);
  const texts = sources.map((line) => line.trim());
  const wrapped = findWrapped(texts);
  const joined: Run[][] = [];
  let hanging = Infinity;
  for (const [at, line] of lines.entries()) {
    const [before = '', text = '', source = ''] = [texts[at - 1], texts[at], sources[at]];
    const marker = listMarkerOf(source);
    const hangs = indentOf(source) === hanging && before !== '' && /^\p{Ll}/u.test(text);
    const last = joined.at(-1);
    if (last && !marker && (wrapped[at] || hangs) && !standsApart(line, text) && !standsApart(lines[at - 1], before)) {
      const gap = spaceBetween(before, text);
      const end = last.at(-1);
      if (end && gap === '') end.text = end.text.trimEnd();
      for (const [index, run] of line.entries())
        last.push(index > 0 ? run : { ...run, text: gap + run.text.trimStart() });
    } else {
      joined.push([...line]);
      hanging = marker?.length ?? Infinity;
    }
  }
  return joined;
}

/** A heading in bold or capitals, however near to the margin it runs. */
function standsApart(line: Run[] = [], text: string): boolean {
  const rank = /^\p{Ll}/u.test(text) ? undefined : rankOf(fromRuns(line));
  return rank === RANK.bold || rank === RANK.capitals;
}

/** One text, such as an item's, whose wrapped lines are joined. */
export const unwrapped = (runs: readonly Run[]): MarkedText => joinTexts(unwrapLines(runs).map(fromRuns), '\n');
