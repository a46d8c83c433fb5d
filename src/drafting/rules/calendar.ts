import { wordsOf } from '../words.ts';

const LOCALES = ['en', 'es', 'pt', 'fr', 'de', 'ru'];
const MONTHS = 12;
const MIN_AXIS_LABELS = 3;
const ABBREVIATION_LENGTH = 3;

let abbreviations: Set<string> | undefined;

function calendarAbbreviations(): Set<string> {
  // Twelve months' first days fall on every day of the week.
  const dates = Array.from({ length: MONTHS }, (_, month) => new Date(2001, month, 1));
  const formats = LOCALES.flatMap((locale) => [
    new Intl.DateTimeFormat(locale, { month: 'short' }),
    new Intl.DateTimeFormat(locale, { weekday: 'short' }),
  ]);
  return new Set(
    formats.flatMap((format) =>
      dates.map((date) => wordsOf(format.format(date))[0]?.slice(0, ABBREVIATION_LENGTH) ?? ''),
    ),
  );
}

/** Whether a line is the months or days along the edge of a chart, such as "Oct Nov Dec". */
export function isChartAxis(line: string): boolean {
  const words = wordsOf(line).filter((word) => !/^\d+$/.test(word));
  if (words.length < MIN_AXIS_LABELS || words.some((word) => word.length > ABBREVIATION_LENGTH)) return false;
  const known = (abbreviations ??= calendarAbbreviations());
  return words.filter((word) => known.has(word)).length >= MIN_AXIS_LABELS;
}
