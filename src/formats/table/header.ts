import { caseKey } from '../../lib/notes/normalize.ts';
import { fractionOf } from '../parse-result.ts';
import { type ColumnName, columnName } from './names.ts';
import { type ColumnProfile, holdsNumbers, isNumeric, MAX_COLUMNS, profileColumns, scriptOf } from './profile.ts';
import { countFilled, isFilled, type Row, type Table } from './table.ts';

export interface Header {
  /** Its place among the rows. */
  at: number;
  /** `named`: its words are column names. `marked`: the format or its shape says so. `likely`: it might be a card. */
  evidence: 'named' | 'marked' | 'likely';
}

/** Titles, dates and the like may stand above the header. */
const ROWS_SEARCHED = 8;
/** Titles that fill as many cells as the header could be cards, so only this many are allowed above it. */
const MAX_FULL_ROWS_ABOVE = 2;
/** A longer cell is content rather than a column's name. */
const MAX_NAME_LENGTH = 30;
/** A lowercase column may still hold a few proper names. */
const MAX_CAPITALISED_FRACTION = 0.05;
/** With fewer rows below it, a first row can differ from them by chance. */
const MIN_ROWS_TO_COMPARE = 4;
/** Folding changes a length by less than this, so most cells are ruled out without being folded. */
const FOLDED_LENGTH_SLACK = 3;

const namesOf = (row: Row): (ColumnName | undefined)[] =>
  row.cells.slice(0, MAX_COLUMNS).filter(isFilled).map(columnName);

const isSide = (name?: ColumnName): boolean => ['front', 'back', 'language'].includes(name?.role ?? '');

/** Whether the cells are known column names, and not a word with its translation. */
export function isHeaderRow(row: Row): boolean {
  const names = namesOf(row);
  const known = names.filter((name) => name?.exact);
  if (known.length < 2 || new Set(known.map((name) => name?.sense)).size < 2) return false;
  return known.length >= names.length / 2 || known.some(isSide);
}

export function findHeader(rows: Row[], marking: Table['header']): Header | undefined {
  if (marking === 'none' || rows.length === 0) return undefined;
  if (marking === 'marked') return { at: 0, evidence: evidenceOfMarked(rows[0] as Row) };

  const top = rows.slice(0, ROWS_SEARCHED);
  const first = top.findIndex((row) => countFilled(row) > 1);
  const at = top.findIndex(
    (row, index) => isHeaderRow(row) && (index === first || standsBelowTitles(row, top.slice(0, index))),
  );
  const named = rows[at];
  // Google Translate's saved words name both languages on every row.
  if (named && named.cells.length > 2 && [0, 1].every((column) => named.cells[column] === rows[at + 1]?.cells[column]))
    return undefined;
  // One typed line alone in a file is its card, even when it reads “question” and “answer”.
  const isOnlyCard = named && rows.length === 1 && /^\p{Ll}+\t\p{Ll}+$/u.test(named.source?.trim() ?? '');
  if (named) return isOnlyCard ? undefined : { at, evidence: 'named' };

  const row = rows[first];
  if (!row || first === rows.length - 1) return undefined;
  if (marking === 'styled') return { at: first, evidence: 'marked' };
  const evidence = evidenceOfShape(row, profileColumns(rows.slice(first + 1)));
  return evidence && { at: first, evidence };
}

/** Markdown needs a header row, so some put their first card there. */
function evidenceOfMarked(row: Row): Header['evidence'] {
  if (isHeaderRow(row)) return 'named';
  const looksLikeCard = namesOf(row).every((name) => !name) && row.cells.some((cell) => /^\p{Ll}/u.test(cell));
  return looksLikeCard ? 'likely' : 'marked';
}

function standsBelowTitles(header: Row, above: Row[]): boolean {
  const full = above.filter((row) => countFilled(row) >= countFilled(header));
  return full.length === 0 || (full.length <= MAX_FULL_ROWS_ABOVE && namesOf(header).filter(isSide).length >= 2);
}

/** Recognises a header of unknown words by how it differs from the cells below: in digits, script or case. */
function evidenceOfShape(row: Row, allColumns: ColumnProfile[]): Header['evidence'] | undefined {
  const cellOf = (column: ColumnProfile): string => row.cells[column.index]?.trim() ?? '';
  const columns = allColumns.filter((column) => cellOf(column) !== '' && column.cells.length >= 2);
  const cells = columns.map(cellOf);
  if (
    cells.length < 2 ||
    cells.some((cell) => cell.length > MAX_NAME_LENGTH || isNumeric(cell) || /[?？!]$/.test(cell))
  ) {
    return undefined;
  }
  const known = namesOf(row).filter((name) => name?.exact);
  if (cells.length === 2 && known.length === 2) return undefined;

  const overNumbers = columns.some((column) => fractionOf(column.cells, isNumeric) === 1);
  const overOtherScript = columns.some(
    (column) =>
      !holdsNumbers(column) &&
      scriptOf(cellOf(column)) !== 'none' &&
      column.cells.every((cell) => scriptOf(cell) !== scriptOf(cellOf(column))) &&
      // A card may quote a few words of another script.
      !cellOf(column)
        .match(/\p{L}/gu)
        ?.some((letter) => scriptOf(letter) === column.script),
  );
  const cased = columns.filter((column) => fractionOf(column.cells, (cell) => /^[\p{Lu}\p{Ll}]/u.test(cell)) > 0.5);
  const overLowercase = cased.filter(
    (column) =>
      /^\p{Lu}/u.test(cellOf(column)) &&
      fractionOf(column.cells, (cell) => /^\p{Lu}/u.test(cell)) <= MAX_CAPITALISED_FRACTION,
  );
  const named = known.some((name) => isSide(name) || (cells.length > 2 && name?.role === 'number'));
  if (named && (overNumbers || overOtherScript || overLowercase.length > 0)) return 'marked';
  if (overNumbers && cells.length > 2) return 'marked';

  const enoughRows = columns.every((column) => column.cells.length >= MIN_ROWS_TO_COMPARE);
  const isSnakeCase = cells.every((cell) => /^[a-z]+(?:_[a-z\d]+)+$/.test(cell));
  const differs = (enoughRows && (overNumbers || overOtherScript)) || overLowercase.length >= 2;
  const unlikeRest = isSnakeCase && !columns.some((column) => column.cells.some((cell) => cell.includes('_')));
  return differs || unlikeRest || (named && cells.length > 2) ? 'likely' : undefined;
}

/** Long tables repeat their header on each page. */
export function repeatsHeader(row: Row, header: Row): boolean {
  if (row.cells.length < 2 || row.cells[0]?.length !== header.cells[0]?.length) return false;
  const same = (cell: string, at: number): boolean => {
    const name = header.cells[at] ?? '';
    return Math.abs(cell.length - name.length) < FOLDED_LENGTH_SLACK && caseKey(cell) === caseKey(name);
  };
  return row.cells.every(same);
}
