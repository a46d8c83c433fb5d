import type { Deck } from '../../../collection/decks.ts';
import type { Screen } from '../../../engine/screen.ts';
import { button, type ButtonRows } from '../../../protocol/actions.ts';
import { lines, paragraphs } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';
import { quoted } from '../../../protocol/words.ts';

// The menus behind the More button, so that every command can be reached without typing.

const BACK = button('Back', 'resume');

const MODES = lines(
  'Play: every card, shuffled',
  'Test: type the answers',
  'Choose: multiple choice',
  'Match: pair them against the clock',
  'Review: flip through in order',
);

const modeButtons = (scope: string): ButtonRows => [
  [button('Play', `play${scope}`), button('Test', `test${scope}`), button('Choose', `choose${scope}`)],
  [
    button('Match', `match${scope}`),
    button('Review', `review${scope}`),
    scope !== '' && button('Report', `report${scope}`),
  ],
];

export const accountMenu = (): Screen => ({
  text: lines(
    bold('More'),
    'Report: your streak and progress',
    'Backup: everything in one file',
    'Link accounts: one collection on Discord and Telegram',
  ),
  buttons: [
    [button('Report', 'report'), button('Reminder', 'remind'), button('Settings', 'settings')],
    [button('Search', 'find'), button('Tags', 'tags'), button('Sort', 'sort')],
    [button('Undo', 'undo'), button('Redo', 'redo'), button('History', 'history')],
    [button('Backup', 'backup'), button('Link accounts', 'link')],
    [BACK, button('Help', 'help')],
  ],
});

export const deckMenu = (deck: Deck, isOpen: boolean): Screen => ({
  text: paragraphs(bold(`More for ${quoted(deck.name)}`), MODES),
  buttons: [
    ...modeButtons(` id:${deck.id}`),
    isOpen && [button('Sort', 'sort'), button('Due cards', 'due'), button('Tags', 'tags')],
    [button('Set an exam', `exam id:${deck.id}`), button('Share', `share id:${deck.id}`)],
    [BACK, button('Manage deck', `manage id:${deck.id}`)],
  ],
});

export const manageMenu = (deck: Deck, isOpen: boolean): Screen => ({
  text: bold(`Manage ${quoted(deck.name)}`),
  buttons: [
    [
      button('Rename', `rename id:${deck.id}`),
      button('Merge', `merge id:${deck.id}`),
      button('Export', `export id:${deck.id}`),
    ],
    [
      isOpen && deck.cardCount > 0 && button('Empty it', 'clear', 'bad'),
      button('Delete deck', `deldeck id:${deck.id}`, 'bad'),
    ],
    [BACK, !isOpen && button('Open', `cd id:${deck.id}`)],
  ],
});

export const tagMenu = (tag: string): Screen => ({
  text: paragraphs(bold(`More for the tag ${quoted(tag)}`), MODES),
  buttons: [
    ...modeButtons(''),
    [button('Rename tag', 'edittag this'), button('Remove tag', 'deltag this', 'bad')],
    [BACK, button('Sort', 'sort')],
  ],
});
