import type { Deck } from '../../../collection/decks.ts';
import type { Screen } from '../../../engine/screen.ts';
import { button, type ButtonRows } from '../../../protocol/actions.ts';
import { lines, paragraphs, quoted, t } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';

// The menus behind the More button, so that every command can be reached without typing.

const BACK = button(t('button-back'), 'resume');

/** `scope` is what follows each command: a space and a deck's id, or nothing for the open tag. */
const modeButtons = (scope: string): ButtonRows => [
  [
    button(t('button-play'), `play${scope}`),
    button(t('browse-button-test'), `test${scope}`),
    button(t('browse-button-choose'), `choose${scope}`),
  ],
  [
    button(t('browse-button-match'), `match${scope}`),
    button(t('browse-button-review'), `review${scope}`),
    scope !== '' && button(t('button-report'), `report${scope}`),
  ],
];

export const accountMenu = (): Screen => ({
  text: lines(bold(t('browse-menu-title')), t('browse-menu-account')),
  buttons: [
    [
      button(t('button-report'), 'report'),
      button(t('button-reminder'), 'remind'),
      button(t('button-settings'), 'settings'),
    ],
    [button(t('button-search'), 'find'), button(t('button-tags'), 'tags'), button(t('browse-button-sort'), 'sort')],
    [
      button(t('button-undo'), 'undo'),
      button(t('undo-button-redo'), 'redo'),
      button(t('browse-button-history'), 'history'),
    ],
    [button(t('browse-button-backup'), 'backup'), button(t('browse-button-link'), 'link')],
    [BACK, button(t('button-help'), 'help')],
  ],
});

export const deckMenu = (deck: Deck, isOpen: boolean): Screen => ({
  text: paragraphs(bold(t('deck-menu-title', { name: quoted(deck.name) })), t('browse-menu-modes')),
  buttons: [
    ...modeButtons(` id:${deck.id}`),
    isOpen && [
      button(t('browse-button-sort'), 'sort'),
      button(t('deck-button-due'), 'due'),
      button(t('button-tags'), 'tags'),
    ],
    [button(t('deck-button-exam'), `exam id:${deck.id}`), button(t('deck-button-share'), `share id:${deck.id}`)],
    [BACK, button(t('deck-button-manage'), `manage id:${deck.id}`)],
  ],
});

export const manageMenu = (deck: Deck, isOpen: boolean): Screen => ({
  text: bold(t('deck-manage-title', { name: quoted(deck.name) })),
  buttons: [
    [
      button(t('deck-button-rename'), `rename id:${deck.id}`),
      button(t('deck-button-merge'), `merge id:${deck.id}`),
      button(t('deck-button-export'), `export id:${deck.id}`),
    ],
    [
      isOpen && deck.cardCount > 0 && button(t('deck-button-empty'), 'clear', 'bad'),
      button(t('deck-button-delete'), `deldeck id:${deck.id}`, 'bad'),
    ],
    [BACK, !isOpen && button(t('button-open'), `cd id:${deck.id}`)],
  ],
});

export const tagMenu = (tag: string): Screen => ({
  text: paragraphs(bold(t('tag-menu-title', { name: quoted(tag) })), t('browse-menu-modes')),
  buttons: [
    ...modeButtons(''),
    [button(t('tag-button-rename'), 'edittag this'), button(t('tag-button-remove'), 'deltag this', 'bad')],
    [BACK, button(t('browse-button-sort'), 'sort')],
  ],
});
