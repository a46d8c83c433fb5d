import { unmarked, type Block, type TableBlock } from '../outline/outline.ts';
import { groupWhile } from '../outline/pdf/segments.ts';
import { fractionOf } from '../parse-result.ts';
import { joinWrapped } from '../pdf/flow.ts';
import { type Band, bandOf, findBands } from '../pdf/grid.ts';
import type { Rule } from '../pdf/rules.ts';
import { isHeaderRow } from '../table/header.ts';
import { median } from './bitmap.ts';
import { pairsSideBySide } from './side-by-side.ts';
import { BODY_SIZE, type Span, type SpanWord, withWords } from './spans.ts';

export interface WordList {
  blocks: Block[];
  /** The text before and after the list. */
  above: Span[];
  below: Span[];
  rows: number;
  unclearRows: number;
}

/** The printed lines of one cell. */
type Cell = Span[];

// Distances are in font sizes.

const MIN_ROWS = 3;
/** A list fills at least this fraction of the page's lines. A smaller table is left to the reader of prose. */
const MIN_LIST_FRACTION = 0.45;
/** The first column of a list usually has no more words than this, and a column of prose has more. */
const MAX_TERM_WORDS = 4;
/** A word on a card has no sentence around it to show a misreading, so it must be surer than one in prose. */
const MIN_CONFIDENCE = 70;
const SAME_ROW = 0.6;
const WRAP = { maxGap: 1.6, minIndent: 0.5, maxIndent: 3, tighter: 0.82, minFill: 0.6 };

const DASH = /^[-–—~=:→>.…]+$/;
const SEPARATOR = /\s[-–—~=]+>?\s?|[-–—=]+>?\s|[–—=→]/;
const NUMBER = /^(?:\d{1,3}[.,)]?|[•*«»+¢©®-])$/;

const toPrinted = (span: Span) => ({ ...span, boldLength: 0 });
const textOf = (cell: Cell = []): string => cell.reduce((text, span) => joinWrapped(text, span.text), '');
const isUnclear = ({ text, confidence }: SpanWord): boolean =>
  confidence < MIN_CONFIDENCE && /[\p{L}\p{N}]/u.test(text) && !NUMBER.test(text);
const isHeading = ({ size }: Span): boolean => size > BODY_SIZE;
const countWords = (text: string): number => text.match(/\p{L}+/gu)?.length ?? 0;

/** Reads a page that is mainly short entries in columns, or with dashes between their sides. */
export function readWordList(spans: Span[], rules: Rule[]): WordList | undefined {
  const sorted = spans.toSorted((a, b) => a.y - b.y);
  const lines = groupWhile(sorted, ({ y }, _, [first]) => y - (first?.y ?? y) < BODY_SIZE * SAME_ROW).map((line) =>
    line.sort((a, b) => a.left - b.left),
  );
  const entries = lines.map((line) => line.filter(({ text }) => !DASH.test(text)));
  const isDashed = fractionOf(entries.flat(), ({ text }) => splitAtDash(text)) >= MIN_LIST_FRACTION;
  const isEntry = (line: Span[]): boolean =>
    (isDashed ? line.some(({ text }) => splitAtDash(text)) : line.length > 1) && !line.every(isHeading);
  const [start, end] = [entries.findIndex(isEntry), entries.findLastIndex(isEntry) + 1];
  if (entries.filter(isEntry).length < Math.max(MIN_ROWS, lines.length * MIN_LIST_FRACTION)) return undefined;

  // The last entry may have wrapped.
  const wrapped = (lines[end]?.[0]?.y ?? Infinity) - (lines[end - 1]?.[0]?.y ?? 0) < BODY_SIZE * WRAP.maxGap;
  const last = wrapped ? end + 1 : end;
  const body = entries.slice(start, last).filter((line) => line.length > 0);
  const bands = findBands(body.map((line) => ({ y: line[0]?.y ?? 0, size: BODY_SIZE, spans: line.map(toPrinted) })));
  const rows = isDashed ? dashedRows(body, bands) : columnRows(body, bands, rules);
  if (!rows) return undefined;
  return { ...toBlocks(rows), above: lines.slice(0, start).flat(), below: lines.slice(last).flat() };
}

