import { listed, type Localizable, t } from '../../protocol/phrase.ts';
import { holdsOptions, opensFirstOption } from '../banks/labels.ts';
import { DocumentBuilder, type GridRow, isLayout } from '../document/builder.ts';
import { readingsOf } from '../document/read-document.ts';
import type { Problem, Source } from '../format.ts';
import { fractionOf } from '../parse-result.ts';
import { proseFile } from '../prose.ts';
import { quote } from '../quote.ts';
import { chooseReading } from '../readings/choose.ts';
import { declaredReading, type Reading, withProblems } from '../readings/reading.ts';
import { columnName } from '../table/names.ts';
import { isFilled, mostFrequent } from '../table/table.ts';
import { hasBareNumbers } from '../text/lines.ts';
import { holdsProse, linesIn } from './columns.ts';
import { readContent } from './content.ts';
import { addFlow, isLarge } from './flow.ts';
import type { TextPage } from './fragments.ts';
import { type Band, findBands, rowsOf } from './grid.ts';
import { trimMargins } from './margins.ts';
import { DEFAULT_FONT_SIZE, type Page, type PrintedLine, toPage } from './pages.ts';

const MAX_PAGES_NAMED = 20;
/** The second of two columns starts beyond this fraction of the page's width. */
const SECOND_COLUMN_START = 0.47;
/** Text is taken to wrap no earlier than this fraction of the page's width, even when all its lines are short. */
const MIN_PAGE_TEXT_WIDTH = 0.78;
/** The same for a column, as a fraction of the distance from one column to the next. */
const MIN_COLUMN_TEXT_WIDTH = 0.8;
/** A page continues a table when this fraction of its rows start their cells at that table's columns. */
const MIN_ALIGNED_FRACTION = 0.8;

/** A PDF holds only fragments of text and their positions, so lines, columns and tables are worked out from those. */
export async function readPdf(source: Source): Promise<Reading[]> {
  const { overrides } = source;
  const { pages } = await readContent(source, {
    asTable: overrides.columns !== undefined,
    holdsCards: (opening) => !chooseReading(readPages(opening, source), overrides).isProse,
  });
  return readPages(pages, source);
}

function readPages(textPages: TextPage[], source: Source): Reading[] {
  const pages = textPages.map(toPage);
  const blankPages = pages.flatMap(({ lines }, at) => (lines.length === 0 ? [String(at + 1)] : []));
  const margins = trimMargins(pages);
  if (pages.every(({ lines }) => lines.length === 0)) return [declaredReading(proseFile('pdf'))];

  const builder = new DocumentBuilder(source.overrides);
  const rowsGuessed = addPages(builder, pages, source.overrides.columns !== undefined);
  const problems: Problem[] = margins.map((text) => ({
    message: t('read-pdf-margin', { text: quote(text) }),
    minor: true,
  }));
  if (rowsGuessed.length > 0) problems.push({ message: t('read-pdf-rows-guessed', pageArgs(rowsGuessed)) });
  if (blankPages.length > 0) problems.push({ message: t('read-pdf-blank-pages', pageArgs(blankPages)) });
  return readingsOf(builder.document, source, 'pdf').map((reading) => withProblems(reading, problems));
}

function pageArgs(numbers: string[]): { pages: Localizable; count: number } {
  const shown = numbers.slice(0, MAX_PAGES_NAMED);
  return { pages: listed(shown), count: shown.length };
}

