import type { DeckSummary } from '../../../collection/deck-tree.ts';
import { type Deck, LEVEL_SEPARATOR } from '../../../collection/decks.ts';
import { numberButtons, type Page, pageButtons, pageLabel } from '../../../engine/paging.ts';
import type { Screen } from '../../../engine/screen.ts';
import { excerpt, isolated } from '../../../lib/strings.ts';
import { button, type ButtonRows } from '../../../protocol/actions.ts';
import { lines, type Localizable, paragraphs, quoted, t } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';

/** Up to this many decks each get a row of buttons. A longer list gets numbered buttons. */
const FEW_DECKS = 3;
/** Two buttons with a name of this length fit side by side on a phone. */
const MAX_NAME_IN_BUTTON = 17;

export interface NumberedDeck extends DeckSummary {
  number: number;
}

export const deckTitle = (deck: Deck): string => isolated(deck.name);

const lastLevel = (deck: Deck): string => deck.name.split(LEVEL_SEPARATOR).at(-1) || deck.name;

function deckCounts({ due, newCards, cards, subdecks, onlySubdeck }: DeckSummary): Localizable {
  const counts = { due, new: newCards, cards };
  if (onlySubdeck) return t('deck-counts-with-subdeck', { ...counts, name: isolated(onlySubdeck.name) });
  return subdecks > 0 ? t('deck-counts-in-subdecks', { ...counts, subdecks }) : t('deck-counts', counts);
}

export function deckLine(summary: NumberedDeck, name = summary.deck.name): Localizable {
  return [`${summary.number}. `, bold(isolated(name)), '\n    ', deckCounts(summary)];
}

/** A deck that holds nothing but sub-decks opens as the list of those. */
export const openCommand = ({ deck, subdecks }: DeckSummary): string =>
  `${subdecks > 0 && deck.noteCount === 0 ? 'decks' : 'open'} id:${deck.id}`;

/** A deck's Study and Open buttons. They carry its name unless it is the only deck. */
function deckButtons(summary: DeckSummary, isOnlyDeck: boolean): ButtonRows[number] {
  const name = excerpt(lastLevel(summary.deck), MAX_NAME_IN_BUTTON);
  const studyLabel = isOnlyDeck ? t('button-study') : t('deck-button-study-named', { name });
  return [
    summary.cards > 0 && button(studyLabel, `study id:${summary.deck.id}`, isOnlyDeck ? 'primary' : undefined),
    button(isOnlyDeck ? t('button-open') : t('deck-button-open-named', { name }), openCommand(summary)),
  ];
}

export function decksScreen(decks: readonly NumberedDeck[], page: Page, parent?: Deck): Screen {
  const general = [
    button(t('button-new-deck'), 'create'),
    button(t('button-import'), 'import'),
    button(t('button-more'), 'more'),
  ];
  if (decks.length === 0) {
    return {
      text: lines(bold(t('deck-list-title')), t('deck-list-empty')),
      buttons: [general],
    };
  }
  const few = decks.length <= FEW_DECKS && !pageLabel(page);
  const studyAll = button(t('deck-button-study-all'), parent ? `study id:${parent.id}` : 'study', 'primary');
  const rows: ButtonRows = few
    ? decks.map((summary) => deckButtons(summary, decks.length === 1))
    : [
        ...numberButtons(decks.map((summary) => ({ number: summary.number, command: openCommand(summary) }))),
        pageButtons(page),
      ];
  return {
    text: paragraphs(
      bold(parent ? t('deck-list-subdecks-title', { name: quoted(parent.name) }) : t('deck-list-title')),
      lines(...decks.map((summary) => deckLine(summary, parent && lastLevel(summary.deck)))),
      !few && lines(pageLabel(page), t('deck-list-hint')),
    ),
    buttons: [
      ...rows,
      [decks.length > 1 && studyAll, !few && button(t('button-search'), 'find')],
      parent ? [button(t('button-back'), 'back'), button(t('button-more'), `more id:${parent.id}`)] : general,
    ],
  };
}