function splitAtDash(text: string): [string, string] | undefined {
  const dash = SEPARATOR.exec(text);
  const [front, back] = [text.slice(0, dash?.index), text.slice((dash?.index ?? 0) + (dash?.[0].length ?? 0))];
  return dash && /[\p{L}\p{N}]/u.test(front) && countWords(front) <= MAX_TERM_WORDS + 1 && back
    ? [front.trim(), back.trim()]
    : undefined;
}

/** Lines such as `la mesa - table`, one column after another. */
function dashedRows(lines: Span[][], bands: Band[]): Cell[][] {
  const spans = lines.flat().filter(({ text }) => !NUMBER.test(text));
  const rows: Cell[][] = [];
  let above: Span | undefined;
  for (const span of spans.toSorted((a, b) => bandOf(toPrinted(a), bands) - bandOf(toPrinted(b), bands))) {
    const sides = splitAtDash(span.text);
    const gap = span.y - (above?.y ?? -Infinity);
    const wraps =
      gap > 0 && gap < BODY_SIZE * WRAP.maxGap && countWords(above?.text ?? '') > MAX_TERM_WORDS && !span.bold;
    const back = rows.at(-1)?.[1];
    if (sides) rows.push(sides.map((text) => [{ ...span, text }]));
    else if (back && wraps) back.push(span);
    else rows.push([[span]]);
    above = span;
  }
  return rows;
}

function columnRows(lines: Span[][], bands: Band[], rules: Rule[]): Cell[][] | undefined {
  const all = lines.map((line) => cellsOf(line, bands));
  const columns = bands.map((band, at) => ({ band, at, spans: all.flatMap((cells) => cells[at] ?? []) }));
  const numbered = columns.filter(
    ({ at, spans }) =>
      at < bands.length - 2 &&
      fractionOf(spans, ({ text }) => NUMBER.test(text)) > 0.6 &&
      (at === 0 || bands.length > 4),
  );
  const used = columns.filter((column) => !numbered.includes(column));
  const firstWords = median(used[0]?.spans.map(({ text }) => countWords(text)) ?? []);
  if (used.length < 2 || firstWords > MAX_TERM_WORDS) return undefined;

  const grid = all.map((cells) => used.map(({ at }) => cells[at])).filter((cells) => cells.some(Boolean));
  const ys = grid.map((cells) => cells.find(Boolean)?.y ?? 0);
  const gaps = ys.map((y, at) => y - (ys[at - 1] ?? -Infinity));
  const ruledAbove = ys.map((y, at) => rules.some((rule) => rule.y < y - BODY_SIZE / 2 && rule.y > (ys[at - 1] ?? y)));
  const isRuled = fractionOf(ruledAbove, Boolean) >= MIN_LIST_FRACTION;
  const rowGap = median(gaps.filter((_, at) => at > 0 && grid[at]?.every(Boolean)));
  const edges = used.map(({ spans }) => {
    const edge = median(spans.map(({ left }) => left));
    // Centred cells have no edge to be indented from.
    return fractionOf(spans, ({ left }) => Math.abs(left - edge) < BODY_SIZE * WRAP.minIndent) > 0.6 ? edge : NaN;
  });

  const continues = (line: number): boolean => {
    const [cells = [], above = [], gap = Infinity] = [grid[line], grid[line - 1], gaps[line]];
    if (ruledAbove[line] || gap > BODY_SIZE * WRAP.maxGap) return false;
    return cells.every((span, column) => {
      const [before, band] = [above[column], used[column]?.band];
      if (!span) return true;
      if (!before || !band || isHeading(span) || isHeading(before)) return false;
      const indent = (span.left - (edges[column] ?? NaN)) / BODY_SIZE;
      if (indent > WRAP.minIndent && indent < WRAP.maxIndent) return true;
      const wasFull = before.words.length > 1 && before.right - band.left > (band.right - band.left) * WRAP.minFill;
      const isPartial = !cells.every(Boolean) && (column > 0 || !span.bold || before.bold);
      return wasFull && (isPartial || isRuled || gap < rowGap * WRAP.tighter);
    });
  };
  return groupWhile([...grid.keys()], continues).map((group) =>
    used.map((_, column) => group.flatMap((line) => grid[line]?.[column] ?? [])),
  );
}

