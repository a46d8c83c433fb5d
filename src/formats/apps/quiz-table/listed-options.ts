import { fractionOf } from '../../parse-result.ts';
import { type Row, sampleEvenly } from '../../table/table.ts';
import { asList, asText, tryJson } from '../../unknown-record.ts';

const LIST_NAME =
  /^(?!.*(?:correct|right|wrong)).{0,20}(?:options|choices|answers|alternativ[ae]s|opciones|opções|optionen|варианты|选项)$/i;
const SPLITTERS: ((cell: string) => string[])[] = [
  (cell) => (cell.startsWith('[') ? asList(tryJson(cell)).map(asText) : []),
  ...['\n', '|', ';'].map((separator) => (cell: string) => cell.split(separator)),
];
const MAX_OPTIONS = 8;
const MIN_LISTS = 0.8;

/** Where one column lists all the options, the same rows with a column for each. Otherwise nothing. */
export function withOptionsSpread([header, ...body]: Row[]): Row[] | undefined {
  const column = header?.cells.findIndex((name) => LIST_NAME.test(name.trim())) ?? -1;
  if (!header || column < 0) return undefined;
  const listOf = ({ cells }: Row): string => cells[column]?.trim() ?? '';
  const sample = sampleEvenly(body);
  const split = SPLITTERS.find((each) => fractionOf(sample, (row) => each(listOf(row)).length > 1) >= MIN_LISTS);
  if (!split || body.some((row) => split(listOf(row)).length > MAX_OPTIONS)) return undefined;
  const spread = (row: Row, options: string[]): Row => {
    const cells = Array.from({ length: MAX_OPTIONS }, (_, at) => options[at] ?? '');
    return { ...row, cells: [...row.cells.slice(0, column), ...cells, ...row.cells.slice(column + 1)] };
  };
  return [spread(header, [...'ABCDEFGH']), ...body.map((row) => spread(row, split(listOf(row))))];
}
