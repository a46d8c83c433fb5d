import { formatLanguage, listed, type Localizable, sentences, t } from '../../protocol/phrase.ts';
import type { Problem } from '../format.ts';
import { listedUpTo } from '../quote.ts';
import type { PageReading } from './read-page.ts';

/** What came of one photo or scanned page. `failure` says why it could not even be looked at. */
export type PageResult = { number: number } & ({ reading: PageReading } | { failure: Localizable });

/** Tesseract's codes are those of ISO 639-2, with the script after an underscore. */
const languageNames = (codes: string[]): Localizable =>
  listed([...new Set(codes.map((code) => code.slice(0, 3)))].map(formatLanguage));

const readingsOf = (pages: PageResult[]): PageReading[] =>
  pages.flatMap((page) => ('reading' in page ? [page.reading] : []));

/** Why none of the pages gave any text, and what to do. */
export function whyUnreadable(pages: PageResult[]): Localizable {
  const failed = pages.find((page) => 'failure' in page);
  const [reading] = readingsOf(pages);
  if (!reading) return failed?.failure;
  const languages = languageNames(reading.languages);
  const { foreign = 'unknown' } = reading;
  const advice =
    foreign === 'unknown'
      ? t('ocr-advice', { languages })
      : t('ocr-advice-language', { language: languageNames([foreign]), languages });
  return sentences(t('ocr-unreadable', { count: pages.length }), advice, failed?.failure);
}

/** For pages of which some were read. */
export function problemsOf(pages: PageResult[], unit: 'photo' | 'page'): Problem[] {
  const problems: Problem[] = [];
  const readings = readingsOf(pages);
  const unread = pages.filter(
    (page) => 'reading' in page && page.reading.blocks.length === 0 && !(page.reading.isBlank && unit === 'page'),
  );
  if (unread.length > 0) {
    const numbers = listedUpTo(unread.map(({ number }) => String(number)));
    const advice = t('ocr-advice', { languages: languageNames(readings[0]?.languages ?? []) });
    problems.push({
      message: sentences(
        t(unit === 'photo' ? 'ocr-unreadable-photos' : 'ocr-unreadable-pages', { count: unread.length, numbers }),
        advice,
      ),
    });
  }
  for (const page of pages) {
    if ('failure' in page) {
      problems.push({
        message: t(unit === 'photo' ? 'ocr-failed-photo' : 'ocr-failed-page', {
          number: String(page.number),
          problem: page.failure,
        }),
      });
    }
  }
  const read = readings.filter(({ blocks }) => blocks.length > 0);
  const foreign = read.find((reading) => reading.foreign);
  if (foreign?.foreign) {
    const languages = languageNames(foreign.languages);
    const known = t('ocr-other-language', { language: languageNames([foreign.foreign]), languages });
    problems.push({ message: foreign.foreign === 'unknown' ? t('ocr-unknown-letters', { languages }) : known });
  }
  const count = read.reduce((sum, { unclearLines }) => sum + unclearLines, 0);
  if (count > 0) problems.push({ message: t('ocr-unclear-lines', { count }) });
  if (read.some((reading) => reading.hadPronunciations))
    problems.push({ message: t('ocr-pronunciations'), minor: true });
  return problems;
}