/** A long entry may come so close to the next column that the two were read as one span. */
function cellsOf(line: Span[], bands: Band[]): (Span | undefined)[] {
  const placed = line.flatMap((span) => {
    let band = bandOf(toPrinted(span), bands);
    return span.words.map((word) => {
      if (Math.abs(word.left - (bands[band + 1]?.left ?? Infinity)) < BODY_SIZE * WRAP.minIndent && !isHeading(span))
        band++;
      return { span, word, band };
    });
  });
  return bands.map((_, at) => {
    const own = placed.filter(({ band }) => band === at);
    return (
      own[0] &&
      withWords(
        own[0].span,
        own.map(({ word }) => word),
      )
    );
  });
}

function toBlocks(found: Cell[][]): Omit<WordList, 'above' | 'below'> {
  const [first = [], ...rest] = found;
  const isBold = (row: Cell[]): boolean => row.flat().every(({ bold }) => bold);
  const isNamed =
    isHeaderRow({ line: 0, cells: first.slice(0, 2).map(textOf) }) ||
    isHeaderRow({ line: 0, cells: first.map(textOf) });
  const hasHeader = isNamed || (isBold(first) && fractionOf(rest, isBold) < 0.5);
  const paired = pairsSideBySide(found, textOf, hasHeader);
  const rows = paired?.rows ?? found;
  const header = (paired?.hasHeader ?? hasHeader) ? rows[0] : undefined;
  const isNumbered =
    fractionOf(
      rows,
      ([cell]) => NUMBER.test(cell?.[0]?.words[0]?.text ?? '') && !/^\d+$/.test(cell?.[0]?.words[0]?.text ?? ''),
    ) > 0.6;

  const blocks: Block[] = [];
  let table: TableBlock | undefined;
  let [kept, unclearRows] = [0, 0];
  for (const row of rows) {
    const filled = row.filter((cell) => cell.length > 0);
    const spans = filled.flat();
    if (spans.some(({ words }) => words.some(isUnclear))) unclearRows++;
    else if (filled.length > 1) {
      const cells = row.map((cell, at) => unmarked(tidyCell(textOf(cell), isNumbered && at === 0)));
      if (!table) {
        const names = header && header !== row ? [header.map((cell) => unmarked(textOf(cell)))] : [];
        blocks.push((table = { type: 'table', rows: names, hasHeader: header !== undefined }));
      }
      table.rows.push(cells);
      kept++;
    } else if (
      spans.length > 0 &&
      spans.every((span) => isHeading(span) || span.bold) &&
      !(row[0]?.length && isBoldColumn(rows) && !spans.some(isHeading))
    ) {
      blocks.push({ type: 'heading', level: 2, ...unmarked(textOf(spans)) });
      table = undefined;
    } else if (spans.length > 0) unclearRows++;
  }
  return { blocks, rows: kept, unclearRows };
}

const isBoldColumn = (rows: Cell[][]): boolean => fractionOf(rows, ([cell]) => cell?.[0]?.bold) > 0.5;

/** Takes off a row's number, and the dash or the dots that lead from one column to the next. */
function tidyCell(text: string, isNumbered: boolean): string {
  const words = text.split(' ');
  if (isNumbered && words.length > 1 && NUMBER.test(words[0] ?? '')) words.shift();
  const isLeader = (word = ''): boolean => words.length > 1 && DASH.test(word) && word !== '...' && word !== '…';
  while (isLeader(words[0])) words.shift();
  while (isLeader(words.at(-1))) words.pop();
  return words.join(' ');
}
