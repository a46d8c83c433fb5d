import { itemsOn, numberButtons, pageButtons, pageLabel, pageWithin } from '../../../engine/paging.ts';
import type { Screen } from '../../../engine/screen.ts';
import { isolated } from '../../../lib/strings.ts';
import { button } from '../../../protocol/actions.ts';
import { lines, paragraphs, quoted, t } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';
import type { BookPreview } from '../preview.ts';

const CHAPTERS_PER_PAGE = 10;

export function chaptersScreen({ deck, chapters, page: wanted, remarks }: BookPreview): Screen {
  const page = pageWithin(wanted, chapters.length, CHAPTERS_PER_PAGE);
  const numbered = chapters.map((chapter, index) => ({
    ...chapter,
    number: index + 1,
    command: `chapter ${index + 1}`,
  }));
  const shown = itemsOn(numbered, page.page, CHAPTERS_PER_PAGE);
  return {
    text: paragraphs(
      lines(bold(t('make-book-heading', { deck: quoted(deck), count: chapters.length })), t('make-book-advice')),
      lines(
        ...shown.map(({ number, title, isImported }) => [
          bold(`${number}.`),
          ` ${isolated(title)}`,
          isImported && ' ✓',
        ]),
      ),
      page.page === 1 && remarks,
      pageLabel(page),
    ),
    buttons: [
      ...numberButtons(shown),
      pageButtons(page),
      [button(t('make-button-whole-book'), 'chapter all'), button(t('button-cancel'), 'cancel')],
    ],
  };
}
