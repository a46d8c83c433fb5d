import type { GridRow } from '../document/builder.ts';
import { share } from '../parse-result.ts';
import { isFilled } from '../table/table.ts';
import { countWords, endsSentence, isQuestion } from '../text/lines.ts';
import { splitAnyhow } from '../text/separators.ts';
import { isLarge, joinWrapped, ranOutOfRoom } from './flow.ts';
import type { Page, Piece, PrintedLine } from './pages.ts';
import type { Rule } from './rules.ts';

export interface Band {
  left: number;
  right: number;
}

const WIDEST_PAGE = 5000;

/** The columns of a page: stretches of its width that text covers, between gutters that nearly none crosses. */
export function findBands(lines: PrintedLine[]): Band[] {
  const split = lines.filter((line) => line.pieces.length > 1);
  const margin = lines.reduce((least, line) => Math.min(least, line.pieces[0]?.left ?? 0), Infinity);
  const indented = lines.filter(
    ({ pieces, size }) => pieces.length === 1 && (pieces[0]?.left ?? 0) > margin + size * 5,
  );
  // The columns of a list need not share their baselines, and the last may be short.
  const pieces = lines.flatMap((line) => line.pieces);
  const cards = pieces.filter(({ text }) => splitAnyhow(text, false));
  const isList = cards.length >= pieces.length * 0.8;
  if (!isList && (split.length < 2 || split.length + indented.length < lines.length * 0.3)) return [];

  const cover = new Uint32Array(WIDEST_PAGE);
  for (const { left, right } of isList ? cards : split.flatMap((line) => line.pieces)) {
    for (let x = Math.max(0, Math.round(left)); x < Math.min(right, WIDEST_PAGE); x++) cover[x] = (cover[x] ?? 0) + 1;
  }
  const strays = Math.floor(split.length / 8);
  const bands: Band[] = [];
  for (const [x, count] of cover.entries()) {
    const last = bands.at(-1);
    if (count <= strays) continue;
    if (last && x - last.right <= 2) last.right = x;
    else bands.push({ left: x, right: x });
  }
  return bands.length > 1 ? bands : [];
}

/** A piece belongs to the last column that starts before its first words end. */
export function bandOf({ left, right }: Piece, bands: Band[]): number {
  const overlapped = bands.findIndex((band) => band.right >= left && band.left <= right);
  return overlapped >= 0
    ? overlapped
    : Math.max(
        0,
        bands.findLastIndex((band) => band.left <= left),
      );
}

interface Placed {
  line: PrintedLine;
  cells: string[];
  /** From the line above. */
  gap: number;
}

function place(lines: PrintedLine[], bands: Band[]): Placed[] {
  return lines.map((line, at) => {
    const cells = bands.map(() => '');
    for (const piece of line.pieces) {
      const band = bandOf(piece, bands);
      cells[band] = joinWrapped(cells[band] ?? '', piece.text.trim());
    }
    return { line, cells, gap: line.y - (lines[at - 1]?.y ?? -Infinity) };
  });
}

/** The rows of a table, with the lines of each wrapped cell joined. `unsure` when only the words show where rows end. */
export function rowsOf({ lines, rules }: Page, bands: Band[], bodySize: number): { rows: GridRow[]; unsure: boolean } {
  const placed = place(lines, bands);
  const drawn = groupByRules(placed, bands, rules) ?? groupByPadding(placed);
  const rows = (drawn ?? groupByFirstCell(placed, bands, bodySize)).map((group) => {
    const cells = bands.map((_, band) => group.reduce((text, { cells }) => joinWrapped(text, cells[band] ?? ''), ''));
    const heading = cells.filter(isFilled).length === 1 && group.every(({ line }) => isLarge(line, bodySize));
    return { cells, heading };
  });
  return { rows, unsure: !drawn && placed.some((line, at) => mayContinue(line, placed[at - 1], bands)) };
}

function hadNoRoom(above: Placed, { line, cells }: Placed, band: number, bands: Band[]): boolean {
  const piece = above.line.pieces.findLast((each) => bandOf(each, bands) === band);
  const margin = (bands[band + 1]?.left ?? bands[band]?.right ?? 0) - line.size;
  return piece !== undefined && ranOutOfRoom(piece.right, cells[band] ?? '', line.size, margin);
}

/** Whether a line with text in several cells could be the rest of the row above, whose words broke off in each. */
function mayContinue(line: Placed, above: Placed | undefined, bands: Band[]): boolean {
  const filled = line.cells.flatMap((cell, band) => (isFilled(cell) ? [band] : []));
  if (!above || filled.length < 2 || line.gap > line.line.size * 1.7) return false;
  return filled.every((band) => {
    const text = above.cells[band] ?? '';
    return countWords(text) >= 3 && !endsSentence(text) && !isQuestion(text) && hadNoRoom(above, line, band, bands);
  });
}

