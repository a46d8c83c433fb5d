import type { DeckSummary } from '../../../collection/deck-tree.ts';
import { type Deck, LEVEL } from '../../../collection/decks.ts';
import { numberButtons, type Page, pageButtons, pageLabel } from '../../../engine/paging.ts';
import type { Screen } from '../../../engine/screen.ts';
import { excerpt, isolated } from '../../../lib/strings.ts';
import { button, type ButtonRows } from '../../../protocol/actions.ts';
import { lines, type Localizable, paragraphs } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';
import { counted, formatNumber, quoted } from '../../../protocol/words.ts';

/** With this few, each deck has buttons of its own. */
const FEW_DECKS = 3;

export interface NumberedDeck extends DeckSummary {
  number: number;
}

export const deckTitle = (deck: Deck): string => isolated(deck.name);

const lastLevel = (deck: Deck): string => deck.name.split(LEVEL).at(-1) || deck.name;

export function deckLine(summary: NumberedDeck, name = summary.deck.name): Localizable {
  const { number, due, fresh, cards, subdecks, onlySubdeck } = summary;
  const counts =
    cards === 0 ? 'no cards' : `${formatNumber(due)} due · ${formatNumber(fresh)} new · ${counted(cards, 'card')}`;
  return [
    `${number}. `,
    bold(isolated(name)),
    `\n    ${counts}`,
    onlySubdeck ? `, with ${isolated(onlySubdeck.name)}` : subdecks > 0 && ` in ${counted(subdecks, 'sub-deck')}`,
  ];
}

export const openCommand = ({ deck, subdecks }: DeckSummary): string =>
  `${subdecks > 0 && deck.noteCount === 0 ? 'decks' : 'open'} id:${deck.id}`;

/** Among several decks the buttons carry the name, cut to half a phone's width, and “Study all” leads. */
function ownButtons(summary: DeckSummary, alone: boolean): ButtonRows[number] {
  const name = alone ? '' : ` ${excerpt(lastLevel(summary.deck), 17)}`;
  return [
    summary.cards > 0 && button(`Study${name}`, `study id:${summary.deck.id}`, alone ? 'primary' : undefined),
    button(`Open${name}`, openCommand(summary)),
  ];
}

export function decksScreen(decks: readonly NumberedDeck[], page: Page, parent?: Deck): Screen {
  const general = [button('New deck', 'create'), button('Import', 'import'), button('More', 'more')];
  if (decks.length === 0) {
    return {
      text: lines(bold('Your decks'), 'You have none yet. Send me a file of notes, or make a deck.'),
      buttons: [general],
    };
  }
  const few = decks.length <= FEW_DECKS && !pageLabel(page);
  const studyAll = button('Study all', parent ? `study id:${parent.id}` : 'study', 'primary');
  const rows: ButtonRows = few
    ? decks.map((summary) => ownButtons(summary, decks.length === 1))
    : [
        ...numberButtons(decks.map((summary) => ({ number: summary.number, command: openCommand(summary) }))),
        pageButtons(page),
      ];
  return {
    text: paragraphs(
      bold(parent ? `Sub-decks of ${quoted(parent.name)}` : 'Your decks'),
      lines(...decks.map((summary) => deckLine(summary, parent && lastLevel(summary.deck)))),
      !few && lines(pageLabel(page), 'Tap a number to open that deck.'),
    ),
    buttons: [
      ...rows,
      [decks.length > 1 && studyAll, !few && button('Search', 'find')],
      parent ? [button('Back', 'back'), button('More', `more id:${parent.id}`)] : general,
    ],
  };
}
