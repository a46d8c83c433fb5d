import { t } from '../../protocol/phrase.ts';
import type { Problem } from '../format.ts';
import { quote } from '../quote.ts';
import { countFilled, isFilled, type Row, sourceOf } from './table.ts';

const PART =
  'lesson|unit|chapter|week|part|section|module|topic|level|day|page|list|set|lektion|kapitel|teil|thema|leçon|' +
  'unité|chapitre|lección|unidad|capítulo|tema|lezione|lição|lekcja|урок|глава|тема|раздел';
const NUMBERED_PART = new RegExp(
  `(?:^|[\\s(])(?:${PART})\\.? ?(?:\\d|[IVX]+\\b|one|two|three)|^第.{1,3}[課课章]|^제? ?\\d+ ?과`,
  'iu',
);
const LONGEST_TITLE = 80;
const LONGEST_TAG = 40;
const MAX_TAG_WORDS = 5;

/** Whether the text names a numbered section: “Unit 3”, “Vocabulary, week 2”. */
export const isSectionTitle = (text: string): boolean =>
  text.length <= LONGEST_TITLE && !text.includes('?') && NUMBERED_PART.test(text);

/** The words of a line that is marked as a heading: `# Verbs`, `[Verbs]`, `== Verbs ==`, `**Verbs**`, `Verbs:`. */
export function markedTitle(line: string): string | undefined {
  const text = line.trim();
  if (text.length > LONGEST_TITLE) return undefined;
  const marked = /^(?:#+|\/\/+)\s?(.*)$|^\[(.+)\]$|^[-=*_~]{2,}(.*?\p{L}.*?)[-=*_~]{2,}:?$|^([^:：]+)[:：]$/u.exec(
    text,
  );
  return marked
    ?.slice(1)
    .find((part) => part !== undefined)
    ?.trim();
}

/** A heading that is short enough to find cards by. */
export const fitsTag = (title: string): boolean =>
  title !== '' && title.length <= LONGEST_TAG && title.split(' ').length <= MAX_TAG_WORDS && !/[.!?]$/.test(title);

function titleOf(row: Row, boldIsRare: boolean): string | undefined {
  if (row.heading) return markedTitle(sourceOf(row)) ?? row.cells.filter(isFilled).join(' ').trim();
  if (countFilled(row) !== 1) return undefined;
  const text = row.cells.find(isFilled)?.trim() ?? '';
  return (
    markedTitle(text) ?? (isSectionTitle(text) || (row.bold && !text.endsWith('?') && boldIsRare) ? text : undefined)
  );
}

/** Takes the headings out from among the rows. Where there are several, each becomes the tag of the cards below it. */
export function extractSections(rows: Row[], problems: Problem[]): Row[] {
  if (!rows.some((row) => row.heading || countFilled(row) === 1)) return rows;
  const boldIsRare = rows.filter((row) => row.bold).length < rows.length / 2;
  const titles = rows.map((row) => titleOf(row, boldIsRare));
  const opens = (at: number): boolean =>
    fitsTag(titles[at] ?? '') && at + 1 < rows.length && titles[at + 1] === undefined;
  const tagging = titles.filter((title, at) => title !== undefined && opens(at)).length >= 2;
  let tags: string[] | undefined;
  return rows.filter((row, at) => {
    const title = titles[at];
    if (title === undefined) {
      if (tags) row.tags ??= tags;
      return true;
    }
    if (tagging && opens(at)) tags = [title];
    else if (title !== '')
      problems.push({
        line: row.line,
        source: row.source,
        message: t('read-skipped-heading', { text: quote(title) }),
        minor: true,
      });
    return false;
  });
}
