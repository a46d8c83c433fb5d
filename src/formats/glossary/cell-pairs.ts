import { t } from '../../protocol/phrase.ts';
import { isLayout, splitCell } from '../document/builder.ts';
import type { Pattern } from '../document/pattern-match.ts';
import type { FileNote, Problem } from '../format.ts';
import { noteAt } from '../parse-result.ts';
import { quote } from '../quote.ts';
import { countFilled, isFilled } from '../table/table.ts';

/** Tables whose every cell is a whole card, in Markdown or a spreadsheet. Those of other documents are lines already. */
export const cellPairs: Pattern = {
  name: 'pairs',
  label: t('reading-label-cell-pairs'),
  basis: 'arranged',
  match({ lines, tables }) {
    if (tables.length === 0 || !tables.every(({ rows }) => rows.some((row) => countFilled(row) > 1) && isLayout(rows)))
      return undefined;
    const rows = tables.flatMap((table) => table.rows);
    const notes: FileNote[] = [];
    const problems: Problem[] = [];
    for (const { line, cells } of rows) {
      for (const text of cells.flatMap((cell) => cell.split('\n')).filter(isFilled)) {
        const pair = splitCell(text);
        if (pair) notes.push(noteAt(line, ...pair));
        else problems.push({ line, message: t('read-unused-line', { text: quote(text) }) });
      }
    }
    const usedLines = new Set(rows.flatMap(({ line }) => lines[line - 1] ?? []));
    // Only Markdown has text around its tables, which is then reported as unused.
    return {
      notes,
      problems,
      usedLines,
      proseExpected: true,
      isFinished: lines.length === 0,
      doubt: t('read-layout-cell-pairs'),
    };
  },
};
