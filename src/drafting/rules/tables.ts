import { groupBy } from '../../lib/arrays.ts';
import { inAnyLanguage } from '../languages/index.ts';
import { lengthInWords } from '../words.ts';
import { type Candidate, plainDraft, SCORE } from './candidate.ts';
import { contextOf, isInExample, withContext } from './context.ts';
import { cleanLabel, isGeneric, isOpenEnded, MAX_LABEL_WORDS, MAX_TEXT_LENGTH } from './labels.ts';
import { isNotStated } from './statements.ts';
import type { Node } from './tree.ts';

const MAX_CELL_WORDS = 25;
const MAX_CELL_LINES = 2;
const MAX_SHORT_CELL_WORDS = 12;
const MAX_CELL_PARTS = 4;
/** A row of made-up data, such as "item-1". */
const PLACEHOLDER = /[\p{Ll}\p{Lo}][-_]\d$/u;
/** A value that fills more cells, such as "Yes", can be guessed. */
const MAX_USES = 2;
const MAX_COLUMNS = 6;
/** A table with more numbers than this is data to look up, and not to learn. */
const MAX_NUMBER_SHARE = 0.5;
/** Each further column of a row is less worth asking. */
const COLUMN_STEP = 3;

const hasWords = (text: string): boolean => /\p{L}{2}|\p{Lo}/u.test(text);
const isHeader = (text: string): boolean => text !== '' && lengthInWords(text) <= MAX_LABEL_WORDS;

/** Whether a cell has too much in it to be one answer, or only examples, questions or a placeholder. */
function isLoose(cell: string, name: string, heading: string): boolean {
  return (
    cell.split('\n').length > (lengthInWords(cell) > MAX_SHORT_CELL_WORDS ? 1 : MAX_CELL_LINES) ||
    cell.split(/[,;，、]/).length > MAX_CELL_PARTS ||
    isOpenEnded(cell) ||
    /[?？] ?\S/.test(cell) ||
    PLACEHOLDER.test(name) ||
    [name, heading].some((label) => isGeneric(label) && inAnyLanguage('supposition', label))
  );
}

/** Asks for each cell by its row and its column. */
export function tableCandidates(node: Node): Candidate[] {
  if (!node.table || isInExample(node)) return [];
  const rows = node.table.rows.map((row) => row.map(({ text }) => text));
  const header = node.table.hasHeader ? (rows.shift() ?? []) : [];
  const width = rows[0]?.length ?? 0;
  if (width > MAX_COLUMNS || (header.length === 0 && width !== 2)) return [];
  // One row alone is a header with nothing under it.
  if (node.table.rows.length === 1) return [];
  const cells = rows.flatMap((row) => row.slice(1));
  if (cells.filter((cell) => !hasWords(cell)).length > cells.length * MAX_NUMBER_SHARE) return [];
  if (node.language.admin.test([...header, ...rows.flat()].join(' '))) return [];

  // Text in two columns of a page, with no header, is as often a layout as a table.
  const isGuessed = node.isPrinted && header.length === 0;
  const uses = groupBy(cells, (cell) => cell.toLowerCase());
  return rows.flatMap((row) => {
    const name = cleanLabel(row[0] ?? '').replace(/\s+/g, ' ');
    if (row.length !== width || !isHeader(name) || !(hasWords(name) || /^\d{4}$/.test(name))) return [];
    return row.flatMap((cell, column): Candidate[] => {
      const heading = cleanLabel(header[column] ?? '');
      if (column === 0 || (width > 2 && !isHeader(heading)) || !/[\p{L}\p{N}]/u.test(cell)) return [];
      if (cell.length > MAX_TEXT_LENGTH || lengthInWords(cell) > MAX_CELL_WORDS || isNotStated(cell, node.language))
        return [];
      const question = heading ? `${name} — ${heading}` : name;
      const passage = [header, row]
        .map((line) => line.join('\t'))
        .join('\n')
        .trim();
      const draft = plainDraft(node, withContext(contextOf(node, question, cell), question), cell, passage);
      const isWeak =
        (uses.get(cell.toLowerCase())?.length ?? 0) > MAX_USES || isGuessed || isLoose(cell, name, heading);
      return [{ draft, node, score: isWeak ? SCORE.remark : SCORE.cell - (column - 1) * COLUMN_STEP }];
    });
  });
}
