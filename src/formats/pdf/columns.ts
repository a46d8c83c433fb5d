import { fractionOf } from '../parse-result.ts';
import { countWords, endsSentence } from '../text/lines.ts';
import { type Band, bandOf } from './grid.ts';
import type { PrintedLine } from './pages.ts';

/** A column of prose has several lines, and most of them are long and break off in mid-sentence. */
const PROSE_COLUMN = { minLines: 5, minWords: 5, brokenFraction: 0.6 };

/** A glossary's column has bold terms among plain lines. A table has all its terms in one column. */
const GLOSSARY_COLUMN = { minTerms: 3, minPlainFraction: 0.4 };

function holdsEntries(column: PrintedLine[]): boolean {
  const spans = column.flatMap((line) => line.spans.slice(0, 1));
  return (
    spans.filter(({ boldLength }) => boldLength > 0).length >= GLOSSARY_COLUMN.minTerms &&
    fractionOf(spans, ({ text, boldLength }) => boldLength < text.trimEnd().length) >=
      GLOSSARY_COLUMN.minPlainFraction &&
    spans.filter(({ text }) => endsSentence(text)).length >= GLOSSARY_COLUMN.minTerms
  );
}

export function linesIn(lines: PrintedLine[], bands: Band[], band: number): PrintedLine[] {
  return lines.flatMap((line) => {
    const spans = line.spans.filter((span) => bandOf(span, bands) === band);
    return spans[0] ? [{ ...line, spans, size: spans[0].size }] : [];
  });
}

/** Whether the page is running text set in columns. */
export function holdsProse(lines: PrintedLine[], bands: Band[]): boolean {
  if (bands.length > 1 && bands.every((_, band) => holdsEntries(linesIn(lines, bands, band)))) return true;
  return bands.every((_, band) => {
    const texts = linesIn(lines, bands, band).map(({ spans }) => spans[0]?.text.trim() ?? '');
    const isBroken = (text: string): boolean => countWords(text) >= PROSE_COLUMN.minWords && /[\p{L},-]$/u.test(text);
    return texts.length >= PROSE_COLUMN.minLines && fractionOf(texts, isBroken) > PROSE_COLUMN.brokenFraction;
  });
}
