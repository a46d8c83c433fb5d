import type { Tag } from '../../../collection/tags.ts';
import { numberButtons, type Page, pageButtons, pageLabel } from '../../../engine/paging.ts';
import type { Screen } from '../../../engine/screen.ts';
import { isolated } from '../../../lib/strings.ts';
import { button } from '../../../protocol/actions.ts';
import { lines, paragraphs } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';
import { counted, quoted } from '../../../protocol/words.ts';

export function tagsScreen(tags: readonly (Tag & { number: number })[], page: Page, search?: string): Screen {
  const none =
    search === undefined
      ? 'You have none yet. Open a card and tap Edit to tag it, or send: add dog:perro t/animals'
      : 'No tag matches.';
  return {
    text: paragraphs(
      bold(search === undefined ? 'Your tags' : `Tags matching ${quoted(search)}`),
      lines(...tags.map(({ number, name, cards }) => `${number}. ${isolated(name)} · ${counted(cards, 'card')}`)),
      tags.length > 0 ? lines(pageLabel(page), 'Tap a number to see, study or change that tag.') : none,
    ),
    buttons: [
      ...numberButtons(tags.map(({ number }) => ({ number, command: `open ${number}` }))),
      pageButtons(page),
      [
        button('Decks', 'decks'),
        tags.length > 1 && button('Sort', 'sort'),
        search === undefined ? tags.length > 0 && button('Search', 'find') : button('Show all', 'tags'),
      ],
    ],
  };
}
