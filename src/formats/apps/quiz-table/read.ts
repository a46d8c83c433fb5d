import { choiceNote } from '../../../lib/notes/choices.ts';
import { t } from '../../../protocol/phrase.ts';
import type { FileNote, Problem } from '../../format.ts';
import { emptyResult, noteAt, type ParseResult } from '../../parse-result.ts';
import { listedUpTo, quote } from '../../quote.ts';
import { titleOf } from '../../table/columns.ts';
import { isExplanation } from '../../table/explanation.ts';
import { columnName } from '../../table/names.ts';
import { isExportHeader } from '../../table/row-notes.ts';
import { countFilled, isFilled, type Row, sourceOf, type Table } from '../../table/table.ts';
import { unaskable } from '../collector.ts';
import { findQuizColumns, type QuizColumns } from './columns.ts';
import { withOptionsSpread } from './listed-options.ts';

/** Quizizz's template explains each column in the row below its header. */
const INSTRUCTIONS = /\((?:required|optional)\b/i;
const PICTURE_COLUMN = /^(?:image|picture)/i;

/** A table with a column for each option and one that says which is right, as Kahoot and Quizizz import. */
export function readQuizTable({ rows }: Table): ParseResult | undefined {
  return readRows(rows) ?? readRows(withOptionsSpread(rows) ?? []);
}

function readRows(rows: Row[]): ParseResult | undefined {
  const columns = findQuizColumns(rows);
  if (!columns || isExportHeader(columns.names)) return undefined;
  const { headerAt, names, question, options, key } = columns;
  const result = emptyResult();
  const extras = extraColumns(columns);
  const body: Row[] = [];
  for (const [at, row] of rows.entries()) {
    const { cells, line, source } = row;
    // A template numbers its rows and fills in their time limits in advance.
    const isUnused = cells.every(
      (cell, index) => !isFilled(cell) || (/^\d+$/.test(cell.trim()) && index !== question && !options.includes(index)),
    );
    if (at === headerAt || isUnused || (headerAt >= 0 && cells[question]?.trim() === names[question])) continue;
    if (at < headerAt || (at === headerAt + 1 && cells.filter((cell) => INSTRUCTIONS.test(cell)).length > 1)) {
      const minor = at > headerAt || countFilled(row) <= options.length;
      result.problems.push({ line, source, message: t('read-skipped-title', { text: quote(sourceOf(row)) }), minor });
    } else body.push(row);
  }
  for (const row of body) {
    const made = readRow(row, columns, extras.type);
    if ('message' in made) result.problems.push({ ...made, source: row.source });
    else result.notes.push(withExtras(made, row, names, extras));
  }

  if (result.notes.length === 0 && body.length > 0 && body.every(({ cells }) => !isFilled(cells[key]))) {
    return { ...result, problems: [{ message: t('read-quiz-no-keys', { column: quote(names[key] ?? '') }) }] };
  }
  if (columns.isUnsure) result.problems.push({ message: t('read-quiz-counted-from-one') });
  const used = new Set([question, key, ...options, ...Object.values(extras).flat()]);
  const unused = [...names.entries()].filter(
    ([at, name]) => name && !used.has(at) && body.some(({ cells }) => isFilled(cells[at])),
  );
  if (unused.length > 0) {
    const titles = unused.map(([index, name]) => t('read-unused-column', { column: titleOf({ index, name }) }));
    const minor = !unused.some(([, name]) => PICTURE_COLUMN.test(name));
    result.problems.push({ message: t('read-columns-unused', { columns: listedUpTo(titles) }), minor });
  }
  return result;
}

type Extras = Record<'remark' | 'hint' | 'tags' | 'lesson' | 'deck' | 'type', number[]>;

function extraColumns({ names, question, options, key }: QuizColumns): Extras {
  const spare = [...names.entries()].filter(([at]) => at !== question && at !== key && !options.includes(at));
  const where = (test: (name: string) => boolean): number[] => spare.filter(([, name]) => test(name)).map(([at]) => at);
  const withRole = (role: string): number[] => where((name) => columnName(name)?.role === role);
  return {
    remark: where(isExplanation),
    hint: withRole('hint'),
    tags: withRole('tags'),
    lesson: withRole('lesson'),
    deck: withRole('deck'),
    type: where((name) => /^(?:question )?type$/i.test(name)),
  };
}

function readRow(
  row: Row,
  { question, options, key, readKey }: QuizColumns,
  [typeAt = -1]: number[],
): FileNote | Problem {
  const { cells, line } = row;
  const text = cells[question] ?? '';
  const given = cells[key]?.trim() ?? '';
  const type = cells[typeAt] ?? '';
  const written = options.map((column) => cells[column] ?? '');
  const right = readKey(row);
  if (!isFilled(text)) return { line, message: t('read-no-question', { text: quote(sourceOf(row)) }) };
  if (right.length > 0) return { ...choiceNote({ question: text, options: written, right }), line };
  // Quizizz lists the accepted answers of a blank as its options.
  if (given === '' && /fill/i.test(type)) return noteAt(line, text, written.filter(isFilled).join(' / '));
  if (given === '')
    return unaskable(/open|essay/i.test(type) ? 'essay' : /poll|draw/i.test(type) ? 'other' : 'unanswered', text, line);
  if (!written.some(isFilled)) return noteAt(line, text, given);
  return { line, message: t('read-quiz-key-unknown', { text: quote(text), key: quote(given) }) };
}

function withExtras(note: FileNote, { cells, tags = [] }: Row, names: string[], extras: Extras): FileNote {
  const textsOf = (columns: number[]): string[] => columns.map((at) => cells[at]?.trim()).filter(isFilled);
  const lessons = extras.lesson.flatMap((at) =>
    textsOf([at]).map((lesson) => (/^[\d.]+$/.test(lesson) ? `${names[at]} ${lesson}` : lesson)),
  );
  return {
    ...note,
    hint: textsOf(extras.hint).join('\n'),
    remark: textsOf(extras.remark).join('\n') || undefined,
    tags: [...tags, ...textsOf(extras.tags).flatMap((cell) => cell.split(/[,;]/)), ...lessons],
    deck: textsOf(extras.deck)[0],
  };
}
