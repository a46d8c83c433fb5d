import { fractionOf } from '../../parse-result.ts';
import { isExplanation } from '../../table/explanation.ts';
import { isHeaderRow } from '../../table/header.ts';
import { columnName } from '../../table/names.ts';
import { MAX_COLUMNS } from '../../table/profile.ts';
import { isFilled, type Row, sampleEvenly } from '../../table/table.ts';
import { keyReader, type ReadKey } from './answer-key.ts';

/** Which column holds what, from 0. */
export interface QuizColumns {
  /** The header's place among the rows, or -1. */
  headerAt: number;
  names: string[];
  question: number;
  options: number[];
  key: number;
  readKey: ReadKey;
  /** The key's numbers could count from 0 as well as from 1. */
  isUnsure: boolean;
}

/** Templates have a title and instructions above their header. */
const ROWS_SEARCHED = 15;
const MAX_NAME_LENGTH = 150;
/** The fraction of the filled keys that must point at an option. */
const MIN_RESOLVED = { named: 0.6, unnamed: 0.95 };
const MIN_UNNAMED_ROWS = 3;

/** The words before an option's label, and the label: `Answer 1 - max 75 characters`, `option_a`, `选项A`, `B`. */
const LABELLED = /^(\D{0,24}?)[\s_#.(-]*([1-9]|(?<![a-z])[A-H]|(?<![a-zA-Z])[a-h])(?![\p{L}\d])/u;
const WRONG = /wrong|incorrect|distract|false|falsch|fausse|errad|hint|clue|tag|example/i;
const CORRECT =
  /correct|right|\bkey\b|^ans|solution|richtig|korrekt|lösung|bonne|corret|gabarito|juist|poprawn|doğru|benar|kunci|đúng|правильн|верн|正确|正確|正解|答案|정답/i;
const TIME = /time|seconds|zeit|tiempo|temps|tempo|время|时间/i;

export function findQuizColumns(rows: Row[]): QuizColumns | undefined {
  for (const [headerAt, { cells }] of rows.slice(0, ROWS_SEARCHED).entries()) {
    const names = cells.slice(0, MAX_COLUMNS).map((cell) => cell.trim().slice(0, MAX_NAME_LENGTH));
    const options = optionColumns(names);
    const found = options && underHeader(names, options, sampleEvenly(rows.slice(headerAt + 1)), headerAt === 0);
    if (found) return { ...found, headerAt };
    if (isHeaderRow(rows[headerAt] as Row) && names.filter(Boolean).length > 2) return undefined;
  }
  return withoutHeader(rows);
}

/** Columns whose names differ only in a label, in whatever language. They come in their labels' order. */
function optionColumns(names: string[]): number[] | undefined {
  const series = new Map<string, number[]>();
  names.forEach((name, index) => {
    const [, stem, label] = LABELLED.exec(name) ?? [];
    if (stem === undefined || label === undefined || WRONG.test(stem)) return;
    const columns = series.get(stem.toLowerCase()) ?? [];
    const place = Number(label) || label.toLowerCase().charCodeAt(0) - 96;
    columns[place - 1] ??= index;
    series.set(stem.toLowerCase(), columns);
  });
  return [...series.values()].find((columns) => columns.length > 1 && Object.keys(columns).length === columns.length);
}

const cellsOf = (rows: Row[], column: number): string[] => rows.map(({ cells }) => cells[column]?.trim() ?? '');

function longest(rows: Row[], columns: number[]): number | undefined {
  const lengthOf = (column: number): number => cellsOf(rows, column).join('').length;
  return columns.toSorted((a, b) => lengthOf(b) - lengthOf(a))[0];
}

/** A header in unknown words has to be the first row, or a row of cards could pass for one. */
function underHeader(
  names: string[],
  options: number[],
  body: Row[],
  isFirst: boolean,
): Omit<QuizColumns, 'headerAt'> | undefined {
  const spare = [...names.keys()].filter((at) => names[at] && !options.includes(at) && !isExplanation(names[at]));
  const roleOf = (at: number): string | undefined => columnName(names[at]?.split(/ [-–(]|\n/)[0] ?? '')?.role;
  const asking = spare.filter((at) => roleOf(at) === 'front' && !/type|typ\b|tipo|题型/i.test(names[at] ?? ''));
  const question = longest(body, asking.length > 0 ? asking : spare.filter((at) => at < (options[0] ?? 0)));
  if (question === undefined) return undefined;

  const isTemplate = spare.some((at) => TIME.test(names[at] ?? ''));
  const isKeyName = (at: number): boolean =>
    !WRONG.test(names[at] ?? '') && (CORRECT.test(names[at] ?? '') || roleOf(at) === 'back');
  const others = spare.filter((at) => at !== question);
  const named = others.filter(isKeyName);
  if (!isFirst && (named.length === 0 || asking.length === 0)) return undefined;
  const asked = body.filter(({ cells }) => isFilled(cells[question]));
  for (const key of named.length > 0 ? named : others.filter((at) => !roleOf(at))) {
    const found = keyReader(asked, { key, options, names, isTemplate });
    const isUnanswered = named.length === 1 && asking.length > 0 && cellsOf(asked, key).every((cell) => cell === '');
    if (
      isUnanswered ||
      (isTemplate && found.resolved > 0) ||
      found.resolved >= MIN_RESOLVED[named.length > 0 ? 'named' : 'unnamed']
    ) {
      return {
        names,
        question,
        options,
        key,
        readKey: found.readKey,
        isUnsure: found.isUnsure || (named.length === 0 && found.byNumber),
      };
    }
  }
  return undefined;
}

/** A question, three or more options, and the letter or the text of one of them. */
function withoutHeader(rows: Row[]): QuizColumns | undefined {
  const sample = sampleEvenly(rows);
  const width = rows[0]?.cells.length ?? 0;
  const question = cellsOf(sample, 0).every((cell) => /^\d+\.?$/.test(cell)) ? 1 : 0;
  const count = width - question - 2;
  if (rows.length < MIN_UNNAMED_ROWS || count < 3 || count > 6) return undefined;
  if (fractionOf(cellsOf(sample, question), (cell) => /[?？]$|\S \S+ \S/.test(cell)) < MIN_RESOLVED.named)
    return undefined;
  const options = Array.from({ length: count }, (_, at) => question + 1 + at);
  const key = width - 1;
  const { readKey, byNumber } = keyReader(sample, { key, options, names: [], isTemplate: false });
  const isKeyed = (row: Row): boolean => readKey(row).length > 0;
  if (!isKeyed(rows[0] as Row) || fractionOf(sample, isKeyed) < MIN_RESOLVED.unnamed) return undefined;
  return { headerAt: -1, names: [], question, options, key, readKey, isUnsure: byNumber };
}