function groupWhere(placed: Placed[], continues: (line: Placed, group: Placed[]) => boolean): Placed[][] {
  const groups: Placed[][] = [];
  for (const line of placed) {
    const group = groups.at(-1);
    if (group && continues(line, group)) group.push(line);
    else groups.push([line]);
  }
  return groups;
}

const wholeLines = (group: Placed[]): number => group.filter(({ cells }) => cells.every(isFilled)).length;

/** Borders say where each row ends, unless they are drawn only around the header or around sections. */
function groupByRules(placed: Placed[], bands: Band[], rules: Rule[]): Placed[][] | undefined {
  const [first = [], second = []] = bands.map(({ left, right }) =>
    rules.filter((rule) => rule.left <= left + 2 && rule.right >= right - 2).map(({ y }) => Math.round(y)),
  );
  const shared = new Set(second);
  const borders = [...new Set(first)].filter((y) => shared.has(y));
  if (borders.length < 3) return undefined;
  // The count of borders above a line tells its row. Outside the table, each line is one.
  const rowOf = ({ line }: Placed): number => borders.findLastIndex((y) => y < line.y - line.size * 0.2);
  const groups = groupWhere(placed, (line, [start]) => {
    const row = rowOf(line);
    return (
      row >= 0 &&
      row < borders.length - 1 &&
      start !== undefined &&
      row === rowOf(start) &&
      line.gap < line.line.size * 3
    );
  });
  const rows = groups.filter((group) => group.length > 1 || wholeLines(group) > 0);
  const starts = (group: Placed[]): number =>
    wholeLines(group.filter((line, at) => !mayContinue(line, group[at - 1], bands)));
  return share(rows, (group) => starts(group) <= 2) >= 0.7 && groups.every((group) => starts(group) <= 5)
    ? groups
    : undefined;
}

/** Where cells are padded, the lines inside a row are closer together than the rows are. */
function groupByPadding(placed: Placed[]): Placed[][] | undefined {
  const leading = placed.reduce(
    (least, { gap, line }) => (gap >= line.size * 0.95 ? Math.min(least, gap) : least),
    Infinity,
  );
  const groups = groupWhere(placed, ({ gap, line }) => gap <= Math.min(leading * 1.03 + 0.1, line.size * 1.6));
  const isOneRow = (group: Placed[]): boolean => {
    const heights = group[0]?.cells.map((_, band) => group.filter(({ cells }) => isFilled(cells[band])).length) ?? [];
    return heights.includes(1);
  };
  const tables = groups.filter((group) => group.length > 1 || (group[0]?.cells.filter(isFilled).length ?? 0) > 1);
  const padded =
    tables.length > 1 && groups.filter(({ length }) => length > 1).length > 1 && share(tables, isOneRow) >= 0.6;
  return padded && groups.every((group) => wholeLines(group) <= 3) ? groups : undefined;
}

function groupByFirstCell(placed: Placed[], bands: Band[], bodySize: number): Placed[][] {
  const startsSmall = (cell = ''): boolean => /^\p{Ll}/u.test(cell);
  const capitalised =
    share(
      placed.filter(({ cells }) => isFilled(cells[0])),
      ({ cells }) => !startsSmall(cells[0]),
    ) > 0.5;
  // Among questions, a first cell with no question mark is not finished.
  const asking = share(placed, ({ cells }) => isQuestion(cells[0] ?? '')) >= 0.25;
  return groupWhere(placed, (current, group) => {
    const { line, cells, gap } = current;
    const above = group.at(-1);
    if (!above || gap > line.size * 1.7 || isLarge(above.line, bodySize) || isLarge(line, bodySize)) return false;
    const filled = cells.flatMap((cell, band) => (isFilled(cell) ? [band] : []));
    if (gap < line.size && filled.every((band) => !isFilled(above.cells[band]))) return true;
    const goesOn = capitalised && filled.every((band) => startsSmall(cells[band]));
    if (filled.length > 1 && !goesOn) {
      return mayContinue(current, above, bands) && (asking || cells.some(startsSmall) || group.length > 1);
    }
    // A cell goes on only where the line above it ran out of room. Otherwise this is a row that lacks a side.
    return filled.every(
      (band) =>
        isFilled(above.cells[band]) && ((band > 0 && filled.length === 1) || hadNoRoom(above, current, band, bands)),
    );
  });
}
