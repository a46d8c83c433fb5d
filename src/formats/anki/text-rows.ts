import { CsvError, parse } from 'csv-parse/sync';
import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import type { Problem } from '../format.ts';

export interface Row {
  line: number;
  cells: string[];
}

/** `skipped` is the number of lines in the file before `body`. Comments that could be cards go to `problems`. */
export function readRows(body: string, separator: string, skipped: number, problems: Problem[]): Row[] {
  const lines = body.split('\n');
  const rows: Row[] = [];
  let next = 0;

  function skipComments(): void {
    for (let text = lines[next]; text === '' || text?.startsWith('#'); text = lines[++next]) {
      if (!text.includes(separator)) continue;
      const message = t('read-anki-comment');
      problems.push({ line: skipped + next + 1, message, source: text });
    }
  }

  function onRecord(cells: string[]): null {
    skipComments();
    if (cells.some((cell) => cell.trim())) rows.push({ line: skipped + next + 1, cells });
    next += cells.join('').split('\n').length;
    return null;
  }

  // The library builds an error for each row of another width, and its stack trace is most of the cost of reading.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    parse(body, {
      delimiter: separator,
      record_delimiter: '\n',
      comment: '#',
      comment_no_infix: true,
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      on_record: onRecord,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    skipComments();
    const line = skipped + next + 1;
    throw new FileError(t('read-anki-unclosed-quote', { line: String(line) }), line);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
  skipComments();
  return rows;
}
