import type { GridRow } from '../document/builder.ts';
import { fractionOf } from '../parse-result.ts';
import { isFilled } from '../table/table.ts';
import { countWords, endsSentence, isQuestion } from '../text/lines.ts';
import { splitAtAnySeparator } from '../text/separators.ts';
import { isLarge, joinWrapped, MAX_WRAP_GAP, ranOutOfRoom } from './flow.ts';
import type { Page, PrintedLine, TextSpan } from './pages.ts';
import type { Rule } from './rules.ts';

/** The horizontal extent of a column of text, in points. */
export interface Band {
  left: number;
  right: number;
}

// Gaps and indents are multiples of the font size, unless they say otherwise.

/** In points. */
const WIDEST_PAGE = 5000;
/** In points: edges this close together are the same edge. */
const EDGE_TOLERANCE = 2;
/** Deeper than any paragraph's indent, so the line is in a later column. */
const COLUMN_INDENT = 5;
/** When this fraction of the spans are whole cards, the page is a list set in columns. */
const MIN_LIST_FRACTION = 0.8;
/** A page with fewer lines in several columns than this is running text with a few wide gaps. */
const MIN_COLUMNED_FRACTION = 0.3;
/** One line in this many may cross a gutter, as a title or a merged cell does. */
const LINES_PER_GUTTER_CROSSING = 8;
/** A cell with fewer words is a term, which is complete however it ends. */
const MIN_WRAPPED_CELL_WORDS = 3;
/** When this fraction of the first cells ends in a question mark, the table is one of questions. */
const MIN_QUESTION_FRACTION = 0.25;

/** Evidence that drawn borders separate single rows. */
const BORDERS = {
  /** Those around two rows. */
  minCount: 3,
  /** A line just above the baseline is an underline or rounding, and not the row's upper border. */
  baselineSlack: 0.2,
  maxGapInRow: 3,
  /** Between two borders, how many lines may look like the start of a row: in most rows, and in any. */
  usualRowStarts: 2,
  minUsualFraction: 0.7,
  maxRowStarts: 5,
};

/** Evidence that padding separates the rows. */
const PADDING = {
  /** Closer baselines belong to different cells, centred vertically. */
  minLineSpacing: 0.95,
  maxLineSpacing: 1.6,
  /** Rounding makes equal spacings differ by up to this factor and this many points. */
  toleranceFactor: 1.03,
  tolerancePoints: 0.1,
  /** Most real rows have a cell of one line, and few lines that fill every cell. */
  minRowFraction: 0.6,
  maxFullLines: 3,
};

/** The columns of a page: stretches of its width that text covers, between gutters that nearly none crosses. */
export function findBands(lines: PrintedLine[]): Band[] {
  const split = lines.filter((line) => line.spans.length > 1);
  const margin = lines.reduce((least, line) => Math.min(least, line.spans[0]?.left ?? 0), Infinity);
  const indented = lines.filter(
    ({ spans, size }) => spans.length === 1 && (spans[0]?.left ?? 0) > margin + size * COLUMN_INDENT,
  );
  // The columns of a list need not share their baselines, and the last may be short.
  const spans = lines.flatMap((line) => line.spans);
  const cards = spans.filter(({ text }) => splitAtAnySeparator(text, false));
  const isList = cards.length >= spans.length * MIN_LIST_FRACTION;
  if (!isList && (split.length < 2 || split.length + indented.length < lines.length * MIN_COLUMNED_FRACTION)) return [];

  const cover = new Uint32Array(WIDEST_PAGE);
  for (const { left, right } of isList ? cards : split.flatMap((line) => line.spans)) {
    for (let x = Math.max(0, Math.round(left)); x < Math.min(right, WIDEST_PAGE); x++) cover[x] = (cover[x] ?? 0) + 1;
  }
  const maxCrossings = Math.floor(split.length / LINES_PER_GUTTER_CROSSING);
  const bands: Band[] = [];
  for (const [x, count] of cover.entries()) {
    const last = bands.at(-1);
    if (count <= maxCrossings) continue;
    if (last && x - last.right <= EDGE_TOLERANCE) last.right = x;
    else bands.push({ left: x, right: x });
  }
  return bands.length > 1 ? bands : [];
}

