import { t } from '../../../protocol/phrase.ts';
import type { Sheet } from '../../office/workbook.ts';
import { quote } from '../../quote.ts';
import { OutlineBuilder } from '../builder.ts';
import { addRows } from '../delimited.ts';
import { tidy } from '../marked-text.ts';
import type { Outline } from '../outline.ts';

/** A table for each sheet, under the sheet's name where there are several. */
export function outlineOfSheets(sheets: Sheet[], format: string): Outline {
  const shown = sheets.filter(({ hidden }) => !hidden);
  const builder = new OutlineBuilder();
  for (const { name, rows } of shown) {
    if (shown.length > 1) builder.heading(tidy(name), 1);
    addRows(builder, rows);
  }
  const problems = sheets
    .filter(({ hidden }) => hidden)
    .map(({ name }) => ({ message: t('read-excel-sheet-hidden', { name: quote(name) }), minor: true }));
  return { format, blocks: builder.finish(), problems };
}
