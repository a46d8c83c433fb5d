import type { Deck } from '../../../collection/decks.ts';
import { type Card, NEW_CARD_DUE, type StoredNote } from '../../../collection/note-rows.ts';
import { numberButtons, type Page, pageButtons, pageLabel } from '../../../engine/paging.ts';
import type { Screen } from '../../../engine/screen.ts';
import { clozeBracketed } from '../../../lib/notes/cloze.ts';
import type { Note } from '../../../lib/notes/note.ts';
import type { Day } from '../../../lib/notes/progress.ts';
import { excerpt, isolated } from '../../../lib/strings.ts';
import { button } from '../../../protocol/actions.ts';
import { join, lines, type Localizable, paragraphs, quoted, t } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';
import { formatDay } from '../../../protocol/time-phrases.ts';
import type { NoteFilter, NoteOrder } from '../cards/listing.ts';
import { deckLine, deckTitle, type NumberedDeck, openCommand } from './decks.ts';

export interface NumberedNote {
  number: number;
  note: StoredNote;
  cards: Card[];
  /** Set only in a list that spans decks. */
  deck?: Deck;
}

export interface CardsPage extends Page {
  filter: NoteFilter;
  order: NoteOrder;
  items: NumberedNote[];
  today: Day;
}

/** How many characters of each part a line of the list shows. */
const MAX_LENGTH = { front: 60, back: 40, cloze: 100, deck: 24 };

/** The default order has no label. */
const ORDER_LABELS: Record<NoteOrder, Localizable> = {
  created: undefined,
  name: t('card-order-name'),
  score: t('card-order-score'),
  due: t('card-order-due'),
};

/** Short labels with commas between them. Empty ones are left out, and no "and" comes before the last. */
export const labelList = (labels: readonly Localizable[]): Localizable[] => join(t('card-label-separator'), labels);

function sideExcerpt(note: Note, side: 'front' | 'back', length: number): string {
  const icons = note.media.flatMap((ref) => (ref.side === side ? [ref.kind === 'image' ? '🖼' : '🔊'] : []));
  return [...new Set(icons), isolated(excerpt(note[side], length))].filter(Boolean).join(' ');
}

/** A card on one line. */
export function noteLine(note: Note): string {
  if (note.kind === 'cloze')
    return sideExcerpt({ ...note, front: clozeBracketed(note.front) }, 'front', MAX_LENGTH.cloze);
  const arrow = note.kind === 'reversed' ? '⇄' : '→';
  return `${sideExcerpt(note, 'front', MAX_LENGTH.front)} ${arrow} ${sideExcerpt(note, 'back', MAX_LENGTH.back)}`;
}

export const dueText = (due: Day, today: Day): Localizable =>
  due === NEW_CARD_DUE ? t('card-state-new') : t('card-state-due', { day: formatDay(Math.max(due, today), today) });

function itemLine({ number, note, cards, deck }: NumberedNote, { filter, order, today }: CardsPage): Localizable {
  const sum = (field: 'correct' | 'attempts'): number => cards.reduce((total, card) => total + card[field], 0);
  const dues = cards.map((card) => card.due).filter((due) => due !== NEW_CARD_DUE);
  const [correct, attempts] = [sum('correct'), sum('attempts')];
  const labels = labelList([
    cards.length > 1 && t('count-cards', { count: cards.length }),
    cards.some((card) => card.suspended) && t('card-state-suspended'),
    order === 'score' && (attempts > 0 ? t('card-score', { correct, attempts }) : t('card-score-none')),
    (order === 'due' || filter.dueBy !== undefined) &&
      dueText(dues.length > 0 ? Math.min(...dues) : NEW_CARD_DUE, today),
    deck && t('card-in-deck', { deck: isolated(excerpt(deck.name, MAX_LENGTH.deck)) }),
  ]);
  const card = noteLine(note);
  return [`${number}. `, labels.length > 0 ? t('card-with-labels', { card, labels }) : card];
}

/** Names the filters of a list, apart from the deck or tag that its title already names. */
function filterLabels({ filter, today }: CardsPage): Localizable[] {
  const { deck, tag, untagged, dueBy, rating, words } = filter;
  return labelList([
    words && t('card-filter-words', { words: quoted(words.join(' ')) }),
    deck !== undefined && tag !== undefined && t('card-filter-tag', { tag: quoted(tag) }),
    untagged && t('card-filter-untagged'),
    dueBy !== undefined && t('card-filter-due', { day: formatDay(dueBy, today) }),
    rating && t('card-filter-rating', { rating }),
  ]);
}

const itemButtons = (items: readonly NumberedNote[]): { number: number; command: string }[] =>
  items.map(({ number, note }) => ({ number, command: `show id:${note.id}` }));

export function cardsScreen(page: CardsPage, deck: Deck | undefined, subdecks: number): Screen {
  const { filter, items } = page;
  const filters = filterLabels(page);
  const isFiltered = filters.length > 0;
  const title = deck
    ? deckTitle(deck)
    : filter.tag === undefined
      ? t('card-list-all')
      : t('card-list-tag', { tag: quoted(filter.tag) });
  const subtitle = isFiltered ? filters : deck && t('count-cards', { count: deck.cardCount });
  const isEmpty = items.length === 0 && !isFiltered;
  const emptyDeckText = subdecks > 0 ? t('card-list-in-subdecks', { count: subdecks }) : t('card-list-empty');
  const scope = deck ? ` id:${deck.id}` : '';
  return {
    text: paragraphs(
      join(' · ', [bold(title), subtitle, ORDER_LABELS[page.order]]),
      items.length > 0
        ? lines(...items.map((item) => itemLine(item, page)))
        : isEmpty && deck
          ? emptyDeckText
          : t('card-list-no-match'),
      items.length > 0 && lines(pageLabel(page), t('card-list-tap')),
    ),
    buttons: [
      ...numberButtons(itemButtons(items)),
      pageButtons(page),
      [
        (!isEmpty || subdecks > 0) && button(t('button-study'), `study${scope}`, 'primary'),
        deck && button(t('card-button-add'), 'add', isEmpty ? 'primary' : undefined),
        isFiltered ? button(t('card-button-show-all'), 'list') : !isEmpty && button(t('button-search'), 'find'),
      ],
      [
        !deck && filter.tag !== undefined ? button(t('button-tags'), 'tags') : button(t('button-decks'), 'back'),
        subdecks > 0 && button(t('card-button-subdecks'), `decks${scope}`),
        button(t('button-more'), 'more'),
      ],
    ],
  };
}

/** What a search from the decks view found: decks, and then cards, in one numbered list. */
export function searchResultsScreen(search: string, decks: readonly NumberedDeck[], page: CardsPage): Screen {
  const targets = [
    ...decks.map((summary) => ({ number: summary.number, command: openCommand(summary) })),
    ...itemButtons(page.items),
  ];
  return {
    text: paragraphs(
      bold(t('card-search-title', { words: quoted(search) })),
      targets.length === 0 && t('card-search-no-match'),
      lines(...decks.map((summary) => deckLine(summary))),
      lines(...page.items.map((item) => itemLine(item, page))),
      targets.length > 0 && lines(pageLabel(page), t('card-search-tap')),
    ),
    buttons: [
      ...numberButtons(targets),
      pageButtons(page),
      [button(t('card-button-search-again'), 'find'), button(t('button-decks'), 'decks')],
    ],
  };
}