/** The index of the first column that the span overlaps, or else of the nearest one to its left. */
export function bandOf({ left, right }: TextSpan, bands: Band[]): number {
  const overlapped = bands.findIndex((band) => band.right >= left && band.left <= right);
  return overlapped >= 0
    ? overlapped
    : Math.max(
        0,
        bands.findLastIndex((band) => band.left <= left),
      );
}

interface GridLine {
  line: PrintedLine;
  cells: string[];
  /** From the line above. */
  gap: number;
}

function toGridLines(lines: PrintedLine[], bands: Band[]): GridLine[] {
  return lines.map((line, at) => {
    const cells = bands.map(() => '');
    for (const span of line.spans) {
      const band = bandOf(span, bands);
      cells[band] = joinWrapped(cells[band] ?? '', span.text.trim());
    }
    return { line, cells, gap: line.y - (lines[at - 1]?.y ?? -Infinity) };
  });
}

/** The rows of a table, with the lines of each wrapped cell joined. `unsure` when only the words show where rows end. */
export function rowsOf(
  { lines, rules }: Page,
  bands: Band[],
  bodySize: number,
): { rows: GridRow[]; rowsGuessed: boolean } {
  const gridLines = toGridLines(lines, bands);
  const drawn = groupByRules(gridLines, bands, rules) ?? groupByPadding(gridLines);
  const rows = (drawn ?? groupByFirstCell(gridLines, bands, bodySize)).map((group) => {
    const cells = bands.map((_, band) => group.reduce((text, { cells }) => joinWrapped(text, cells[band] ?? ''), ''));
    const heading = cells.filter(isFilled).length === 1 && group.every(({ line }) => isLarge(line, bodySize));
    return { cells, heading };
  });
  return { rows, rowsGuessed: !drawn && gridLines.some((line, at) => mayContinue(line, gridLines[at - 1], bands)) };
}

function hadNoRoom(above: GridLine, { line, cells }: GridLine, band: number, bands: Band[]): boolean {
  const span = above.line.spans.findLast((each) => bandOf(each, bands) === band);
  const margin = (bands[band + 1]?.left ?? bands[band]?.right ?? 0) - line.size;
  return span !== undefined && ranOutOfRoom(span.right, cells[band] ?? '', line.size, margin);
}

/** Whether a line with text in several cells could be the rest of the row above, whose words broke off in each. */
function mayContinue(line: GridLine, above: GridLine | undefined, bands: Band[]): boolean {
  const filled = line.cells.flatMap((cell, band) => (isFilled(cell) ? [band] : []));
  if (!above || filled.length < 2 || line.gap > line.line.size * MAX_WRAP_GAP) return false;
  return filled.every((band) => {
    const text = above.cells[band] ?? '';
    return (
      countWords(text) >= MIN_WRAPPED_CELL_WORDS &&
      !endsSentence(text) &&
      !isQuestion(text) &&
      hadNoRoom(above, line, band, bands)
    );
  });
}

function groupWhere(gridLines: GridLine[], continues: (line: GridLine, group: GridLine[]) => boolean): GridLine[][] {
  const groups: GridLine[][] = [];
  for (const line of gridLines) {
    const group = groups.at(-1);
    if (group && continues(line, group)) group.push(line);
    else groups.push([line]);
  }
  return groups;
}

const wholeLines = (group: GridLine[]): number => group.filter(({ cells }) => cells.every(isFilled)).length;