/** Gives the numbers of the pages whose rows were guessed. */
function addPages(builder: DocumentBuilder, pages: Page[], columnsChosen: boolean): string[] {
  const guessed: string[] = [];
  const bodySize =
    mostFrequent(pages.flatMap(({ lines }) => lines.map(({ size }) => Math.round(size)))) ?? DEFAULT_FONT_SIZE;
  let table: { bands: Band[]; rows: GridRow[] } | undefined;
  const closeTable = (): void => {
    if (table) builder.addTable(withRowNumbersApart(table.rows));
    table = undefined;
  };
  for (const [at, page] of pages.entries()) {
    const { lines, width } = page;
    const bands = bandsOf(lines, table?.bands);
    const { rows = [], rowsGuessed = false } = bands.length > 0 ? rowsOf(page, bands, bodySize) : {};
    const isBank = !columnsChosen && holdsOptions(lines.flatMap(({ spans }) => spans.map(({ text }) => text)));
    const columns = isBank ? questionColumns(lines, width) : [];
    if (columns.length > 0) {
      closeTable();
      addColumns(builder, lines, columns, bodySize);
    } else if (bands.length === 0 || isBank) {
      closeTable();
      addFlow(builder, lines, Math.max(rightEdge(lines), width * MIN_PAGE_TEXT_WIDTH), bodySize);
    } else if (!columnsChosen && (isLayout(rows) || holdsProse(lines, bands))) {
      closeTable();
      addColumns(builder, lines, bands, bodySize);
    } else {
      if (table && !lineUp(table.bands, bands)) closeTable();
      table = { bands, rows: (table?.rows ?? []).concat(rows) };
      if (rowsGuessed) guessed.push(String(at + 1));
    }
  }
  closeTable();
  return guessed;
}

/** Options side by side look like columns too, but only a column of questions has first options of its own. */
function questionColumns(lines: PrintedLine[], width: number): Band[] {
  const spans = lines.flatMap((line) => line.spans);
  const firsts = spans.filter(({ text }) => opensFirstOption(text));
  const edge = width * SECOND_COLUMN_START;
  if (firsts.every(({ left }) => left < edge) || firsts.every(({ left }) => left >= edge)) return [];
  const halves = [spans.filter(({ left }) => left < edge), spans.filter(({ left }) => left >= edge)];
  const [first = 0, second = 0] = halves.map((half) => half.reduce((least, { left }) => Math.min(least, left), width));
  return [
    { left: first, right: second - 1 },
    { left: second, right: width },
  ];
}

/** A spreadsheet sets numbers to the right and words to the left, so a row's number all but touches its first word. */
function withRowNumbersApart(rows: GridRow[]): GridRow[] {
  const firsts = rows.map(({ cells }) => cells[0] ?? '');
  if (!hasBareNumbers(firsts, isFilled)) return rows;
  return rows.map(({ cells: [first = '', ...rest], ...row }) => {
    const [opening = ''] = first.split(' ');
    const isNumber = /^\d+$/.test(opening) || columnName(opening)?.role === 'number';
    return { ...row, cells: [isNumber ? opening : '', isNumber ? first.slice(opening.length) : first, ...rest] };
  });
}

/** A page goes on with the table of the page before when its text fits those columns, even if it leaves some empty. */
function bandsOf(lines: PrintedLine[], previous: Band[] = []): Band[] {
  const own = findBands(lines);
  const split = lines.filter(({ spans }) => spans.length > 1);
  const starts = ({ spans, size }: PrintedLine): boolean =>
    spans.every(({ left }) => previous.some((band) => Math.abs(band.left - left) < size));
  return own.length < previous.length && fractionOf(split, starts) >= MIN_ALIGNED_FRACTION ? previous : own;
}

const lineUp = (above: Band[], below: Band[]): boolean =>
  above.length === below.length &&
  above.every(({ left, right }, at) => left <= (below[at]?.right ?? 0) && right >= (below[at]?.left ?? 0));

const rightEdge = (lines: PrintedLine[]): number =>
  lines.reduce((edge, line) => Math.max(edge, line.spans.at(-1)?.right ?? 0), 0);

function addColumns(builder: DocumentBuilder, lines: PrintedLine[], bands: Band[], bodySize: number): void {
  const top = Math.max(
    0,
    lines.findIndex((line) => !isLarge(line, bodySize) || line.spans.length > 1),
  );
  addFlow(builder, lines.slice(0, top), Infinity, bodySize);
  const pitch = (bands[1]?.left ?? 0) - (bands[0]?.left ?? 0);
  for (const [band, { left }] of bands.entries()) {
    const column = linesIn(lines.slice(top), bands, band);
    addFlow(builder, column, Math.max(rightEdge(column), left + pitch * MIN_COLUMN_TEXT_WIDTH), bodySize);
  }
}
