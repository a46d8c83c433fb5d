import type { Tag } from '../../../collection/tags.ts';
import { numberButtons, type Page, pageButtons, pageLabel } from '../../../engine/paging.ts';
import type { Screen } from '../../../engine/screen.ts';
import { isolated } from '../../../lib/strings.ts';
import { button } from '../../../protocol/actions.ts';
import { lines, paragraphs, quoted, t } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';

export function tagsScreen(tags: readonly (Tag & { number: number })[], page: Page, search?: string): Screen {
  const none = search === undefined ? t('tag-list-empty') : t('tag-list-no-match');
  return {
    text: paragraphs(
      bold(search === undefined ? t('tag-list-title') : t('tag-list-search-title', { search: quoted(search) })),
      lines(
        ...tags.map(({ number, name, cards }) => [
          `${number}. ${isolated(name)} · `,
          t('count-cards', { count: cards }),
        ]),
      ),
      tags.length > 0 ? lines(pageLabel(page), t('tag-list-hint')) : none,
    ),
    buttons: [
      ...numberButtons(tags.map(({ number }) => ({ number, command: `open ${number}` }))),
      pageButtons(page),
      [
        button(t('button-decks'), 'decks'),
        tags.length > 1 && button(t('browse-button-sort'), 'sort'),
        search === undefined
          ? tags.length > 0 && button(t('button-search'), 'find')
          : button(t('tag-button-show-all'), 'tags'),
      ],
    ],
  };
}
