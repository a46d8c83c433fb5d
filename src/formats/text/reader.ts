import type { Reader } from '../format.ts';
import { noteAt } from '../found.ts';
import { splitRows } from './rows.ts';

export const delimitedReader: Reader = {
  accepts: (source) => source.text() !== undefined,
  read(source) {
    const text = source.text() ?? '';
    const separator = text.includes('\t') ? '\t' : ',';
    const rows = splitRows(text, { separator, quoting: true }).filter((row) => row.cells.length > 1);
    if (rows[0]?.cells[0] === 'Question') rows.shift();
    const notes = rows.map(({ line, cells }) => noteAt(line, cells[0] ?? '', cells[1] ?? ''));
    return { format: separator === ',' ? 'csv' : 'tsv', notes, media: [], problems: [], guesses: [] };
  },
};
