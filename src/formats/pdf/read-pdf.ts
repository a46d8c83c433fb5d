import { listed, type Localizable, t } from '../../protocol/phrase.ts';
import { DocumentBuilder, type GridRow, isLayout } from '../document/builder.ts';
import { readDocument } from '../document/read-document.ts';
import type { ParsedFile, Problem, Source } from '../format.ts';
import { share } from '../parse-result.ts';
import { quote } from '../quote.ts';
import { columnName } from '../table/names.ts';
import { commonest, isFilled } from '../table/table.ts';
import { countWords, isCounted } from '../text/lines.ts';
import { scannedPdf } from '../unreadable.ts';
import { addFlow, isLarge } from './flow.ts';
import { type Band, bandOf, findBands, rowsOf } from './grid.ts';
import { trimMargins } from './margins.ts';
import { type Page, type PrintedLine, readPages } from './pages.ts';

const MAX_PAGES_NAMED = 20;

/** A PDF holds only pieces of text and their places, so lines, columns and tables are worked out from those. */
export async function readPdf(source: Source): Promise<ParsedFile> {
  const pages = await readPages(source.bytes);
  const blank = pages.flatMap(({ lines }, at) => (lines.length === 0 ? [String(at + 1)] : []));
  const margins = trimMargins(pages);
  if (pages.every(({ lines }) => lines.length === 0)) throw scannedPdf();

  const builder = new DocumentBuilder(source.overrides);
  const unsure = addPages(builder, pages, source.overrides.columns !== undefined);
  const found = readDocument(builder.document, source);
  const problems: Problem[] = margins.map((text) => ({
    message: t('read-pdf-margin', { text: quote(text) }),
    minor: true,
  }));
  if (unsure.length > 0) problems.push({ message: t('read-pdf-rows-guessed', pageArgs(unsure)) });
  if (blank.length > 0) problems.push({ message: t('read-pdf-blank-pages', pageArgs(blank)) });
  return { format: 'pdf', media: [], ...found, problems: found.problems.concat(problems) };
}

function pageArgs(numbers: string[]): { pages: Localizable; count: number } {
  const shown = numbers.slice(0, MAX_PAGES_NAMED);
  return { pages: listed(shown), count: shown.length };
}

/** Gives the numbers of the pages whose rows were guessed. */
function addPages(builder: DocumentBuilder, pages: Page[], columnsChosen: boolean): string[] {
  const guessed: string[] = [];
  const bodySize = commonest(pages.flatMap(({ lines }) => lines.map(({ size }) => Math.round(size)))) ?? 10;
  let table: { bands: Band[]; rows: GridRow[] } | undefined;
  const closeTable = (): void => {
    if (table) builder.addTable(withRowNumbersApart(table.rows));
    table = undefined;
  };
  for (const [at, page] of pages.entries()) {
    const { lines, width } = page;
    const bands = bandsOf(lines, table?.bands);
    const { rows = [], unsure = false } = bands.length > 0 ? rowsOf(page, bands, bodySize) : {};
    if (bands.length === 0) {
      closeTable();
      addFlow(builder, lines, Math.max(rightEdge(lines), width * 0.78), bodySize);
    } else if (!columnsChosen && (isLayout(rows) || holdsProse(lines, bands))) {
      closeTable();
      addColumns(builder, lines, bands, bodySize);
    } else {
      if (table && !lineUp(table.bands, bands)) closeTable();
      table = { bands, rows: (table?.rows ?? []).concat(rows) };
      if (unsure) guessed.push(String(at + 1));
    }
  }
  closeTable();
  return guessed;
}

/** A spreadsheet sets numbers to the right and words to the left, so a row's number all but touches its first word. */
function withRowNumbersApart(rows: GridRow[]): GridRow[] {
  const firsts = rows.map(({ cells }) => cells[0] ?? '');
  if (!isCounted(firsts, isFilled)) return rows;
  return rows.map(({ cells: [first = '', ...rest], ...row }) => {
    const [opening = ''] = first.split(' ');
    const isNumber = /^\d+$/.test(opening) || columnName(opening)?.role === 'number';
    return { ...row, cells: [isNumber ? opening : '', isNumber ? first.slice(opening.length) : first, ...rest] };
  });
}

/** A page goes on with the table of the page before when its text fits those columns, even if it leaves some empty. */
function bandsOf(lines: PrintedLine[], previous: Band[] = []): Band[] {
  const own = findBands(lines);
  const split = lines.filter(({ pieces }) => pieces.length > 1);
  const starts = ({ pieces, size }: PrintedLine): boolean =>
    pieces.every(({ left }) => previous.some((band) => Math.abs(band.left - left) < size));
  return own.length < previous.length && share(split, starts) >= 0.8 ? previous : own;
}

const lineUp = (above: Band[], below: Band[]): boolean =>
  above.length === below.length &&
  above.every(({ left, right }, at) => left <= (below[at]?.right ?? 0) && right >= (below[at]?.left ?? 0));

const rightEdge = (lines: PrintedLine[]): number =>
  lines.reduce((edge, line) => Math.max(edge, line.pieces.at(-1)?.right ?? 0), 0);

function linesIn(lines: PrintedLine[], bands: Band[], band: number): PrintedLine[] {
  return lines.flatMap((line) => {
    const pieces = line.pieces.filter((piece) => bandOf(piece, bands) === band);
    return pieces[0] ? [{ ...line, pieces, size: pieces[0].size }] : [];
  });
}

/** Running text set in columns: long lines, most of which break off in mid-sentence. */
function holdsProse(lines: PrintedLine[], bands: Band[]): boolean {
  return bands.every((_, band) => {
    const texts = linesIn(lines, bands, band).map(({ pieces }) => pieces[0]?.text.trim() ?? '');
    return texts.length > 4 && share(texts, (text) => countWords(text) >= 5 && /[\p{L},-]$/u.test(text)) > 0.6;
  });
}

function addColumns(builder: DocumentBuilder, lines: PrintedLine[], bands: Band[], bodySize: number): void {
  const top = Math.max(
    0,
    lines.findIndex((line) => !isLarge(line, bodySize) || line.pieces.length > 1),
  );
  addFlow(builder, lines.slice(0, top), Infinity, bodySize);
  const pitch = (bands[1]?.left ?? 0) - (bands[0]?.left ?? 0);
  for (const [band, { left }] of bands.entries()) {
    const column = linesIn(lines.slice(top), bands, band);
    addFlow(builder, column, Math.max(rightEdge(column), left + pitch * 0.8), bodySize);
  }
}
