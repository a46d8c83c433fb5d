import { fractionOf } from '../parse-result.ts';
import { countWords } from '../text/lines.ts';
import { type Band, bandOf } from './grid.ts';
import type { PrintedLine } from './pages.ts';

/** A column of prose has several lines, and most of them are long and break off in mid-sentence. */
const PROSE_COLUMN = { minLines: 5, minWords: 5, brokenFraction: 0.6 };

export function linesIn(lines: PrintedLine[], bands: Band[], band: number): PrintedLine[] {
  return lines.flatMap((line) => {
    const spans = line.spans.filter((span) => bandOf(span, bands) === band);
    return spans[0] ? [{ ...line, spans, size: spans[0].size }] : [];
  });
}

/** Whether the page is running text set in columns. */
export function holdsProse(lines: PrintedLine[], bands: Band[]): boolean {
  return bands.every((_, band) => {
    const texts = linesIn(lines, bands, band).map(({ spans }) => spans[0]?.text.trim() ?? '');
    const isBroken = (text: string): boolean => countWords(text) >= PROSE_COLUMN.minWords && /[\p{L},-]$/u.test(text);
    return texts.length >= PROSE_COLUMN.minLines && fractionOf(texts, isBroken) > PROSE_COLUMN.brokenFraction;
  });
}