/** Borders say where each row ends, unless they are drawn only around the header or around sections. */
function groupByRules(gridLines: GridLine[], bands: Band[], rules: Rule[]): GridLine[][] | undefined {
  const [first = [], second = []] = bands.map(({ left, right }) =>
    rules
      .filter((rule) => rule.left <= left + EDGE_TOLERANCE && rule.right >= right - EDGE_TOLERANCE)
      .map(({ y }) => Math.round(y)),
  );
  const shared = new Set(second);
  const borders = [...new Set(first)].filter((y) => shared.has(y));
  if (borders.length < BORDERS.minCount) return undefined;
  // The count of borders above a line tells its row. Outside the table, each line is one.
  const rowOf = ({ line }: GridLine): number =>
    borders.findLastIndex((y) => y < line.y - line.size * BORDERS.baselineSlack);
  const groups = groupWhere(gridLines, (line, [start]) => {
    const row = rowOf(line);
    return (
      row >= 0 &&
      row < borders.length - 1 &&
      start !== undefined &&
      row === rowOf(start) &&
      line.gap < line.line.size * BORDERS.maxGapInRow
    );
  });
  const rows = groups.filter((group) => group.length > 1 || wholeLines(group) > 0);
  const starts = (group: GridLine[]): number =>
    wholeLines(group.filter((line, at) => !mayContinue(line, group[at - 1], bands)));
  const usual = fractionOf(rows, (group) => starts(group) <= BORDERS.usualRowStarts);
  const areRows = usual >= BORDERS.minUsualFraction && groups.every((group) => starts(group) <= BORDERS.maxRowStarts);
  return areRows ? groups : undefined;
}

/** Where cells are padded, the lines inside a row are closer together than the rows are. */
function groupByPadding(gridLines: GridLine[]): GridLine[][] | undefined {
  const lineSpacing = gridLines.reduce(
    (least, { gap, line }) => (gap >= line.size * PADDING.minLineSpacing ? Math.min(least, gap) : least),
    Infinity,
  );
  const maxGap = lineSpacing * PADDING.toleranceFactor + PADDING.tolerancePoints;
  const groups = groupWhere(gridLines, ({ gap, line }) => gap <= Math.min(maxGap, line.size * PADDING.maxLineSpacing));
  const isOneRow = (group: GridLine[]): boolean => {
    const heights = group[0]?.cells.map((_, band) => group.filter(({ cells }) => isFilled(cells[band])).length) ?? [];
    return heights.includes(1);
  };
  const tables = groups.filter((group) => group.length > 1 || (group[0]?.cells.filter(isFilled).length ?? 0) > 1);
  const padded =
    tables.length > 1 &&
    groups.filter(({ length }) => length > 1).length > 1 &&
    fractionOf(tables, isOneRow) >= PADDING.minRowFraction;
  return padded && groups.every((group) => wholeLines(group) <= PADDING.maxFullLines) ? groups : undefined;
}

/** With neither borders nor padding, only the words show whether a line continues the row above. */
function groupByFirstCell(gridLines: GridLine[], bands: Band[], bodySize: number): GridLine[][] {
  const startsLowercase = (cell = ''): boolean => /^\p{Ll}/u.test(cell);
  const capitalised =
    fractionOf(
      gridLines.filter(({ cells }) => isFilled(cells[0])),
      ({ cells }) => !startsLowercase(cells[0]),
    ) > 0.5;
  // Among questions, a first cell with no question mark is not finished.
  const asking = fractionOf(gridLines, ({ cells }) => isQuestion(cells[0] ?? '')) >= MIN_QUESTION_FRACTION;
  return groupWhere(gridLines, (current, group) => {
    const { line, cells, gap } = current;
    const above = group.at(-1);
    if (!above || gap > line.size * MAX_WRAP_GAP || isLarge(above.line, bodySize) || isLarge(line, bodySize))
      return false;
    const filled = cells.flatMap((cell, band) => (isFilled(cell) ? [band] : []));
    if (gap < line.size && filled.every((band) => !isFilled(above.cells[band]))) return true;
    const goesOn = capitalised && filled.every((band) => startsLowercase(cells[band]));
    if (filled.length > 1 && !goesOn) {
      return mayContinue(current, above, bands) && (asking || cells.some(startsLowercase) || group.length > 1);
    }
    // A cell goes on only where the line above it ran out of room. Otherwise this is a row that lacks a side.
    return filled.every(
      (band) =>
        isFilled(above.cells[band]) && ((band > 0 && filled.length === 1) || hadNoRoom(above, current, band, bands)),
    );
  });
}
